import { ColumnType, IGroupingExpression } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import { Group } from '../data/group';
import { countUpTo, firstWhere } from '../data/row-indexes';
import { GroupLevel } from '../grouping/grid-grouper';

interface GroupSource<T> {
  readonly records: readonly T[];
  /** The same with the values that they were sorted by, which differ for rows that hold their place. */
  readonly ordered: readonly T[];
  /** Where the groups end, when that is known already. */
  readonly ends?: GroupEnds;
}

/** For each level, the place in the whole order after each of its groups. */
export type GroupEnds = readonly (readonly number[])[];

/** Its subgroups are found when they are first asked for. */
class FoundGroup<T> implements Group<T> {
  #groups?: Group<T>[];
  #id?: string;

  constructor(
    private readonly source: GroupSource<T>,
    private readonly levels: readonly GroupLevel[],
    private readonly order: Uint32Array,
    private readonly offset: number,
    readonly count: number,
    readonly groupParent: Group<T> | undefined,
  ) {}

  get level(): number {
    return this.groupParent ? this.groupParent.level + 1 : 0;
  }

  get start(): number {
    return (this.groupParent?.start ?? 0) + this.offset;
  }

  get expression(): IGroupingExpression {
    return this.levels[this.level].expression;
  }

  get column(): ColumnType | undefined {
    return this.levels[this.level].column;
  }

  get first(): T {
    return this.source.ordered[this.order[this.offset]];
  }

  get value(): Untyped {
    return this.levels[this.level].read(this.first);
  }

  get id(): string {
    return (this.#id ??= (this.groupParent?.id ?? '') + this.levels[this.level].identify(this.value));
  }

  get rows(): Uint32Array {
    return this.order.subarray(this.offset, this.offset + this.count);
  }

  get records(): T[] {
    return Array.from(this.rows, (index) => this.source.records[index]);
  }

  get groups(): Group<T>[] {
    return (this.#groups ??= findGroups(this.source, this.levels, this.rows, this));
  }
}

/** Splits sorted rows into the groups of the next level. */
export function findGroups<T>(
  source: GroupSource<T>,
  levels: readonly GroupLevel[],
  order: Uint32Array,
  parent?: Group<T>,
): Group<T>[] {
  const depth = parent ? parent.level + 1 : 0;
  const level = levels[depth];
  const offset = parent?.start ?? 0;
  const ends = source.ends?.[depth];
  const first = countUpTo(ends ?? [], offset);
  const groups: Group<T>[] = [];
  for (let start = 0; level && start < order.length;) {
    const end = ends ? ends[first + groups.length] - offset : endOfGroup(source.ordered, level, order, start);
    groups.push(new FoundGroup(source, levels, order, start, end - start, parent));
    start = end;
  }
  return groups;
}

/** It gallops, so a large group costs few comparisons. */
export function endOfGroup(
  records: readonly unknown[],
  level: GroupLevel,
  order: Uint32Array,
  start: number,
  limit = order.length,
): number {
  const isOutside = (place: number): boolean => !level.areTogether(records[order[start]], records[order[place]]);
  let step = 1;
  while (start + step < limit && !isOutside(start + step)) {
    step *= 2;
  }
  return firstWhere(start + (step >> 1) + 1, Math.min(start + step, limit), isOutside);
}
