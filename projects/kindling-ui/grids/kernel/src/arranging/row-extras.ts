import { Entries } from '../data/entries';

/** Places among rows, ascending. */
export type RowPlaces = readonly number[] | Uint32Array;

/** The rows that scroll. */
export interface Body {
  readonly entries: Entries;
  /** The places of those with a height of their own. */
  readonly irregular: RowPlaces;
}

/** Rows that follow others. */
export interface RowExtras {
  /** `place` is that of the entry among the arranged rows. */
  addAfter(entry: number, place: number, add: (extra: number) => void): void;
  /** The places that have some. Without it, any record may. */
  readonly places?: RowPlaces;
  /** A quicker way to a stretch of the arranged rows with these and no others. */
  bodyBetween?(start: number, end: number): Body;
}
