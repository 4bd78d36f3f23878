import { ɵwithReaders } from 'kindling-ui/core';
import { CellDecorator, ColumnState, DecorateCell, GridParts, RowKind, RowRef } from 'kindling-ui/grids/kernel';
import { FieldReader, Untyped, isEqual, messageOf } from 'kindling-ui/internal';

type MergeNeeds<T> = Pick<
  GridParts<T>,
  'settings' | 'host' | 'store' | 'pending' | 'cols' | 'sorter' | 'rows' | 'viewport'
>;

/** A row that is this far under the header hands its value on to the next. */
const HIDDEN_SHARE = 0.3;

/** Undefined while no column merges its cells. */
export function mergerFor<T>(needs: MergeNeeds<T>): CellDecorator<T> | undefined {
  const { settings, cols, sorter } = needs;
  const isSorted = (column: ColumnState<T>): boolean => sorter.keys().some(({ field }) => field === column.field);
  const columns = cols
    .visible()
    .filter((column) => column.merge && (settings.cellMergeMode === 'always' || isSorted(column)));
  return columns.length > 0 && !cols.arrangement().hasLayouts ? new CellMerger(needs, new Set(columns)) : undefined;
}

/**
 * Makes runs of equal cells look like one. Each record keeps its own cell, with its own text, so editing, selection and
 * screen readers know nothing of it. Only the rendered rows are compared, each with its neighbours.
 */
class CellMerger<T> implements CellDecorator<T> {
  constructor(
    private readonly needs: MergeNeeds<T>,
    private readonly columns: ReadonlySet<ColumnState<T>>,
  ) {}

  cellsOf(row: RowRef<T>): DecorateCell<T> {
    const { rows, store } = this.needs;
    // An edit of a neighbour changes this row's look too.
    store.current();
    const [above, below] = [rows.at(row.index - 1), rows.at(row.index + 1)];
    return (column) =>
      this.columns.has(column)
        ? {
            classes:
              (this.#areMerged(above, row, column) ? ' igx-grid__td--merged-up' : '') +
              (this.#areMerged(row, below, column) ? ' igx-grid__td--merged-down' : ''),
          }
        : undefined;
  }

  /** The styles pick the cell of a run that shows the value from these, so scrolling renders no cell again. */
  rowClassesOf({ index }: RowRef<T>): string {
    return (
      ' igx-grid__tr--merging' +
      (this.#isScrolledAway(index) ? ' igx-grid__tr--away' : '') +
      (this.#isScrolledAway(index - 1) ? ' igx-grid__tr--after-away' : '')
    );
  }

  #isScrolledAway(index: number): boolean {
    const { rows, viewport } = this.needs;
    return (
      index >= rows.list().top && viewport.topInView(index) + HIDDEN_SHARE * viewport.rowHeight < viewport.topHeight
    );
  }

  #areMerged(upper: RowRef<T> | undefined, lower: RowRef<T> | undefined, column: ColumnState<T>): boolean {
    const { settings, host, store, pending, cols, rows } = this.needs;
    const { top, body } = rows.list();
    const isPlain = (row: RowRef<T> | undefined): row is RowRef<T> =>
      row?.kind === RowKind.Record && row.stored != null && !pending.isDeleted(row.sourceIndex);
    // Pinned rows are no neighbours of those that scroll.
    if (!isPlain(upper) || !isPlain(lower) || lower.index === top || lower.index === top + body) {
      return false;
    }
    const valueIn = (row: RowRef<T>): unknown => column.reader()(store.set().at(row.sourceIndex)) ?? null;
    const readerOf = (field: string): FieldReader => (field === column.field ? column.reader() : cols.readerOf(field));
    const args = [this.#subjectOf(upper.sourceIndex), this.#subjectOf(lower.sourceIndex), column.field] as const;
    const strategy = column.mergingComparer ? { comparer: column.mergingComparer } : settings.mergeStrategy;
    try {
      return strategy
        ? ɵwithReaders(readerOf, () => strategy.comparer(...args))
        : isEqual(valueIn(upper), valueIn(lower));
    } catch (error) {
      const cause = `the cells of "${column.field}" could not be compared (${messageOf(error)}).`;
      host.report(cause, 'Correct the comparer.');
      return false;
    }
  }

  #subjectOf(index: number): Untyped {
    const { store } = this.needs;
    const set = store.set();
    if (!store.shape.isTree || index < 0) {
      return set.at(index);
    }
    const node = { data: set.at(index), key: set.keys.keyAt(index), level: set.levelOf(index) };
    return Object.defineProperty(node, 'parent', { get: () => this.#subjectOf(set.parentOf(index)) });
  }
}
