// A request may be anything at all, so each part is checked where it is read.
import { SqlRecord } from './options';
import { quoted, refuse } from './request-error';

const FIX = 'Send what HttpSource sends.';

export function objectIn(value: unknown, what: string): SqlRecord {
  return Object(value) === value && !Array.isArray(value) ? (value as SqlRecord) : refuse(`${what} is no object.`, FIX);
}

export function listIn(value: unknown, what: string, limit: number): unknown[] {
  if (!Array.isArray(value)) {
    refuse(`${what} is no list.`, FIX);
  }
  return value.length <= limit
    ? value
    : refuse(`${what} has more than ${limit} items.`, 'Ask for fewer, or raise the limit.');
}

export function countIn(value: unknown, what: string, limit = Number.MAX_SAFE_INTEGER): number {
  const isCount = Number.isInteger(value) && (value as number) >= 0 && (value as number) <= limit;
  return isCount ? (value as number) : refuse(`${what} is no whole number from 0 to ${limit}.`, FIX);
}

export function textIn(value: unknown, what: string, limit: number): string {
  const isText = typeof value === 'string' && value.length <= limit && !value.includes('\0');
  return isText ? value : refuse(`${what} is no text of at most ${limit} characters.`, FIX);
}

export function wordIn<Word extends string>(value: unknown, what: string, words: readonly Word[]): Word {
  return words.includes(value as Word)
    ? (value as Word)
    : refuse(`${what} is ${quoted(value)}.`, `Use one of: ${words.join(', ')}.`);
}
