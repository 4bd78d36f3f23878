import { computed, untracked } from '@angular/core';
import { ISortingExpression, SortingDirection } from 'kindling-ui/core';
import { fill, misuse } from 'kindling-ui/internal';
import { IgxColumnComponent } from '../columns/column.component';
import { SortKey } from '../data/sort-stage';
import type { GridBase } from '../grid-base';
import { ISortingEventArgs } from '../types';

const NEXT_DIRECTION = [SortingDirection.Asc, SortingDirection.Desc, SortingDirection.None];
const ARIA_SORT = ['none', 'ascending', 'descending'] as const;
const EXPRESSION_FIX = 'Use { fieldName: "name", dir: SortingDirection.Asc }.';

function isValid(expression: ISortingExpression | undefined): boolean {
  return typeof expression?.fieldName === 'string' && typeof expression.dir === 'number' && expression.dir in ARIA_SORT;
}

/** Which columns the grid is sorted by. */
export class GridSorter<T> {
  readonly keys = computed<SortKey[]>(
    () =>
      this.expressions().map(({ fieldName, dir, ignoreCase }) => ({
        field: fieldName,
        dataType: this.grid.cols.byField(fieldName)?.dataType ?? 'string',
        descending: dir === SortingDirection.Desc,
        ignoreCase: !!ignoreCase,
      })),
    // Adding a column or binding an equal array must not sort again.
    { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) },
  );

  private readonly expressions = computed(() => {
    const given = [this.grid.sortingExpressions ?? []].flat();
    if (!given.every(isValid)) {
      this.grid.report('[sortingExpressions] holds an entry that is no sorting expression.', EXPRESSION_FIX);
    }
    return given.filter((expression) => isValid(expression) && expression.dir !== SortingDirection.None);
  });

  constructor(private readonly grid: GridBase<T>) {}

  ariaSort(column: IgxColumnComponent<T>): (typeof ARIA_SORT)[number] | null {
    const direction = this.directionOf(column);
    return direction || column.sortable ? ARIA_SORT[direction] : null;
  }

  /** The column's place, from 1, in a sort by several. */
  priorityOf(column: IgxColumnComponent<T>): number | null {
    const expressions = this.expressions();
    return (expressions.length > 1 && expressions.findIndex(({ fieldName }) => fieldName === column.field) + 1) || null;
  }

  /** Ascending, descending, unsorted, and round again. */
  cycle(column: IgxColumnComponent<T>): void {
    this.sortColumn(column, NEXT_DIRECTION[this.directionOf(column)]);
  }

  /** Sorts in a direction, or stops when already sorted that way. */
  toggle(column: IgxColumnComponent<T>, direction: SortingDirection): void {
    this.sortColumn(column, this.directionOf(column) === direction ? SortingDirection.None : direction);
  }

  sort(change: ISortingExpression | ISortingExpression[]): void {
    const changes = [change].flat();
    if (!changes.every(isValid)) {
      throw misuse('igx-grid', 'sort() got something that is no sorting expression.', EXPRESSION_FIX);
    }
    untracked(() => {
      const single = this.grid.sortingOptions?.mode === 'single';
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
      const args: ISortingEventArgs = { owner: this.grid, sortingExpressions: [...byField.values()], cancel: false };
      this.grid.sorting.emit(args);
      if (!args.cancel) {
        this.apply(args.sortingExpressions);
        this.announce(changes);
        this.grid.sortingDone.emit(change);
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

  private directionOf(column: IgxColumnComponent<T>): SortingDirection {
    return this.expressions().find(({ fieldName }) => fieldName === column.field)?.dir ?? SortingDirection.None;
  }

  private sortColumn(column: IgxColumnComponent<T>, dir: SortingDirection): void {
    if (column.sortable) {
      this.sort({ fieldName: column.field, dir, ignoreCase: column.sortingIgnoreCase });
    }
  }

  private apply(expressions: ISortingExpression[]): void {
    this.grid.sortingExpressions = expressions;
    this.grid.sortingExpressionsChange.emit(expressions);
  }

  private announce(changes: readonly ISortingExpression[]): void {
    const sentences = changes.map(({ fieldName, dir }) =>
      fill(
        this.grid.strings()[`igx_grid_sorted_${ARIA_SORT[dir]}`],
        this.grid.cols.byField(fieldName)?.title() ?? fieldName,
      ),
    );
    this.grid.announcement.set(sentences.join('. '));
  }
}
