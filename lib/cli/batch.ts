import { checkSourceShape, fieldsAt, textAt, textsAt, type Fields } from '../formats/shape';
import type { ReadOptions, Source } from '../formats/source';
import { compare } from '../decisions';
import { NOTATIONS, type Notation } from '../regex/ast';
import { reasonOf } from '../server/runtime/operator-error';
import { comparisonAsJson, errorAsJson } from './equiv';
import { InputError } from './faults';
import { print } from './output';
import { sourceOfFile } from './sources';

/** `id` and `name` are for the caller's own use. */
const FIELDS = ['left', 'right', 'alphabet', 'notation', 'id', 'name'];

/** Only a line feed ends a line. `readline` also takes characters that JSON strings may hold. */
async function* linesOf(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let unfinished = '';
  for await (const chunk of chunks) {
    const [first, ...others] = chunk.split('\n');
    unfinished += first;
    for (const next of others) {
      yield unfinished;
      unfinished = next;
    }
  }
  if (unfinished.trim()) yield unfinished;
}

function parseRequest(line: string): Fields {
  let request: unknown;
  try {
    request = JSON.parse(line.trim());
  } catch (error) {
    throw new InputError('syntax', `The request is not JSON (${reasonOf(error)}).`);
  }
  const fields = fieldsAt('request', request);
  // A misspelt alphabet or notation would give the answer to another question.
  const unknown = Object.keys(fields).find((name) => !FIELDS.includes(name));
  if (unknown === undefined) return fields;
  const known = FIELDS.join(', ');
  throw new InputError(
    'syntax',
    `A request has no field ${JSON.stringify(unknown)}, only ${known}.`,
  );
}

function notationOf(value: unknown): Notation | undefined {
  const notation = NOTATIONS.find((name) => name === value);
  if (notation || value === undefined) return notation;
  throw new InputError('syntax', `The notation must be ${NOTATIONS.join(' or ')}.`);
}

async function sourceAt(side: 'left' | 'right', request: Fields): Promise<Source> {
  const source = fieldsAt(side, request[side]);
  const { file, ...others } = source;
  if (file === undefined) return checkSourceShape(source);
  // Together with the file's content, a second source in the same object is refused.
  return checkSourceShape({ ...(await sourceOfFile(textAt('file', file))), ...others });
}

async function answer(line: string, defaults: ReadOptions): Promise<string> {
  try {
    const request = parseRequest(line);
    const alphabet = request.alphabet ?? defaults.alphabet;
    const options = {
      alphabet: alphabet === undefined ? undefined : textsAt('alphabet', alphabet),
      notation: notationOf(request.notation ?? defaults.notation),
    };
    return comparisonAsJson(
      compare(await sourceAt('left', request), await sourceAt('right', request), options),
    );
  } catch (error) {
    return errorAsJson(error);
  }
}

/** Answers each line as it arrives, so that another program can hold a conversation. */
export async function runBatch(defaults: ReadOptions): Promise<void> {
  for await (const line of linesOf(process.stdin.setEncoding('utf8'))) {
    await print(await answer(line, defaults));
  }
}
