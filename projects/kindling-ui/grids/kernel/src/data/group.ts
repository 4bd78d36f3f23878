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

/** For each level, the place among the sorted records after each of its groups. */
export type GroupEnds = readonly (readonly number[])[];

/** All groups of all levels. `index` counts those of one level. */
export interface GroupTable<T> {
  readonly ends: GroupEnds;
  groupAt(level: number, index: number): Group<T>;
  /** The id of that group, without keeping an object for it. */
  idAt(level: number, index: number): string;
}
