import { FieldReader, compareLongNumbers, fieldReader, getOrCreate, toText } from 'kindling-ui/internal';
import { SortType, measureFor } from './measures';

export interface SortKey {
  readonly field: string;
  /** Reads what is sorted by, when that is not the field's own value. */
  readonly read?: FieldReader;
  readonly dataType: SortType;
  readonly timezone?: string;
  readonly descending: boolean;
  readonly ignoreCase: boolean;
  /** An app's own sort, in place of ranking. */
  readonly reorder?: (records: unknown[]) => unknown[];
  /** Whether `reorder` orders two records the same way whatever others there are. */
  readonly isPairwise?: boolean;
}

export type RowComparer = (a: number, b: number) => number;

/** Each value comes with its measure, so that a sort can take those once. */
type ValueComparer = (a: unknown, b: unknown, sizeA?: number, sizeB?: number) => number;

const collators = new Map<string, Intl.Collator>();

/** Call it only for text: a page's first collator takes tens of milliseconds to load. */
export function collatorFor(locale: string, ignoreCase: boolean): Intl.Collator {
  const create = (): Intl.Collator => new Intl.Collator(locale, ignoreCase ? { sensitivity: 'accent' } : {});
  return getOrCreate(collators, `${locale} ${ignoreCase}`, create);
}

export function readerOf({ read, field }: SortKey): FieldReader {
  return read ?? fieldReader(field);
}

/** Two values in ascending order: blanks, then numbers, then text. */
export function valueComparer(
  { dataType, timezone, ignoreCase }: Pick<SortKey, 'dataType' | 'timezone' | 'ignoreCase'>,
  locale: string,
): ValueComparer {
  const measure = measureFor(dataType, timezone);
  const kindOf = (value: unknown, size: number): number => (Number.isNaN(size) ? (toText(value) === '' ? 0 : 2) : 1);
  let collator: Intl.Collator | undefined;
  return (a, b, sizeA = measure(a), sizeB = measure(b)) => {
    const kind = kindOf(a, sizeA);
    const difference = kind - kindOf(b, sizeB);
    if (difference !== 0 || kind === 0 || a === b) {
      return difference;
    }
    return kind === 1
      ? Number(sizeA > sizeB) - Number(sizeA < sizeB) || compareLongNumbers(a, b)
      : (collator ??= collatorFor(locale, ignoreCase)).compare(toText(a), toText(b));
  };
}
