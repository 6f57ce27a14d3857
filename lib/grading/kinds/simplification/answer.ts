import { LIMITS } from '../../../automata/limits';
import { NerodeError } from '../../../messages/error';
import { readAnswer } from '../language/form';
import { checkOperators } from '../shared/expression-cells';
import type { SimplificationStatement } from './definition';

/** @throws NerodeError for an answer that is invalid */
export function readExpression(statement: SimplificationStatement, answer: unknown) {
  const { alphabet, notation, operators } = statement;
  const rules = { alphabet, notation, answer: 'regex', constraints: {} } as const;
  const language = readAnswer(rules, answer, { states: LIMITS.submittedStates });
  if (language.type !== 'regex') {
    throw new NerodeError('structure', { key: 'feedback.wrongForm', values: { form: 'regex' } });
  }
  checkOperators(language.regex, operators);
  return language;
}
