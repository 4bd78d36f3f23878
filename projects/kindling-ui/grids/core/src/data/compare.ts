import { fieldReader, getOrCreate, toText } from 'kindling-ui/internal';
import { measureFor } from './ranks';
import type { RecordSet } from './record-set';
import type { SortKey } from './sort-stage';

export type RowComparer = (a: number, b: number) => number;

const collators = new Map<string, Intl.Collator>();

/** Call it only for text: a page's first collator takes tens of milliseconds to load. */
export function collatorFor(locale: string, ignoreCase: boolean): Intl.Collator {
  const create = (): Intl.Collator => new Intl.Collator(locale, ignoreCase ? { sensitivity: 'accent' } : {});
  return getOrCreate(collators, `${locale} ${ignoreCase}`, create);
}

/** Two values in the ascending order that ranking gives them: blanks, then numbers, then text. */
export function valueComparer(
  { dataType, ignoreCase }: Pick<SortKey, 'dataType' | 'ignoreCase'>,
  locale: string,
): (a: unknown, b: unknown) => number {
  const measure = measureFor(dataType);
  const kindOf = (value: unknown, size: number): number => (Number.isNaN(size) ? (toText(value) === '' ? 0 : 2) : 1);
  return (a, b) => {
    if (a === b) {
      return 0;
    }
    const [sizeA, sizeB] = [measure(a), measure(b)];
    const kind = kindOf(a, sizeA);
    const difference = kind - kindOf(b, sizeB);
    if (difference !== 0 || kind === 0) {
      return difference;
    }
    return kind === 1
      ? Number(sizeA > sizeB) - Number(sizeA < sizeB)
      : collatorFor(locale, ignoreCase).compare(toText(a), toText(b));
  };
}

/** Two rows in the order that a full sort gives them. */
export function rowComparer(set: RecordSet<unknown>, keys: readonly SortKey[], locale: string): RowComparer {
  const comparers = keys.map((key): RowComparer => {
    const read = fieldReader(key.field);
    const compare = valueComparer(key, locale);
    return (a, b) => (key.descending ? -1 : 1) * compare(read(set.at(a)), read(set.at(b)));
  });
  return (a, b) => comparers.reduce((result, compare) => result || compare(a, b), 0) || a - b;
}
