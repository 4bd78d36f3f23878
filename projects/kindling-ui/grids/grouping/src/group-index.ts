import { Entries, Group, GroupTable, countUpTo, entriesOf } from 'kindling-ui/grids/kernel';
import { Steps } from 'kindling-ui/internal/steps';
import { FoundGroups, GROUPS_A_STEP } from './found-groups';

/** Gives each group of a table one number, which stands in the entries of its rows, and finds groups by their ids. */
export class GroupIndex<T> {
  /** The ids that have been looked for. An app's own sort or comparer may give several groups the same one. */
  readonly known = new Map<string, readonly number[]>();

  constructor(
    readonly table: GroupTable<T>,
    /** The rows that are grouped. */
    readonly records: Entries,
  ) {}

  static of<T>(found: FoundGroups<T>): GroupIndex<T> {
    return new GroupIndex(found, entriesOf(found.source.order));
  }

  /** `index` counts the groups of one level. */
  numberOf(level: number, index: number): number {
    return index * this.table.ends.length + level;
  }

  /** The group of a level that has the record at a place of the sorted order. */
  numberAround(level: number, place: number): number {
    return this.numberOf(level, countUpTo(this.table.ends[level], place));
  }

  groupAt(number: number): Group<T> {
    const depth = this.table.ends.length;
    return this.table.groupAt(number % depth, Math.floor(number / depth));
  }

  /** The innermost group of a record. One that a batch adds to a server's rows has none. */
  groupOf(record: number): Group<T> | undefined {
    const [place, level] = [this.records.indexOf(record), this.table.ends.length - 1];
    const isGrouped = record >= 0 && place >= 0 && place < (this.table.ends[level].at(-1) ?? 0);
    return isGrouped ? this.groupAt(this.numberAround(level, place)) : undefined;
  }

  /** The numbers of the groups with some ids. An id that is not known yet takes a look at all groups. */
  *find(ids: Iterable<string>): Steps<number[]> {
    const { table, known } = this;
    const sought = new Map<string, number[]>([...ids].filter((id) => !known.has(id)).map((id) => [id, []]));
    for (const [level, { length }] of sought.size > 0 ? table.ends.entries() : []) {
      for (let index = 0; index < length; index++) {
        sought.get(table.idAt(level, index))?.push(this.numberOf(level, index));
        if ((index + 1) % GROUPS_A_STEP === 0) {
          yield;
        }
      }
    }
    sought.forEach((numbers, id) => known.set(id, numbers));
    return [...ids].flatMap((id) => known.get(id) ?? []);
  }
}
