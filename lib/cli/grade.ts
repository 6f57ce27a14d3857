import { decode } from '../formats/decode';
import { unwrap } from '../formats/detect';
import { parseJson } from '../formats/json';
import { refuseKnownFiles } from '../formats/refusals';
import type { Exercise } from '../grading/exercise';
import { grade } from '../grading/grade';
import { kindOf } from '../grading/kinds';
import { NerodeError } from '../messages/error';
import { findAnswers, type AnswerFile } from './answer-files';
import { exerciseId, readExercise } from './exercise-file';
import { faultOf, InputError } from './faults';
import { asCsv, asTable, type Row } from './grade-report';
import { print } from './output';
import { progressReporter } from './progress';
import { sourceOfBytes } from './sources';

export interface GradeOptions {
  json?: boolean;
  csv?: boolean;
}

function answerIn(exercise: Exercise, file: string, bytes: Buffer): unknown {
  if (kindOf(exercise).takesSources?.(exercise)) return sourceOfBytes(file, bytes);
  refuseKnownFiles(bytes);
  const text = unwrap(decode(bytes).text);
  if (text.trimStart().startsWith('{')) return parseJson(text);
  const wanted = `An answer to an exercise of the kind ${exercise.kind} is a JSON object`;
  throw new InputError('syntax', `${wanted}, and this file holds none.`);
}

async function gradeFile(exercise: Exercise, answer: AnswerFile): Promise<Row> {
  const file = answer.name;
  try {
    const { feedback, ...result } = grade(exercise, answerIn(exercise, file, await answer.read()));
    const plain = feedback.map(({ code, message, word, states, at }) => ({
      code,
      message,
      word,
      states,
      at,
    }));
    return { file, ...result, feedback: plain };
  } catch (error) {
    const fault = faultOf(error);
    // A fault of ours is not the student's.
    return {
      file,
      verdict: fault.code === 'internal' ? 'undecided' : 'invalid',
      score: 0,
      feedback: [fault],
    };
  }
}

/** Says whether every answer is correct. */
export async function runGrade(
  exerciseFile: string,
  places: string[],
  { json, csv }: GradeOptions,
): Promise<boolean> {
  const exercise = await readExercise({ name: exerciseFile }).catch((error: unknown) => {
    throw error instanceof NerodeError
      ? new InputError(error.code, `${exerciseFile}: ${error.message}`)
      : error;
  });
  const answers = await findAnswers(places);
  if (answers.length === 0)
    throw new InputError('file', `There are no files in ${places.join(', ')}.`);

  const reportProgress = progressReporter(answers.length);
  const results: Row[] = [];
  for (const answer of answers) {
    results.push(await gradeFile(exercise, answer));
    reportProgress(results.length);
  }

  if (json) await print(JSON.stringify({ exercise: exerciseId(exerciseFile), results }));
  else await print(csv ? asCsv(results) : asTable(results));
  return results.every(({ verdict }) => verdict === 'correct');
}
