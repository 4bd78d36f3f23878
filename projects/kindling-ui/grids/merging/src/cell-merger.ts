import { computed } from '@angular/core';
import { DefaultMergeStrategy, DefaultTreeGridMergeStrategy } from 'kindling-ui/core';
import {
  ColumnState,
  GridFeature,
  GridParts,
  RowKind,
  RowMeasuring,
  RowRef,
  RowSurface,
  shownRows,
} from 'kindling-ui/grids/kernel';
import { Untyped, messageOf } from 'kindling-ui/internal';

type MergeNeeds<T> = Pick<
  GridParts<T>,
  'settings' | 'host' | 'store' | 'pending' | 'cols' | 'sorter' | 'rows' | 'viewport'
>;

/** A row that is this far under the header hands its value on to the next. */
const HIDDEN_SHARE = 0.3;

/**
 * Makes runs of equal cells look like one. Each record keeps its own cell, with its own text, so editing, selection and
 * screen readers know nothing of it. Only the rendered rows are compared, each with its neighbours.
 */
export class CellMerger<T> implements GridFeature<T> {
  readonly startMeasuring = (surface: RowSurface): RowMeasuring => ({
    measure: () => surface.rowElements().forEach((element) => this.#markRow(element)),
    stop: () => undefined,
  });

  readonly #columns = computed(() => {
    const { settings, cols, sorter } = this.needs;
    const isSorted = (column: ColumnState<T>): boolean => sorter.keys().some(({ field }) => field === column.field);
    const merging = cols
      .visible()
      .filter((column) => column.merge && (settings.cellMergeMode === 'always' || isSorted(column)));
    return new Set(cols.arrangement().hasLayouts ? [] : merging);
  });

  readonly #strategy = computed(() => {
    const { settings, store } = this.needs;
    return (
      settings.mergeStrategy ?? (store.shape.isTree ? new DefaultTreeGridMergeStrategy() : new DefaultMergeStrategy())
    );
  });

  constructor(private readonly needs: MergeNeeds<T>) {
    needs.host.afterChange({ of: [this.#columns, this.#strategy], run: () => needs.viewport.view?.render() });
  }

  #markRow(element: HTMLElement): void {
    const { cols, rows, viewport } = this.needs;
    const row = shownRows.get(element);
    const columns = this.#columns();
    if (!row || (columns.size === 0 && !element.hasAttribute('data-merge-row'))) {
      return;
    }
    const [above, below] = [rows.at(row.index - 1), rows.at(row.index + 1)];
    element.toggleAttribute('data-merge-row', columns.size > 0 && row.isRecord);
    for (const cell of element.querySelectorAll(':scope > .igx-grid__td')) {
      const column = cols.visible()[Number(cell.ariaColIndex) - viewport.firstAriaColumn];
      const merges = columns.has(column);
      const [continues, goesOn] = [
        merges && this.#areMerged(above, row, column),
        merges && this.#areMerged(row, below, column),
      ];
      const showsValue =
        (!continues || this.#isScrolledAway(row.index - 1)) && !(goesOn && this.#isScrolledAway(row.index));
      cell.toggleAttribute('data-merged', continues || goesOn);
      cell.toggleAttribute('data-merge-goes-on', goesOn);
      cell.toggleAttribute('data-merge-repeat', !showsValue);
    }
  }

  #isScrolledAway(index: number): boolean {
    const { rows, viewport } = this.needs;
    return (
      index >= rows.list().top && viewport.topInView(index) + HIDDEN_SHARE * viewport.rowHeight < viewport.topHeight
    );
  }

  #areMerged(upper: RowRef<T> | undefined, lower: RowRef<T> | undefined, column: ColumnState<T>): boolean {
    const { host, pending, rows } = this.needs;
    const { top, body } = rows.list();
    const isPlain = (row: RowRef<T> | undefined): row is RowRef<T> =>
      row?.kind === RowKind.Record && row.stored != null && !pending.isDeleted(row.sourceIndex);
    // Pinned rows are no neighbours of those that scroll.
    if (!isPlain(upper) || !isPlain(lower) || lower.index === top || lower.index === top + body) {
      return false;
    }
    const args = [this.#subjectOf(upper.sourceIndex), this.#subjectOf(lower.sourceIndex), column.field] as const;
    try {
      return column.mergingComparer ? column.mergingComparer(...args) : this.#strategy().comparer(...args);
    } catch (error) {
      host.report(
        `the cells of "${column.field}" could not be compared (${messageOf(error)}).`,
        'Correct the comparer.',
      );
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
