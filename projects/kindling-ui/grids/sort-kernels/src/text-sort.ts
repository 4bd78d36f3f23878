import { listIndexes } from 'kindling-ui/grids/kernel';
import { STEP_SIZE, Steps, inSteps } from 'kindling-ui/internal/steps';
import { Alphabet, findLetters } from './alphabet';
import { KeySource, Sorted, sortByComparing, sortEqualKeys } from './key-sort';
import { radixSortInSteps } from './radix-sort';
import { Ranking, ranksOf } from './ranks';

/** With this many distinct values among twice as many texts, looking for repeats costs more than it saves. */
const MANY_DISTINCT = 20_000;
/** Texts that agree for this many keys are left to the collator, which bounds the recursion. */
const MAX_DEPTH = 50;
const BLANK_ID = 0;

/** Ranks a column of texts and blanks by sorting each distinct text once. Null when nearly all are distinct. */
export function* rankRepeatedTexts(
  texts: readonly (string | undefined)[],
  collator: Intl.Collator,
): Steps<Ranking | null> {
  const ids = new Uint32Array(texts.length);
  const distinct = yield* numberDistinct(texts, ids);
  if (!distinct) {
    return null;
  }
  const list: Sorted = { items: listIndexes(null, distinct.length), ties: new Uint8Array(distinct.length) };
  yield* sortTexts(list, distinct, collator);
  const { ranks: rankOfId, size } = yield* ranksOf(list);
  yield* inSteps(0, ids.length, (from, to) => {
    for (let row = from; row < to; row++) {
      ids[row] = ids[row] === BLANK_ID ? 0 : rankOfId[ids[row] - 1];
    }
  });
  return { ranks: ids, size };
}

/** The distinct texts, with each row's number among them, from 1, in `ids`. Null when nearly all are distinct. */
function* numberDistinct(texts: readonly (string | undefined)[], ids: Uint32Array): Steps<string[] | null> {
  const known = new Map<string, number>();
  let textCount = 0;
  const number = (from: number, to: number): void => {
    for (let row = from; row < to; row++) {
      const text = texts[row];
      if (text !== undefined) {
        let id = known.get(text);
        if (id === undefined) {
          id = known.size + 1;
          known.set(text, id);
        }
        ids[row] = id;
        textCount++;
      }
    }
  };
  for (let from = 0; from < texts.length; from += STEP_SIZE) {
    if (known.size >= MANY_DISTINCT && textCount < 2 * known.size) {
      return null;
    }
    number(from, Math.min(from + STEP_SIZE, texts.length));
    yield;
  }
  return [...known.keys()];
}

/**
 * Sorts items in place by `texts[item]`. It goes by letter weights, and asks the collator only about texts that differ
 * in case or accents alone. Where weights may mislead, one pass of the collator checks the result and mends it.
 */
export function* sortTexts(list: Sorted, texts: readonly string[], collator: Intl.Collator): Steps {
  const { items } = list;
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
  yield* radixSortInSteps({ items, keys }, 0, items.length);
  yield* sortEqualKeys(list, keys, source);
  if (!alphabet.isExact) {
    yield* sortByComparing(list, compare);
  }
}
