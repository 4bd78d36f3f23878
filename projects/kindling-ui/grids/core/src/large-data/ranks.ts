import { FieldReader, compareLongNumbers, isLongNumber, toText } from 'kindling-ui/internal';
import { Steps, inSteps } from 'kindling-ui/internal/steps';
import { Measure } from '../data/measures';
import { rankNumbers } from './number-ranks';
import { rankTexts } from './text-ranks';

export interface Ranking {
  /** For each record its place in ascending order: blanks (0), then numbers, then text. Equal values share one. */
  readonly ranks: Uint32Array;
  /** One more than the highest rank. */
  readonly size: number;
  /** All rows in ascending order, when ranking happened to produce that. */
  readonly ascending: Uint32Array | null;
}

export function* rankRecords(
  records: readonly unknown[],
  read: FieldReader,
  measure: Measure,
  createCollator: () => Intl.Collator,
): Steps<Ranking> {
  const ranks = new Uint32Array(records.length);
  const { numbers, numberRows, hasLongNumbers, texts, textRows } = yield* extract(records, read, measure);
  const compareLong = (a: number, b: number): number => compareLongNumbers(read(records[a]), read(records[b]));
  let size = yield* rankNumbers(numbers, numberRows, hasLongNumbers ? compareLong : undefined, ranks, 1);
  if (textRows.length > 0) {
    size = yield* rankTexts(texts, textRows, createCollator(), ranks, size);
  }
  return { ranks, size, ascending: numberRows.length === ranks.length ? numberRows : null };
}

/** `numbers` and `texts` are by row, and beside each are the rows that have one. */
interface Extracted {
  readonly numbers: Float64Array;
  readonly numberRows: Uint32Array;
  readonly hasLongNumbers: boolean;
  readonly texts: string[];
  readonly textRows: Uint32Array;
}

function* extract(records: readonly unknown[], read: FieldReader, measure: Measure): Steps<Extracted> {
  const { length } = records;
  // The arrays are made on first need: even unused ones bring the next garbage collection nearer.
  let numbers: Float64Array | undefined;
  let numberRows: Uint32Array | undefined;
  let texts: string[] | undefined;
  let textRows: Uint32Array | undefined;
  let [numberCount, textCount, hasLongNumbers] = [0, 0, false];
  yield* inSteps(0, length, (from, to) => {
    for (let row = from; row < to; row++) {
      const value = read(records[row]);
      const number = measure(value);
      if (Number.isNaN(number)) {
        const text = toText(value);
        if (text !== '') {
          (texts ??= new Array<string>(length))[row] = text;
          (textRows ??= new Uint32Array(length))[textCount++] = row;
        }
      } else {
        // -0 + 0 is 0.
        (numbers ??= new Float64Array(length))[row] = number + 0;
        (numberRows ??= new Uint32Array(length))[numberCount++] = row;
        hasLongNumbers ||= typeof value !== 'number' && isLongNumber(value);
      }
    }
  });
  return {
    numbers: numbers ?? new Float64Array(),
    numberRows: numberRows?.subarray(0, numberCount) ?? new Uint32Array(),
    hasLongNumbers,
    texts: texts ?? [],
    textRows: textRows?.subarray(0, textCount) ?? new Uint32Array(),
  };
}
