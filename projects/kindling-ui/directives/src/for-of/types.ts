/** The range of items that a virtual list renders or needs. */
export interface IForOfState {
  /** The first item that is rendered. */
  startIndex: number;
  /** How many are rendered. */
  chunkSize: number;
}

/** The variables of an `igxFor` template. */
export interface IgxForOfContext<T> {
  /** The record. */
  $implicit: T;
  /** The array that is repeated. */
  igxForOf: readonly T[];
  /** The record's place in the whole list, from 0. */
  index: number;
  /** The length of the whole list. */
  count: number;
  /** Whether this is the first record of the whole list. */
  first: boolean;
  /** Whether this is the last record of the whole list. */
  last: boolean;
  /** Whether `index` is even. */
  even: boolean;
  /** Whether `index` is odd. */
  odd: boolean;
}
