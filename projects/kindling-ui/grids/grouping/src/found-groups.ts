import { ColumnType, IGroupingExpression } from 'kindling-ui/core';
import { Group, GroupEnds, GroupLevel, GroupTable, Query, countUpTo, firstWhere } from 'kindling-ui/grids/kernel';
import { Untyped, getOrCreate } from 'kindling-ui/internal';
import { Steps, finish } from 'kindling-ui/internal/steps';

export const GROUPS_A_STEP = 512;

export interface GroupSource<T> {
  readonly current: { readonly records: readonly T[] };
  /** The same records with the values that they were sorted by, which differ for rows that hold their place. */
  readonly ordered: readonly T[];
  readonly levels: readonly GroupLevel[];
  /** The indexes of the records that pass the filter, sorted. */
  readonly order: Uint32Array;
  /** Whether the records of a group are known to stand together. Otherwise each is compared. */
  readonly areAdjacent?: boolean;
}

/** Only the built-in sort and comparer are sure to agree on what is equal. */
export function keepsGroupsTogether({ keys, levels }: Query): boolean {
  return levels.every(({ hasOwnComparer }, level) => !hasOwnComparer && keys[level] && !keys[level].reorder);
}

/** Where the group that starts at a place ends, if that can be told without reading a record. */
export type KnownEnd = (level: number, start: number) => number | undefined;

/** The groups of records that the grid has sorted. A group becomes an object only when it is asked for. */
export class FoundGroups<T> implements GroupTable<T> {
  readonly #made = new Map<string, Group<T>>();

  constructor(
    readonly source: GroupSource<T>,
    readonly ends: GroupEnds,
  ) {}

  groupAt(level: number, index: number): Group<T> {
    return getOrCreate(this.#made, `${level} ${index}`, () => new FoundGroup(this, level, index));
  }

  idAt(level: number, index: number): string {
    return new FoundGroup(this, level, index).id;
  }
}

class FoundGroup<T> implements Group<T> {
  readonly start: number;
  readonly count: number;
  readonly groupParent: Group<T> | undefined;
  readonly #table: FoundGroups<T>;
  #groups?: Group<T>[];
  #id?: string;

  constructor(
    table: FoundGroups<T>,
    readonly level: number,
    index: number,
  ) {
    const { ends } = table;
    this.#table = table;
    this.start = ends[level][index - 1] ?? 0;
    this.count = ends[level][index] - this.start;
    this.groupParent = level > 0 ? table.groupAt(level - 1, countUpTo(ends[level - 1], this.start)) : undefined;
  }

  get expression(): IGroupingExpression {
    return this.#rules.expression;
  }

  get column(): ColumnType | undefined {
    return this.#rules.column;
  }

  get first(): T {
    const { ordered, order } = this.#table.source;
    return ordered[order[this.start]];
  }

  get value(): Untyped {
    return this.#rules.read(this.first);
  }

  get id(): string {
    return (this.#id ??= (this.groupParent?.id ?? '') + this.#rules.identify(this.value));
  }

  get rows(): Uint32Array {
    return this.#table.source.order.subarray(this.start, this.start + this.count);
  }

  get records(): T[] {
    const { records } = this.#table.source.current;
    return Array.from(this.rows, (index) => records[index]);
  }

  get groups(): Group<T>[] {
    return (this.#groups ??= listGroups(this.#table, this.level + 1, this.start, this.start + this.count));
  }

  get #rules(): GroupLevel {
    return this.#table.source.levels[this.level];
  }
}

/** The groups of one level between two places of the sorted order. */
export function listGroups<T>(table: GroupTable<T>, level = 0, start = 0, end = Infinity): Group<T>[] {
  const ends = table.ends[level] ?? [];
  const first = countUpTo(ends, start);
  return Array.from({ length: countUpTo(ends, end) - first }, (_, offset) => table.groupAt(level, first + offset));
}

/** The sorter puts the grouped fields first, so a group is a stretch of the sorted rows. */
export function* findGroups<T>(source: GroupSource<T>, knownEnd?: KnownEnd): Steps<FoundGroups<T>> {
  const ends: number[][] = [];
  for (const level of source.levels.keys()) {
    const found: number[] = [];
    let start = 0;
    for (const limit of ends.at(-1) ?? [source.order.length]) {
      while (start < limit) {
        start = knownEnd?.(level, start) ?? endOfGroup(source, level, start, limit);
        if (found.push(start) % GROUPS_A_STEP === 0) {
          yield;
        }
      }
    }
    ends.push(found);
  }
  return new FoundGroups(source, ends);
}

/** The outermost groups, found at once. */
export function groupsOf<T>(source: GroupSource<T>): Group<T>[] {
  return listGroups(finish(findGroups(source)));
}

/** Where it can, it gallops, so a large group costs few comparisons. */
function endOfGroup<T>(
  { ordered, levels, order, areAdjacent }: GroupSource<T>,
  level: number,
  start: number,
  limit: number,
): number {
  const isOutside = (place: number): boolean =>
    !levels[level].areTogether(ordered[order[start]], ordered[order[place]]);
  let step = 1;
  while (start + step < limit && !isOutside(start + step)) {
    step += areAdjacent ? step : 1;
  }
  return areAdjacent ? firstWhere(start + (step >> 1) + 1, Math.min(start + step, limit), isOutside) : start + step;
}
