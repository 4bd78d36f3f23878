import { ColumnType, IGroupByRecord, IGroupingExpression } from 'kindling-ui/core';
import { FieldReader, Untyped } from 'kindling-ui/internal';
import { firstWhere } from '../data/row-indexes';

/** How one level of groups is told apart. */
export interface GroupLevel {
  readonly expression: IGroupingExpression;
  readonly column: ColumnType | undefined;
  readonly read: FieldReader;
  areTogether(a: unknown, b: unknown): boolean;
  /** The same text for all values of one group. */
  identify(value: unknown): string;
}

/** A stretch of the sorted rows. Its subgroups are found when they are first asked for. */
export class Group<T> implements IGroupByRecord<T> {
  #groups?: Group<T>[];

  constructor(
    private readonly source: readonly T[],
    private readonly levels: readonly GroupLevel[],
    private readonly order: Uint32Array,
    private readonly start: number,
    readonly count: number,
    readonly groupParent: Group<T> | undefined,
  ) {}

  get level(): number {
    return this.groupParent ? this.groupParent.level + 1 : 0;
  }

  get expression(): IGroupingExpression {
    return this.levels[this.level].expression;
  }

  get column(): ColumnType | undefined {
    return this.levels[this.level].column;
  }

  get first(): T {
    return this.source[this.order[this.start]];
  }

  get value(): Untyped {
    return this.levels[this.level].read(this.first);
  }

  /** The same for this group after sorting, filtering or new data. */
  get id(): string {
    const own = [this.expression.fieldName, this.levels[this.level].identify(this.value)];
    return (this.groupParent?.id ?? '') + JSON.stringify(own);
  }

  get rows(): Uint32Array {
    return this.order.subarray(this.start, this.start + this.count);
  }

  get records(): T[] {
    return Array.from(this.rows, (index) => this.source[index]);
  }

  get groups(): Group<T>[] {
    return (this.#groups ??= findGroups(this.source, this.levels, this.rows, this));
  }
}

/** Splits sorted rows into the groups of the next level. It gallops, so a large group costs few comparisons. */
export function findGroups<T>(
  records: readonly T[],
  levels: readonly GroupLevel[],
  order: Uint32Array,
  parent?: Group<T>,
): Group<T>[] {
  const level = levels[parent ? parent.level + 1 : 0];
  const groups: Group<T>[] = [];
  for (let start = 0; level && start < order.length;) {
    const first = records[order[start]];
    const isOutside = (place: number): boolean => !level.areTogether(first, records[order[place]]);
    let step = 1;
    while (start + step < order.length && !isOutside(start + step)) {
      step *= 2;
    }
    const end = firstWhere(start + (step >> 1) + 1, Math.min(start + step, order.length), isOutside);
    groups.push(new Group(records, levels, order, start, end - start, parent));
    start = end;
  }
  return groups;
}
