import { RowIndexes, SortKey, collatorFor, reorderRows } from 'kindling-ui/grids/kernel';
import { Steps, inSteps, zeros } from 'kindling-ui/internal/steps';
import { ColumnValues, ValueKind, readColumn } from './column-values';
import { Sorted } from './key-sort';
import { sortNumbers } from './number-sort';
import { countingSort, ranksOf } from './ranks';
import { rankRepeatedTexts, sortTexts } from './text-sort';

/** Gives the order of `sortRows` in linear time. */
export function* sortByRanks(
  records: readonly unknown[],
  keys: readonly SortKey[],
  locale: string,
  rows: RowIndexes = null,
  read = (key: SortKey): Steps<ColumnValues> => readColumn(records, key),
): Steps<RowIndexes> {
  // Stable passes from the last key to the first leave the first one in charge.
  for (const key of keys.toReversed()) {
    rows = key.reorder
      ? reorderRows(records, rows, key.reorder)
      : yield* sortByColumn(rows, yield* read(key), key, locale);
  }
  return rows;
}

function* sortByColumn(rows: RowIndexes, column: ColumnValues, key: SortKey, locale: string): Steps<Uint32Array> {
  const collator = column.textCount > 0 ? collatorFor(locale, key.ignoreCase) : undefined;
  const ranking = collator && column.numberCount === 0 && (yield* rankRepeatedTexts(column.texts, collator));
  if (ranking) {
    return yield* countingSort(rows, ranking, key.descending);
  }
  const sorted = yield* sortAscending(column, collator);
  if (rows) {
    return yield* countingSort(rows, yield* ranksOf(sorted), key.descending);
  }
  return key.descending ? yield* reverse(sorted) : sorted.items;
}

/** Blanks, then numbers, then text. */
function* sortAscending(column: ColumnValues, collator: Intl.Collator | undefined): Steps<Sorted> {
  const { kinds, texts, numberCount, textCount } = column;
  const textStart = kinds.length - textCount;
  const numberStart = textStart - numberCount;
  const items = yield* zeros(kinds.length);
  const ties = new Uint8Array(kinds.length).fill(1, 1, numberStart);
  const part = (start: number, end?: number): Sorted => ({
    items: items.subarray(start, end),
    ties: ties.subarray(start, end),
  });
  yield* listRows(kinds, ValueKind.Blank, items.subarray(0, numberStart));
  yield* sortNumbers(part(numberStart, textStart), column);
  if (collator) {
    yield* listRows(kinds, ValueKind.Text, items.subarray(textStart));
    yield* sortTexts(part(textStart), texts, collator);
  }
  return { items, ties };
}

/** Fills `rows`, which is just long enough, with the rows of one kind. */
function listRows(kinds: Uint8Array, kind: ValueKind, rows: Uint32Array): Steps {
  let count = 0;
  return inSteps(0, rows.length > 0 ? kinds.length : 0, (from, to) => {
    for (let row = from; row < to; row++) {
      if (kinds[row] === kind) {
        rows[count++] = row;
      }
    }
  });
}

/** Equal items keep their order. */
function* reverse({ items, ties }: Sorted): Steps<Uint32Array> {
  const { length } = items;
  const reversed = new Uint32Array(length);
  let shift = 0;
  yield* inSteps(0, length, (from, to) => {
    for (let place = from; place < to; place++) {
      if (!ties[place]) {
        let runEnd = place + 1;
        while (runEnd < length && ties[runEnd]) {
          runEnd++;
        }
        shift = length - runEnd - place;
      }
      reversed[place + shift] = items[place];
    }
  });
  return reversed;
}
