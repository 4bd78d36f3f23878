import { EventEmitter, Type, computed, untracked } from '@angular/core';
import { IGroupingExpression, SortingDirection } from 'kindling-ui/core';
import {
  ColumnHandle,
  ColumnState,
  EXPRESSION_FIX,
  GridColumns,
  GridFormats,
  GridHost,
  GroupLevel,
  Grouper,
  IGroupingDoneEventArgs,
  LazyCode,
  RecordStore,
  SortType,
  activeExpressions,
  isExpression,
  measureFor,
  valueComparer,
} from 'kindling-ui/grids/kernel';
import { exactKeyOf, fill, misuse, toText } from 'kindling-ui/internal';

declare const ngDevMode: unknown;

const groupRow = /* @__PURE__ */ new LazyCode(() => import('./group-row.component'));

interface GrouperNeeds<T> {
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
  readonly host: GridHost;
  readonly store: Pick<RecordStore<T>, 'remote'>;
  readonly cols: Pick<GridColumns<T>, 'byField' | 'labelReaderOf'>;
  readonly formats: Pick<GridFormats<T>, 'locale'>;
}

/** Which fields the grid is grouped by. */
export class GridGrouper<T> implements Grouper<T> {
  readonly expressions = computed(() => {
    const { store } = this.needs;
    const { groupingExpressions, dataSource } = this.needs.settings;
    const { report } = this.needs.host;
    const expressions = activeExpressions(groupingExpressions, 'groupingExpressions', report);
    const canGroup = !store.remote() || dataSource?.loadGroups;
    // With a data source, the user is told.
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && expressions.length > 0 && !canGroup && !dataSource) {
      report(
        'rows that arrive in parts cannot be grouped.',
        'Use a dataSource with loadGroups, or bind all records to [data].',
      );
    }
    return canGroup ? expressions : [];
  });

  readonly levels = computed(() => this.expressions().map((expression) => this.#levelOf(expression)));

  constructor(private readonly needs: GrouperNeeds<T>) {}

  get startsExpanded(): boolean {
    return this.needs.settings.groupsExpanded;
  }

  rowView(): Type<unknown> | undefined {
    return groupRow.load(this.needs.host)?.GroupRowComponent;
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
      const strings = this.needs.host.strings();
      this.needs.host.announcement.set(
        fill(grouped ? strings.igx_grid_grouped : strings.igx_grid_ungrouped, column.title()),
      );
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
    const column = this.needs.cols.byField(expression.fieldName);
    const dataType = this.sortTypeOf(expression.fieldName);
    const timezone = column?.pipeArgs?.timezone;
    const measure = measureFor(dataType, timezone);
    const ignoreCase = !!expression.ignoreCase;
    const read = this.needs.cols.labelReaderOf(expression.fieldName);
    const compareValues = valueComparer({ dataType, timezone, ignoreCase }, this.needs.formats.locale());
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
        return JSON.stringify([
          expression.fieldName,
          Number.isNaN(size) ? `"${text}` : String(exactKeyOf(value, size)),
        ]);
      },
    };
  }
}
