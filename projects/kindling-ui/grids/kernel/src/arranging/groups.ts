import { ColumnType, IGroupingExpression } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import { Group } from '../data/group';
import { countUpTo, firstWhere } from '../data/row-indexes';
import { GroupLevel } from '../grouping/grouper';

export interface GroupSource<T> {
  readonly records: readonly T[];
  /** The same with the values that they were sorted by, which differ for rows that hold their place. */
  readonly ordered: readonly T[];
  readonly levels: readonly GroupLevel[];
  /** The indexes of the records that pass the filter, sorted. */
  readonly order: Uint32Array;
  /** Where the groups end, when that is known already. */
  readonly ends?: GroupEnds;
}

/** For each level, the place in the whole order after each of its groups. */
export type GroupEnds = readonly (readonly number[])[];

/** Its subgroups are found when they are first asked for. */
export class FoundGroup<T> implements Group<T> {
  #groups?: Group<T>[];
  #id?: string;

  constructor(
    private readonly source: GroupSource<T>,
    readonly start: number,
    readonly count: number,
    readonly groupParent: Group<T> | undefined,
  ) {}

  get level(): number {
    return this.groupParent ? this.groupParent.level + 1 : 0;
  }

  get expression(): IGroupingExpression {
    return this.#rules.expression;
  }

  get column(): ColumnType | undefined {
    return this.#rules.column;
  }

  get first(): T {
    return this.source.ordered[this.source.order[this.start]];
  }

  get value(): Untyped {
    return this.#rules.read(this.first);
  }

  get id(): string {
    return (this.#id ??= (this.groupParent?.id ?? '') + this.#rules.identify(this.value));
  }

  get rows(): Uint32Array {
    return this.source.order.subarray(this.start, this.start + this.count);
  }

  get records(): T[] {
    return Array.from(this.rows, (index) => this.source.records[index]);
  }

  get groups(): Group<T>[] {
    return (this.#groups ??= findGroups(this.source, this));
  }

  get #rules(): GroupLevel {
    return this.source.levels[this.level];
  }
}

/** The outermost groups, or those inside one. */
export function findGroups<T>(source: GroupSource<T>, parent?: Group<T>): Group<T>[] {
  const { ordered, levels, order } = source;
  const depth = parent ? parent.level + 1 : 0;
  const [from, limit] = parent ? [parent.start, parent.start + parent.count] : [0, order.length];
  const ends = source.ends?.[depth];
  const first = countUpTo(ends ?? [], from);
  const groups: Group<T>[] = [];
  for (let start = from; levels[depth] && start < limit;) {
    const end = ends ? ends[first + groups.length] : endOfGroup(ordered, levels[depth], order, start, limit);
    groups.push(new FoundGroup(source, start, end - start, parent));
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
  limit: number,
): number {
  const isOutside = (place: number): boolean => !level.areTogether(records[order[start]], records[order[place]]);
  let step = 1;
  while (start + step < limit && !isOutside(start + step)) {
    step *= 2;
  }
  return firstWhere(start + (step >> 1) + 1, Math.min(start + step, limit), isOutside);
}
