import { IGroupByRecord } from 'kindling-ui/core';

/** A stretch of the sorted rows, whether the grid has found it or a server has. */
export interface Group<T> extends IGroupByRecord<T> {
  /** The same for this group after sorting, filtering or new data. */
  readonly id: string;
  /** The place of its first record among the sorted ones. */
  readonly start: number;
  /** A record that has its value. */
  readonly first: T;
  /** Its records, as far as they are loaded. */
  readonly rows: Uint32Array;
  readonly groups: Group<T>[];
  readonly groupParent: Group<T> | undefined;
}
