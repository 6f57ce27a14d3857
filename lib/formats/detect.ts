import { NerodeError, notice } from '../messages/error';
import { readAutomataTutor } from './automata-tutor';
import { readAutomatarium } from './automatarium';
import { looksLikeDot, readDot } from './dot/read';
import { skipComments } from './dot/tokens';
import { readExpression } from './expression';
import { readFlaci } from './flaci';
import { readJflap7 } from './jflap/version7';
import { readJflap8 } from './jflap/version8';
import { parseJson, readNerodeJson } from './json';
import { looksLikeNoam, readNoam } from './noam';
import { refuseBinary, refuseKnownFiles } from './refusals';
import { isFields } from './shape';
import type { Reading, ReadOptions } from './source';
import { looksLikeTable } from './table/layout';
import { readTable } from './table/read';
import { descendants, parseXml } from './xml';

/** Takes off what editors, shells and chat windows put around a file's text. Lines keep their numbers. */
export function unwrap(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  const plain = text
    .slice(0, end)
    .replace(/^(\uFEFF|ï»¿)+/, '')
    .replace(/\r{0,2}\n|\r/g, '\n');
  const fenced = /^```[\w-]*(\n.*\n)```$/s.exec(plain.trimEnd());
  return fenced?.[1] ?? plain;
}

function readXml(text: string, options: ReadOptions): Reading {
  const root = parseXml(text);
  if (root.name === 'structure') {
    return (root.attributes.has('type') ? readJflap8 : readJflap7)(root, options);
  }
  if (descendants(root, 'stateSet').length > 0) return readAutomataTutor(root, options);
  throw new NerodeError('unsupported', { key: 'file.otherXml', values: { root: root.name } });
}

function readJson(text: string, options: ReadOptions): Reading {
  const json = parseJson(text);
  if (isFields(json.automaton) && 'States' in json.automaton) return readFlaci(json, options);
  const hasStateRecords = Array.isArray(json.states) && json.states.every(isFields);
  if ('projectType' in json || ('initialState' in json && hasStateRecords)) {
    return readAutomatarium(json, options);
  }
  return readNerodeJson(json, options);
}

function readExpressionFile(text: string, options: ReadOptions): Reading {
  const reading = readExpression(text.trimEnd(), options);
  if (!text.trim().includes('\n')) return reading;
  return { ...reading, warnings: [notice('lines', { key: 'file.lines' }), ...reading.warnings] };
}

/** Reads a file's text in the format that its content shows. Extensions are unreliable. */
export function readText(content: string, options: ReadOptions): Reading {
  refuseKnownFiles(content);
  const text = unwrap(content);
  refuseBinary(text);
  const start = text.trimStart();
  if (start === '') throw new NerodeError('syntax', { key: 'file.empty' });
  if (/^<(\?xml|!|structure)/i.test(start) || /^<\w.*(<\/|\/>)/s.test(start)) {
    return readXml(text, options);
  }
  if (/^(\[\s*)?\{\s*"[^"]*"\s*:/.test(text.slice(skipComments(text))))
    return readJson(text, options);
  if (looksLikeDot(text)) return readDot(text, options);
  if (looksLikeNoam(text)) return readNoam(text, options);
  if (looksLikeTable(text)) return readTable(text, options);
  return readExpressionFile(text, options);
}
