import { FoundGroup, Group, GroupEnds, GroupSource, countUpTo } from 'kindling-ui/grids/kernel';
import { getOrCreate } from 'kindling-ui/internal';

/** All groups of all levels, as numbers. A group becomes an object only when it is asked for. */
export class GroupTable<T> {
  readonly #made = new Map<number, Group<T>>();

  constructor(
    readonly source: GroupSource<T>,
    readonly ends: GroupEnds,
  ) {}

  get count(): number {
    return this.ends.reduce((sum, { length }) => sum + length, 0);
  }

  /** `index` counts the groups of one level. */
  numberOf(level: number, index: number): number {
    return index * this.ends.length + level;
  }

  /** The group of a level that has the record at a place of the sorted order. */
  numberAround(level: number, place: number): number {
    return this.numberOf(level, countUpTo(this.ends[level], place));
  }

  levelOf(number: number): number {
    return number % this.ends.length;
  }

  groupAt(number: number): Group<T> {
    return getOrCreate(this.#made, number, () => {
      const level = this.levelOf(number);
      const index = (number - level) / this.ends.length;
      const [start, end] = [this.ends[level][index - 1] ?? 0, this.ends[level][index]];
      const parent = level > 0 ? this.groupAt(this.numberAround(level - 1, start)) : undefined;
      return new FoundGroup(this.source, start, end - start, parent);
    });
  }

  /** Looks for a group where one of its records stands now, and gives -1 if it is not there. */
  find({ id, level, start }: Pick<Group<T>, 'id' | 'level' | 'start'>, record: number): number {
    const { order } = this.source;
    const place = order[start] === record ? start : order.indexOf(record);
    const number = place >= 0 && level < this.ends.length ? this.numberAround(level, place) : -1;
    return number >= 0 && this.groupAt(number).id === id ? number : -1;
  }
}
