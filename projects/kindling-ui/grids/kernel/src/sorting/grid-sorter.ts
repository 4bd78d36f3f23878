import { computed, untracked } from '@angular/core';
import { DefaultSortingStrategy, ISortingExpression, NoopSortingStrategy, SortingDirection } from 'kindling-ui/core';
import { fill, misuse } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { GridColumns } from '../columns/grid-columns';
import { SortType } from '../data/measures';
import { SortKey } from '../data/compare';
import { ISortingEventArgs } from '../event-args';
import { GridHost } from '../host/grid-host';
import { isCancelled } from '../host/hooks';
import { Outputs, Settings } from '../host/needs';
import { EXPRESSION_FIX, activeExpressions, isExpression } from './expressions';

const NEXT_DIRECTION = [SortingDirection.Asc, SortingDirection.Desc, SortingDirection.None];
const ARIA_SORT = ['none', 'ascending', 'descending'] as const;

/** The values that decide a key's order. The functions are made anew, so the strategy stands in for them. */
type Described = SortKey & { readonly strategy?: object };

const DECIDING = ['field', 'read', 'dataType', 'timezone', 'descending', 'ignoreCase', 'strategy'] as const;

function isSameSort(a: readonly Described[], b: readonly Described[]): boolean {
  return a.length === b.length && a.every((key, index) => DECIDING.every((name) => key[name] === b[index][name]));
}

/** The grouped fields, which are sorted by before the others. */
interface LeadingSort {
  expressions(): readonly ISortingExpression[];
  isGrouped(field: string): boolean;
  sortTypeOf(field: string): SortType;
  groupBy(expression: ISortingExpression): void;
}

interface SorterNeeds<T> {
  readonly settings: Settings<T, 'sortStrategy' | 'sortingExpressions' | 'sortingOptions'>;
  readonly outputs: Outputs<T, 'sorting' | 'sortingDone' | 'sortingExpressionsChange'>;
  readonly host: Pick<GridHost, 'owner' | 'report' | 'hooks' | 'strings' | 'announcement'>;
  readonly cols: Pick<GridColumns<T>, 'byField' | 'readerOf' | 'labelReaderOf'>;
  readonly grouper: LeadingSort | undefined;
}

/** Which columns the grid is sorted by. */
export class GridSorter<T> {
  /** The grouped fields first. Adding a column or binding an equal array must not sort again. */
  readonly keys = computed<readonly SortKey[]>(
    () => {
      const { settings, host, grouper } = this.needs;
      const strategy = settings.sortStrategy;
      if (strategy instanceof NoopSortingStrategy) {
        return [];
      }
      const grouped = grouper?.expressions() ?? [];
      const expressions = [...grouped, ...this.expressions().filter(({ fieldName }) => !this.#isGrouped(fieldName))];
      const keys = expressions.map((expression) => this.#keyOf(expression));
      if (!strategy) {
        return keys;
      }
      // The grid's strategy sorts by all keys in one pass, so the others have nothing left to do.
      const sortAll = (records: unknown[]): unknown[] => strategy.sort(records, expressions, host.owner);
      return keys.map((key, index) => ({
        ...key,
        strategy,
        isPairwise: false,
        reorder: index ? (same) => same : sortAll,
      }));
    },
    { equal: isSameSort },
  );

  readonly expressions = computed(() =>
    activeExpressions(this.needs.settings.sortingExpressions, 'sortingExpressions', this.needs.host.report),
  );

  constructor(private readonly needs: SorterNeeds<T>) {}

  ariaSort(column: ColumnState<T>): (typeof ARIA_SORT)[number] | null {
    const direction = this.#directionOf(column);
    return direction || column.offers('sortable') ? ARIA_SORT[direction] : null;
  }

  /** The column's place, from 1, in a sort by several. */
  priorityOf(column: ColumnState<T>): number | null {
    const expressions = this.expressions();
    return (expressions.length > 1 && expressions.findIndex(({ fieldName }) => fieldName === column.field) + 1) || null;
  }

  /** Ascending, descending, unsorted, and round again. */
  cycle(column: ColumnState<T>): void {
    this.#sortColumn(column, NEXT_DIRECTION[this.#directionOf(column)]);
  }

  /** Sorts in a direction, or stops when already sorted that way. */
  toggle(column: ColumnState<T>, direction: SortingDirection): void {
    this.#sortColumn(column, this.#directionOf(column) === direction ? SortingDirection.None : direction);
  }

  sort(change: ISortingExpression | ISortingExpression[]): void {
    const changes = [change].flat();
    if (!changes.every(isExpression)) {
      throw misuse('igx-grid', 'sort() got something that is no sorting expression.', EXPRESSION_FIX);
    }
    untracked(() => {
      const single = this.needs.settings.sortingOptions?.mode === 'single';
      const byField = new Map(this.expressions().map((expression) => [expression.fieldName, expression]));
      for (const expression of changes) {
        if (expression.dir === SortingDirection.None) {
          byField.delete(expression.fieldName);
        } else {
          if (single) {
            byField.clear();
          }
          byField.set(expression.fieldName, { ...expression });
        }
      }
      const { owner } = this.needs.host;
      const args: ISortingEventArgs = { owner, sortingExpressions: [...byField.values()], cancel: false };
      if (!isCancelled(this.needs.outputs.sorting, args)) {
        this.apply(args.sortingExpressions);
        this.#announce(changes);
        this.needs.outputs.sortingDone.emit(change);
      }
    });
  }

  clear(field?: string): void {
    untracked(() => {
      const kept = this.expressions().filter(({ fieldName }) => field !== undefined && fieldName !== field);
      if (kept.length < this.expressions().length) {
        this.apply(kept);
      }
    });
  }

  #keyOf({ fieldName: field, dir, ignoreCase = false, strategy: given }: ISortingExpression): Described {
    const { cols, grouper } = this.needs;
    const column = cols.byField(field);
    const dataType = (this.#isGrouped(field) && grouper?.sortTypeOf(field)) || (column?.dataType ?? 'string');
    const timezone = column?.pipeArgs?.timezone;
    const descending = dir === SortingDirection.Desc;
    const key = { field, read: cols.labelReaderOf(field), dataType, timezone, ignoreCase, descending };
    const strategy = given ?? column?.sortStrategy;
    if (!strategy || strategy.constructor === DefaultSortingStrategy) {
      return key;
    }
    const resolve = (record: unknown, name = field): unknown =>
      (name === field ? key.read : cols.readerOf(name))(record);
    return {
      ...key,
      strategy,
      reorder: (records) => strategy.sort(records, field, dir, ignoreCase, resolve),
      // A strategy that overrides only `compareValues`.
      isPairwise: strategy.sort === DefaultSortingStrategy.prototype.sort,
    };
  }

  #isGrouped(field: string): boolean {
    return !!this.needs.grouper?.isGrouped(field);
  }

  #directionOf({ field }: ColumnState<T>): SortingDirection {
    const expressions = [...(this.needs.grouper?.expressions() ?? []), ...this.expressions()];
    return expressions.find(({ fieldName }) => fieldName === field)?.dir ?? SortingDirection.None;
  }

  #sortColumn(column: ColumnState<T>, dir: SortingDirection): void {
    const { field: fieldName, sortingIgnoreCase } = column;
    const sortable = column.offers('sortable');
    const { grouper } = this.needs;
    const grouped = grouper?.expressions().find((expression) => expression.fieldName === fieldName);
    if (sortable && grouped) {
      // Groups are always in some order.
      const turned = { ...grouped, dir: dir || SortingDirection.Asc };
      grouper?.groupBy(turned);
      this.#announce([turned]);
    } else if (sortable) {
      this.sort({ fieldName, dir, ignoreCase: sortingIgnoreCase });
    }
  }

  /** Replaces the whole sort. */
  apply(expressions: ISortingExpression[]): void {
    this.needs.host.hooks.beforeRearrange.run();
    this.needs.settings.sortingExpressions = expressions;
    this.needs.outputs.sortingExpressionsChange.emit(expressions);
  }

  #announce(changes: readonly ISortingExpression[]): void {
    const { igx_grid_sorted_none, igx_grid_sorted_ascending, igx_grid_sorted_descending } = this.needs.host.strings();
    const texts = [igx_grid_sorted_none, igx_grid_sorted_ascending, igx_grid_sorted_descending];
    const sentences = changes.map(({ fieldName, dir }) =>
      fill(texts[dir], this.needs.cols.byField(fieldName)?.title() ?? fieldName),
    );
    this.needs.host.announcement.set(sentences.join('. '));
  }
}
