import { ColumnType, GridSummaryValues, IGridSourceGroup, IGroupingExpression } from 'kindling-ui/core';
import { Group, GroupLevel, GroupTable } from 'kindling-ui/grids/kernel';
import { Untyped, fieldPatch } from 'kindling-ui/internal';
import { asLabel } from 'kindling-ui/internal/remote';
import { Loaded } from './remote-rows';

interface GroupContext<T> {
  readonly levels: readonly GroupLevel[];
  loaded(): Loaded<T>;
  /** With its pending values. */
  recordAt(index: number): T;
  /** Whether the groups of a lookup column come with labels in place of keys. */
  hasLabels(field: string): boolean;
}

/** A group that a data source has counted. Its records are loaded like any others, by their places. */
export class SourceGroup<T> implements Group<T> {
  readonly level: number;
  readonly expression: IGroupingExpression;
  readonly column: ColumnType | undefined;
  readonly id: string;
  readonly value: Untyped;
  readonly count: number;
  readonly summaries: GridSummaryValues | undefined;
  readonly groups: SourceGroup<T>[];

  constructor(
    private readonly context: GroupContext<T>,
    { value, count, summaries, groups = [] }: IGridSourceGroup,
    readonly start: number,
    readonly groupParent: SourceGroup<T> | undefined,
    takenIds: Set<string>,
  ) {
    this.level = groupParent ? groupParent.level + 1 : 0;
    const { expression, column, identify } = context.levels[this.level];
    this.expression = expression;
    this.column = column;
    // A server may tell values apart that the grid would not, such as null and the empty text.
    const id = (groupParent?.id ?? '') + identify(value);
    this.id = takenIds.has(id) ? id + JSON.stringify(value) : id;
    takenIds.add(id);
    this.value = value;
    this.count = count;
    this.summaries = summaries;
    this.groups = this.level + 1 < context.levels.length ? sourceGroupsOf(context, groups, this) : [];
  }

  get first(): T {
    const { fieldName } = this.expression;
    return fieldPatch({}, fieldName, this.context.hasLabels(fieldName) ? asLabel(this.value) : this.value);
  }

  get rows(): Uint32Array {
    const rows: number[] = [];
    for (const { start, offset, length } of this.context.loaded().stretches) {
      const end = Math.min(start + length, this.start + this.count);
      for (let place = Math.max(start, this.start); place < end; place++) {
        rows.push(offset + place - start);
      }
    }
    return Uint32Array.from(rows);
  }

  get records(): T[] {
    return Array.from(this.rows, this.context.recordAt);
  }
}

/** The groups that a source has answered with, listed by level. */
export function sourceGroupTable<T>(context: GroupContext<T>, given: readonly IGridSourceGroup[]): GroupTable<T> {
  const levels = [sourceGroupsOf(context, given)];
  while (levels.length < context.levels.length) {
    levels.push(levels[levels.length - 1].flatMap(({ groups }) => groups));
  }
  return {
    ends: levels.map((groups) => groups.map(({ start, count }) => start + count)),
    groupAt: (level, index) => levels[level][index],
    idAt: (level, index) => levels[level][index].id,
  };
}

function sourceGroupsOf<T>(
  context: GroupContext<T>,
  given: readonly IGridSourceGroup[],
  parent?: SourceGroup<T>,
): SourceGroup<T>[] {
  const takenIds = new Set<string>();
  let start = parent?.start ?? 0;
  return given.map((each) => {
    const group = new SourceGroup(context, each, start, parent, takenIds);
    start += each.count;
    return group;
  });
}

export function totalOf(groups: readonly IGridSourceGroup[]): number {
  return groups.reduce((sum, { count }) => sum + count, 0);
}

/** Counts that do not add up would put rows under the wrong group. */
export function checkGroups(groups: readonly IGridSourceGroup[], depth: number, expected?: number): void {
  const isList = Array.isArray(groups) && groups.every((group) => Number.isInteger(group?.count) && group.count > 0);
  if (!isList || totalOf(groups) !== (expected ?? totalOf(groups))) {
    throw new Error('loadGroups must answer with { value, count, groups } for each group, and the counts must add up.');
  }
  for (const group of depth > 1 ? groups : []) {
    checkGroups(group.groups ?? [], depth - 1, group.count);
  }
}
