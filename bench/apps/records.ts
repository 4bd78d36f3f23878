export type BenchRecord = Record<string, string | number | Date>;

export interface BenchColumn {
  readonly field: string;
  readonly type: 'number' | 'string' | 'date';
}

export const COLUMN_WIDTH = 130;
export const ROW_HEIGHT = 32;
/** How many rows Kindling UI keeps beyond each edge of the view. The peers are given the same. */
export const OVERSCAN_ROWS = 4;

/** Mulberry32. */
function seeded(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

type Option =
  | 'templates'
  | 'wide'
  | 'defs'
  | 'narrow'
  | 'accents'
  | 'selection'
  | 'keys'
  | 'batch'
  | 'summaries'
  | 'computed'
  | 'immutable'
  | 'export'
  | 'nested';

/** What the address asks of an app, such as `?templates`. */
export function wants(option: Option): boolean {
  return new URLSearchParams(location.search).has(option);
}

/** Text is lower-case ASCII, for which the peer's fast default order is also the collator's, unless `accents` is wanted. */
export function createRecords(count: number): BenchRecord[] {
  const random = seeded(2026);
  const below = (limit: number): number => Math.floor(random() * limit);
  const letters = 'abcdefghijklmnopqrstuvwxyz' + (wants('accents') ? 'ABCDEMNORSTZáàäçéèêíñóöøßúüÅÉÖčšžł' : '');
  const word = (length: number): string =>
    String.fromCharCode(...Array.from({ length }, () => letters.charCodeAt(below(letters.length))));
  const words = Array.from({ length: 500 }, () => word(5 + below(6)));
  const firstNames = Array.from({ length: 2000 }, () => word(4 + below(4)));
  const pick = (): string => words[below(words.length)];
  const hex = (digits: number): string =>
    below(16 ** digits)
      .toString(16)
      .padStart(digits, '0');
  const guid = (): string => [hex(8), hex(4), hex(4), hex(4), hex(8) + hex(4)].join('-');
  const amount = (): number => Math.round(random() * 1e8) / 100;
  const date = (): Date => new Date(Date.UTC(2000, 0) + below(8e11));
  const name = (): string => [firstNames[below(firstNames.length)], word(5 + below(5))].join(' ');
  // Literals, so that every record has one compact shape, as parsed JSON does. No grid can work out a record's place
  // from its key. `serial` is there for the harness to tell which record a row shows.
  if (wants('narrow')) {
    return Array.from({ length: count }, (_, serial) => ({
      serial,
      amount: amount(),
      city: pick(),
      name: name(),
      key: guid(),
    }));
  }
  return Array.from({ length: count }, (_, serial) => ({
    serial,
    amount: amount(),
    date: date(),
    city: pick(),
    name: name(),
    n1: below(1e6),
    t1: pick(),
    n2: below(1e6),
    t2: pick(),
    n3: below(1e6),
    t3: pick(),
    n4: below(1e6),
    t4: pick(),
    n5: below(1e6),
    t5: pick(),
    n6: below(1e6),
    t6: pick(),
    n7: below(1e6),
    key: guid(),
    n8: below(1e6),
  }));
}

const FIELDS = Object.entries(createRecords(1)[0]).map(([field, value]) => ({
  field,
  type: value instanceof Date ? ('date' as const) : (typeof value as 'number' | 'string'),
}));

/** When `wide`, the fields repeat, so that a million records still fit in memory. */
export const COLUMNS: readonly BenchColumn[] = Array.from(
  { length: wants('wide') ? 500 : FIELDS.length },
  (_, at) => FIELDS[at % FIELDS.length],
);
