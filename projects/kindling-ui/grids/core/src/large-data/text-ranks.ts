import { STEP_SIZE, Steps, inSteps } from 'kindling-ui/internal/steps';
import { listIndexes } from '../data/row-indexes';
import { Alphabet, findLetters } from './alphabet';
import { KeySource, rankByComparing, rankByKeys } from './key-ranks';

/** With this many distinct values among twice as many texts, looking for repeats costs more than it saves. */
const MANY_DISTINCT = 20_000;
/** Texts that agree for this many keys are left to the collator, which bounds the recursion. */
const MAX_DEPTH = 50;

/** Ranks `texts[row]` of each row in the collator's order, from `lowest` up, and returns the next free rank. */
export function* rankTexts(
  texts: readonly string[],
  rows: Uint32Array,
  collator: Intl.Collator,
  ranks: Uint32Array,
  lowest: number,
): Steps<number> {
  const distinct = yield* numberDistinct(texts, rows, ranks);
  if (!distinct) {
    return yield* rankEach(texts, rows, collator, ranks, lowest);
  }
  const rankOfId = new Uint32Array(distinct.length);
  const next = yield* rankEach(distinct, listIndexes(null, distinct.length), collator, rankOfId, lowest);
  yield* inSteps(0, rows.length, (from, to) => {
    for (let i = from; i < to; i++) {
      ranks[rows[i]] = rankOfId[ranks[rows[i]]];
    }
  });
  return next;
}

/** The distinct texts, with each row's index into them in `ids`. Null when nearly all are distinct. */
function* numberDistinct(texts: readonly string[], rows: Uint32Array, ids: Uint32Array): Steps<string[] | null> {
  const known = new Map<string, number>();
  const number = (from: number, to: number): void => {
    for (let i = from; i < to; i++) {
      const text = texts[rows[i]];
      let id = known.get(text);
      if (id === undefined) {
        id = known.size;
        known.set(text, id);
      }
      ids[rows[i]] = id;
    }
  };
  for (let from = 0; from < rows.length; from += STEP_SIZE) {
    if (known.size >= MANY_DISTINCT && from < 2 * known.size) {
      return null;
    }
    number(from, Math.min(from + STEP_SIZE, rows.length));
    yield;
  }
  return [...known.keys()];
}

/**
 * Sorts by letter weights, and asks the collator only about texts that differ in case or accents alone.
 * Where weights may mislead, one pass of the collator checks the result, and it mends nearly sorted input quickly.
 */
function* rankEach(
  texts: readonly string[],
  items: Uint32Array,
  collator: Intl.Collator,
  ranks: Uint32Array,
  lowest: number,
): Steps<number> {
  const alphabet = new Alphabet(yield* findLetters(texts, items), collator.resolvedOptions().locale, items.length);
  const collate = collator.compare;
  const compare = (a: number, b: number): number => (texts[a] === texts[b] ? 0 : collate(texts[a], texts[b]));
  const keys = new Uint32Array(items.length);
  // Read now, while the texts are still visited in the order they lie in memory.
  const secondKeys = new Uint32Array(texts.length);
  yield* inSteps(0, items.length, (from, to) => {
    for (let i = from; i < to; i++) {
      keys[i] = alphabet.keyOf(texts[items[i]], 0);
      secondKeys[items[i]] = alphabet.keyOf(texts[items[i]], 1);
    }
  });
  const source: KeySource = {
    keyOf: (item, depth) => (depth === 1 ? secondKeys[item] : alphabet.keyOf(texts[item], depth)),
    continues: (key, depth) => !alphabet.endsText(key) && depth < MAX_DEPTH,
    compare,
  };
  const next = yield* rankByKeys({ items, keys }, source, ranks, lowest);
  return alphabet.isExact ? next : yield* rankByComparing(items, compare, ranks, lowest);
}
