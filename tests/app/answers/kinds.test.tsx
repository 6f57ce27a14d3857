import fc from 'fast-check';
import { NextIntlClientProvider } from 'next-intl';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { DrawnInput } from '@/app/_answers/automaton-parts/drawing';
import { ClosureInput } from '@/app/_answers/closure/input';
import { ClosureView } from '@/app/_answers/closure/view';
import { RemovalInput } from '@/app/_answers/epsilon-removal/input';
import { RemovalView } from '@/app/_answers/epsilon-removal/view';
import { InductiveView } from '@/app/_answers/expression-to-nfa/view';
import { ANSWER_KINDS } from '@/app/_answers/kinds';
import { KleeneInput } from '@/app/_answers/kleene-table/input';
import { KleeneView } from '@/app/_answers/kleene-table/view';
import { LawInput } from '@/app/_answers/law/input';
import { LawView } from '@/app/_answers/law/view';
import { ClassesInput } from '@/app/_answers/nerode-classes/input';
import { ClassesView } from '@/app/_answers/nerode-classes/view';
import { ProofInput } from '@/app/_answers/non-regularity/input';
import { ProofView } from '@/app/_answers/non-regularity/view';
import { RunInput } from '@/app/_answers/run/input';
import { RunView } from '@/app/_answers/run/view';
import { SimplificationInput } from '@/app/_answers/simplification/input';
import { SimplificationView } from '@/app/_answers/simplification/view';
import { EliminationInput } from '@/app/_answers/state-elimination/input';
import { EliminationView } from '@/app/_answers/state-elimination/view';
import { SubsetInput } from '@/app/_answers/subset-construction/input';
import { SubsetView } from '@/app/_answers/subset-construction/view';
import { TableInput } from '@/app/_answers/table-filling/input';
import { TableView } from '@/app/_answers/table-filling/view';
import { TransducerInput } from '@/app/_answers/transducer/input';
import { TransducerView } from '@/app/_answers/transducer/view';
import { WordsInput } from '@/app/_answers/words/input';
import { WordsView } from '@/app/_answers/words/view';
import { MESSAGES } from '@/app/_i18n/messages';
import { instantiate, modelAnswer, studentView } from '@/lib/grading/exercise';
import { Random } from '@/lib/grading/random';
import { grade, parseExercise } from '@/lib/index';
import { FILES } from '../../exercises/files';
import { damaged, JUNK } from '../../grading/kinds/promises';
import { forAll } from '../../support/arbitraries';

/** What the registry loads lazily. */
const LOADED = {
  run: { Input: RunInput, View: RunView },
  'epsilon-removal': { Input: RemovalInput, View: RemovalView },
  'subset-construction': { Input: SubsetInput, View: SubsetView },
  closure: { Input: ClosureInput, View: ClosureView },
  'table-filling': { Input: TableInput, View: TableView },
  transducer: { Input: TransducerInput, View: TransducerView },
  'expression-to-nfa': { Input: DrawnInput, View: InductiveView },
  words: { Input: WordsInput, View: WordsView },
  'state-elimination': { Input: EliminationInput, View: EliminationView },
  'kleene-table': { Input: KleeneInput, View: KleeneView },
  law: { Input: LawInput, View: LawView },
  simplification: { Input: SimplificationInput, View: SimplificationView },
  'nerode-classes': { Input: ClassesInput, View: ClassesView },
  'non-regularity': { Input: ProofInput, View: ProofView },
};

const EXERCISES = FILES.filter(({ yaml }) => !/^kind: language$/m.test(yaml)).map(
  ({ id, yaml }) => ({ id, exercise: instantiate(parseExercise(yaml), 1) }),
);

function refuse(error) {
  throw error;
}

const html = (element, locale = 'en') =>
  renderToStaticMarkup(
    <NextIntlClientProvider
      {...{ locale }}
      messages={MESSAGES[locale]}
      timeZone="UTC"
      onError={refuse}
    >
      {element}
    </NextIntlClientProvider>,
  );

const ENTITIES = { quot: '"', amp: '&', lt: '<', gt: '>', '#x27': "'" };

function handedIn(markup) {
  const [, escaped] = /name="answer" value="([^"]*)"/.exec(markup);
  return JSON.parse(escaped.replace(/&([^;]+);/g, (_, name) => ENTITIES[name]));
}

describe.each(EXERCISES)('$id', ({ exercise }) => {
  const statement = studentView(exercise);
  const { Facts, Summary, starterOf, Input, View } = {
    ...ANSWER_KINDS[exercise.kind],
    ...LOADED[exercise.kind],
  };
  const model = modelAnswer(exercise);
  const form = (initial, locale?) =>
    html(<Input {...{ statement, initial }} onDraft={refuse} />, locale);

  it.each(['en', 'de'])('is shown with its solution in %s', (locale) => {
    const shown = { statement, answer: model };
    const parts = [
      <Facts key={0} {...shown} />,
      <Summary key={1} {...shown} />,
      <View key={2} {...shown} />,
      <View key={3} {...shown} isModel />,
    ];
    for (const part of parts)
      expect(html(part, locale)).toMatch(/^(?!.*(undefined|NaN|\[object)).+/s);
    expect(form(null, locale)).not.toContain('undefined');
  });

  it('keeps the grade of each answer that its form is opened with', () => {
    for (const answer of [model, ...(exercise.samples ?? []).map((sample) => sample.answer)]) {
      const { verdict, score } = grade(exercise, answer);
      if (verdict === 'invalid') continue;
      expect(grade(exercise, handedIn(form(answer)))).toMatchObject({ verdict, score });
    }
  });

  it('opens with nothing that earns credit', () => {
    expect(grade(exercise, handedIn(form(starterOf?.(statement) ?? null))).score).toBe(0);
  });

  it('survives any JSON as a draft or an answer', () => {
    const own = handedIn(form(model));
    const check = (seed, junk) => {
      const random = new Random(seed);
      const answer = damaged(random.pick([model, own, { rows: [{ cells: ['p'] }] }]), random, junk);
      const shown = { statement, answer, feedback: grade(exercise, answer).feedback };
      expect(html(<View {...shown} />)).not.toBe('');
      expect(html(<Summary {...shown} />)).not.toBe('');
      expect(handedIn(form(answer))).toBeTypeOf('object');
    };
    forAll([fc.nat(), JUNK], check, 8);
  });
});

const libraryExercise = (slug) => EXERCISES.find(({ id }) => id.endsWith(slug)).exercise;

describe('a past attempt', () => {
  const removal = (remove, ...edges) => ({ eliminations: [{ steps: [{ remove, edges }] }] });

  it.each([
    ['words-of-a-starred-union', 'wrong', { inside: ['bbbbb'] }],
    ['words-of-a-starred-union', 'remark', { inside: ['a'] }],
    ['elimination-two-states', 'wrong', removal('p', ['start', '0', 'q'])],
    ['elimination-two-states', 'missing', removal('p', ['q', '0+1', 'q'])],
    ['elimination-two-states', 'missing', removal('p', ['start', '1*0', 'q'])],
    ['kleene-one-way', 'wrong', { rounds: [[['1']]] }],
    [
      'law-like-arithmetic',
      'wrong',
      { laws: [{ holds: true }, { languages: { E: 'a', F: 'a' } }] },
    ],
    ['simplify-table-entry', 'wrong', { regex: '0' }],
    ['classes-third-last', 'missing', { classes: [{ representative: 'a' }] }],
    ['family-equal-blocks', 'wrong', { family: 'a^k', suffix: 'b' }],
    ['pumping-down', 'wrong', { word: 'b^p', exponent: '0' }],
  ])('at %s has one mark, %s', (slug, mark, answer) => {
    const exercise = libraryExercise(slug);
    const { View } = LOADED[exercise.kind];
    const { feedback } = grade(exercise, answer);
    const markup = html(<View statement={studentView(exercise)} {...{ answer, feedback }} />);
    expect(markup.match(/data-mark="\w+"/g)).toEqual([`data-mark="${mark}"`]);
  });

  it.each([
    ['elimination-two-states', '∅+ε1∗0'],
    ['kleene-one-way', '0+(ε+1)(ε+1)∗0'],
    ['family-equal-blocks', '∉'],
    ['pumping-down', '∉'],
  ])('at %s lacks the reasoning of the worked solution', (slug, reasoning) => {
    const exercise = libraryExercise(slug);
    const { View } = LOADED[exercise.kind];
    const shown = { statement: studentView(exercise), answer: modelAnswer(exercise) };
    const text = (isModel) => html(<View {...shown} isModel={isModel} />).replace(/<[^>]+>/g, '');
    expect(text(true)).toContain(reasoning);
    expect(text(false)).not.toContain(reasoning);
  });
});
