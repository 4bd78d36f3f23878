export interface IForOfState {
  /** The first item that is rendered. */
  startIndex: number;
  /** How many are rendered. */
  chunkSize: number;
}

export interface IgxForOfContext<T> {
  $implicit: T;
  igxForOf: readonly T[];
  index: number;
  count: number;
  first: boolean;
  last: boolean;
  even: boolean;
  odd: boolean;
}
