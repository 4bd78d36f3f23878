import { EventEmitter, computed, untracked } from '@angular/core';
import { IGroupingExpression, SortingDirection } from 'kindling-ui/core';
import {
  ColumnHandle,
  ColumnState,
  EXPRESSION_FIX,
  GridParts,
  Group,
  GroupLevel,
  Grouper,
  IGroupingDoneEventArgs,
  LazyCode,
  SortType,
  activeExpressions,
  isExpression,
  measureFor,
  valueComparer,
} from 'kindling-ui/grids/kernel';
import { exactKeyOf, fill, misuse, toText } from 'kindling-ui/internal';

declare const ngDevMode: unknown;

const views = /* @__PURE__ */ new LazyCode(() => import('./group-chips.component'));

interface GrouperNeeds<T> extends Pick<GridParts<T>, 'host' | 'store' | 'cols' | 'formats'> {
  readonly settings: {
    groupingExpressions: IGroupingExpression[];
    groupsExpanded: boolean;
    hideGroupedColumns: boolean;
    dataSource?: { loadGroups?: unknown } | null;
  };
  readonly outputs: {
    readonly groupingExpressionsChange: EventEmitter<IGroupingExpression[]>;
    readonly groupingDone: EventEmitter<IGroupingDoneEventArgs>;
  };
}

/** Which fields the grid is grouped by. */
export class GridGrouper<T> implements Grouper<T> {
  readonly expressions = computed(() => {
    const { settings, store, host } = this.needs;
    const expressions = activeExpressions(settings.groupingExpressions, 'groupingExpressions', host.report);
    const canGroup = !store.remote() || settings.dataSource?.loadGroups;
    // With a data source, the user is told.
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && expressions.length && !canGroup && !settings.dataSource) {
      const fix = 'Use a dataSource with loadGroups, or bind all records to [data].';
      host.report('rows that arrive in parts cannot be grouped.', fix);
    }
    return canGroup ? expressions : [];
  });

  readonly levels = computed(() => this.expressions().map((expression) => this.#levelOf(expression)));

  constructor(private readonly needs: GrouperNeeds<T>) {}

  get startsExpanded(): boolean {
    return this.needs.settings.groupsExpanded;
  }

  views(): ReturnType<Grouper<T>['views']> {
    return views.load(this.needs.host);
  }

  namesOf({ expression: { fieldName }, first, value }: Group<T>): [column: string, value: string] {
    const { cols, formats, host } = this.needs;
    const column = cols.byField(fieldName);
    return column
      ? [column.title(), formats.label(column, first)]
      : [fieldName, toText(value) || host.strings().igx_grid_blank];
  }

  isGrouped(field: string): boolean {
    return this.expressions().some(({ fieldName }) => fieldName === field);
  }

  /** Whether `hideGroupedColumns` hides a column. */
  hides(column: ColumnState<T>): boolean {
    return this.needs.settings.hideGroupedColumns && !column.parent?.columnLayout && this.isGrouped(column.field);
  }

  /** Adds fields, changes their direction, or with `SortingDirection.None` removes them. */
  groupBy(change: IGroupingExpression | IGroupingExpression[]): void {
    const changes = [change].flat();
    if (!changes.every(isExpression)) {
      throw misuse('igx-grid', 'groupBy() got something that is no grouping expression.', EXPRESSION_FIX);
    }
    untracked(() => {
      const byField = new Map([...this.expressions(), ...changes].map((each) => [each.fieldName, { ...each }]));
      this.apply([...byField.values()].filter(({ dir }) => dir !== SortingDirection.None));
    });
  }

  clear(fields?: string | string[]): void {
    untracked(() => {
      const kept = this.expressions().filter(({ fieldName }) => fields && ![fields].flat().includes(fieldName));
      if (kept.length < this.expressions().length) {
        this.apply(kept);
      }
    });
  }

  /** For users, who may group only by the columns that allow it. */
  setGrouped(column: ColumnState<T>, grouped: boolean): void {
    if (column.offers('groupable') && grouped !== this.isGrouped(column.field)) {
      const dir = grouped ? SortingDirection.Asc : SortingDirection.None;
      this.groupBy({ fieldName: column.field, dir, ignoreCase: column.sortingIgnoreCase });
      const { host } = this.needs;
      host.announcement.set(fill(host.strings()[grouped ? 'igx_grid_grouped' : 'igx_grid_ungrouped'], column.title()));
    }
  }

  apply(expressions: IGroupingExpression[]): void {
    const { settings, outputs, host, cols } = this.needs;
    const columnsOnlyIn = (these: IGroupingExpression[], those: IGroupingExpression[]): ColumnHandle<T>[] =>
      these
        .filter(({ fieldName }) => !those.some((other) => other.fieldName === fieldName))
        .flatMap(({ fieldName }) => cols.byField(fieldName)?.handle ?? []);
    const before = this.expressions();
    host.hooks.beforeRearrange.run();
    settings.groupingExpressions = expressions;
    outputs.groupingExpressionsChange.emit(expressions);
    outputs.groupingDone.emit({
      expressions,
      groupedColumns: columnsOnlyIn(expressions, before),
      ungroupedColumns: columnsOnlyIn(before, expressions),
    });
  }

  /** A date column groups by calendar day. */
  sortTypeOf(field: string): SortType {
    const dataType = this.needs.cols.byField(field)?.dataType ?? 'string';
    return dataType === 'date' ? 'day' : dataType;
  }

  #levelOf(expression: IGroupingExpression): GroupLevel {
    const { cols, formats } = this.needs;
    const { fieldName } = expression;
    const column = cols.byField(fieldName);
    const dataType = this.sortTypeOf(fieldName);
    const timezone = column?.pipeArgs?.timezone;
    const measure = measureFor(dataType, timezone);
    const ignoreCase = !!expression.ignoreCase;
    const read = cols.labelReaderOf(fieldName);
    const compareValues = valueComparer({ dataType, timezone, ignoreCase }, formats.locale());
    const compare = expression.groupingComparer ?? column?.groupingComparer;
    return {
      expression,
      column: column?.handle,
      read,
      hasOwnComparer: !!compare,
      areTogether: (a, b) => (compare ? compare(read(a), read(b), a, b) : compareValues(read(a), read(b))) === 0,
      identify: (value) => {
        const size = measure(value);
        const text = ignoreCase ? toText(value).toLowerCase() : toText(value);
        return JSON.stringify([fieldName, Number.isNaN(size) ? `"${text}` : String(exactKeyOf(value, size))]);
      },
    };
  }
}
