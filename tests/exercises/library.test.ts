import { readFileSync } from 'node:fs';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { modelAnswer } from '../../lib/grading/exercise';
import { checkExerciseFile } from '../../lib/grading/exercise-file';
import { grade, parseExercise } from '../../lib/index';
import { FILES } from './files';

const textsOf = ({ title, prompt, hints, solution }) => [title, prompt, ...hints, solution];

function formulasOf(markdown) {
  const parts = markdown.replace(/`[^`]*`/g, '').split(/\$\$?/);
  expect(parts.length % 2, `a dollar sign is never closed in: ${markdown}`).toBe(1);
  return parts.filter((_, place) => place % 2 === 1);
}

it('gives each exercise an id of its own', () => {
  const ids = FILES.map(({ id }) => id);
  expect(ids.filter((id, place) => ids.indexOf(id) !== place)).toEqual([]);
});

it('gives only feedback codes that the manual lists', () => {
  const manual = readFileSync('docs/grading.md', 'utf8');
  const codes = FILES.flatMap(({ yaml }) => {
    const exercise = parseExercise(yaml);
    const grades = (exercise.samples ?? []).map(({ answer }) => grade(exercise, answer));
    return grades.flatMap(({ feedback }) => feedback.map(({ code }) => code));
  });
  expect(codes).toContain('wrong-step');
  expect([...new Set(codes)].filter((code) => !manual.includes(`\`${code}\``))).toEqual([]);
});

describe.each(FILES)('$id', ({ yaml }) => {
  it('has right and wrong samples, which get their verdicts', () => {
    const { samples, generate } = checkExerciseFile(yaml);
    const needed = generate ? [] : ['correct', 'incorrect'];
    expect(samples.map(({ verdict }) => verdict)).toEqual(expect.arrayContaining(needed));
  });

  it('has a difficulty, hints and a solution, in English and German', () => {
    const exercise = parseExercise(yaml);
    expect(exercise.difficulty).toBeDefined();
    expect(exercise.hints).not.toEqual([]);
    for (const text of textsOf(exercise)) {
      expect(text).toEqual({ en: expect.any(String), de: expect.any(String) });
    }
  });

  it('has mathematics that renders', () => {
    const texts = textsOf(parseExercise(yaml)).flatMap((text) => Object.values(text ?? {}));
    for (const formula of texts.flatMap(formulasOf)) {
      expect(() => katex.renderToString(formula, { strict: 'error' }), formula).not.toThrow();
    }
  });

  it('gives its model answer full marks', () => {
    const exercise = parseExercise(yaml);
    expect(grade(exercise, modelAnswer(exercise))).toMatchObject({ verdict: 'correct', score: 1 });
  });
});
