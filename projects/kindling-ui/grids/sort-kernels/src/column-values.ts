import { RowComparer, SortKey, measureFor, readerOf } from 'kindling-ui/grids/kernel';
import { compareLongNumbers, isLongNumber, toText } from 'kindling-ui/internal';
import { Steps, inSteps } from 'kindling-ui/internal/steps';

/** In ascending order. */
export enum ValueKind {
  Blank,
  Number,
  Text,
}

/** What a sort needs of a column. The lists are by row, and `numbers` or `texts` is empty when no row has one. */
export interface ColumnValues {
  readonly kinds: Uint8Array;
  readonly numbers: Float64Array;
  readonly texts: readonly string[];
  readonly numberCount: number;
  readonly textCount: number;
  /** Tells apart rows with equal numbers. It is there when a value has more digits than a number holds. */
  readonly compareDigits?: RowComparer;
}

export function* readColumn(records: readonly unknown[], key: SortKey): Steps<ColumnValues> {
  const { length } = records;
  const read = readerOf(key);
  const measure = measureFor(key.dataType, key.timezone);
  const kinds = new Uint8Array(length);
  // The arrays are made on first need: even unused ones bring the next garbage collection nearer.
  let numbers: Float64Array | undefined;
  let texts: string[] | undefined;
  let [numberCount, textCount, hasLongNumbers] = [0, 0, false];
  yield* inSteps(0, length, (from, to) => {
    for (let row = from; row < to; row++) {
      const value = read(records[row]);
      const number = measure(value);
      if (Number.isNaN(number)) {
        const text = toText(value);
        if (text !== '') {
          kinds[row] = ValueKind.Text;
          (texts ??= new Array<string>(length))[row] = text;
          textCount++;
        }
      } else {
        kinds[row] = ValueKind.Number;
        // -0 + 0 is 0.
        (numbers ??= new Float64Array(length))[row] = number + 0;
        numberCount++;
        hasLongNumbers ||= typeof value !== 'number' && isLongNumber(value);
      }
    }
  });
  return {
    kinds,
    numbers: numbers ?? new Float64Array(),
    texts: texts ?? [],
    numberCount,
    textCount,
    compareDigits: hasLongNumbers ? (a, b) => compareLongNumbers(read(records[a]), read(records[b])) : undefined,
  };
}
