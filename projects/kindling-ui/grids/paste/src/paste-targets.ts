import {
  CellSelector,
  GridColumns,
  GridNavigation,
  GridPager,
  GridRows,
  GridSelectionRange,
  PastePolicy,
  PendingChanges,
  RecordStore,
  RowArranger,
  RowKind,
  RowRef,
} from 'kindling-ui/grids/kernel';
import { BlockTarget } from './block-edit';

export interface TargetNeeds<T> {
  readonly store: Pick<RecordStore<T>, 'set' | 'remote' | 'shape'>;
  readonly pending: Pick<PendingChanges<T>, 'isBatching'>;
  readonly cols: GridColumns<T>;
  readonly arranger: Pick<RowArranger<T>, 'arranged'>;
  readonly pager: Pick<GridPager<T>, 'paginator'>;
  readonly rows: Pick<GridRows<T>, 'at' | 'locate' | 'list' | 'recordsBetween'>;
  readonly cellSelector: Pick<CellSelector<T>, 'columnsOf' | 'selectedRows' | 'rectangles'>;
  readonly navigation: Pick<GridNavigation<T>, 'active' | 'activeCell'>;
  readonly features: { pastePolicy(): PastePolicy | undefined };
}

type Block = readonly string[][];

export interface Placement<T> {
  /** By row. */
  readonly targets: BlockTarget<T>[][];
  /** The rows to add, and the index of the record that they go under, or -1. */
  readonly newRows?: { readonly lines: BlockTarget<T>[][]; readonly parent: number };
  /** The texts that lie beyond the last row or column. */
  readonly leftOver: string[];
}

/** One value goes into all selected cells, unless they are too many. */
function fillSelection<T>(needs: TargetNeeds<T>, text: string, maxCells: number): Placement<T> | undefined {
  const { cellSelector, rows, cols, navigation } = needs;
  const active = navigation.activeCell();
  const isInSelection = active && cellSelector.columnsOf(active.row).has(active.column);
  const selected = isInSelection && !cols.arrangement().hasLayouts ? cellSelector.selectedRows() : [];
  if (selected.length === 0 || selected.reduce((count, { columns }) => count + columns.length, 0) > maxCells) {
    return undefined;
  }
  const targets = selected.map(({ index, columns }) => {
    const row = rows.at(index) as RowRef<T>;
    return columns.map((column) => ({ row, column, text }));
  });
  return { targets, leftOver: [] };
}

/** How often a block fits along one side of a selection, or NaN when it does not divide it. */
function timesAlong(selected: number, size: number): number {
  if (selected <= size) {
    return 1;
  }
  return selected % size === 0 ? selected / size : NaN;
}

/** The block as often as it fits into a range that it divides. */
function repeatOver<T>({ rows }: TargetNeeds<T>, block: Block, range: GridSelectionRange, maxCells: number): Block {
  const width = block[0].length;
  const down = timesAlong(rows.recordsBetween(range.rowStart, range.rowEnd).length, block.length);
  const across = timesAlong(Number(range.columnEnd) - Number(range.columnStart) + 1, width);
  const fits = down * block.length * across * width <= maxCells && block.every(({ length }) => length === width);
  if (!fits) {
    return block;
  }
  const lines = block.map((texts) => new Array<string[]>(across).fill(texts).flat());
  return new Array<Block>(down).fill(lines).flat();
}

/** Rows are added only at the true end: not before another page, or rows that a server has yet to send. */
function canAddRows<T>({ store, pending, pager, features }: TargetNeeds<T>, reachesEnd: boolean): boolean {
  const paginator = pager.paginator();
  const isLastPage =
    !paginator || (paginator.currentPage() + 1) * paginator.perPage >= (paginator.counter()?.() ?? Infinity);
  return (
    !!features.pastePolicy()?.addsRows && reachesEnd && isLastPage && (!store.remote()?.loader || pending.isBatching())
  );
}

/** A block goes from the corner of the selected range, down the records and across the visible columns. */
function spreadBlock<T>(needs: TargetNeeds<T>, given: Block, maxCells: number): Placement<T> {
  const { store, rows, cols, arranger, navigation, cellSelector, features } = needs;
  const active = navigation.active();
  const startsEmptySheet = features.pastePolicy()?.addsRows && arranger.arranged().length === 0;
  if (!active || !(navigation.activeCell() || startsEmptySheet)) {
    return { targets: [], leftOver: [] };
  }
  const range = cellSelector
    .rectangles()
    .findLast(
      ({ rowStart, rowEnd, columnStart, columnEnd }) =>
        active.row >= rowStart &&
        active.row <= rowEnd &&
        active.column >= Number(columnStart) &&
        active.column <= Number(columnEnd),
    );
  const repeats = range && features.pastePolicy()?.fillsRange && !cols.arrangement().hasLayouts;
  const block = repeats ? repeatOver(needs, given, range, maxCells) : given;
  const columns = cols.visible().slice(Number(range?.columnStart ?? active.column));
  let next = Math.max(0, range?.rowStart ?? active.row);
  const nextRecord = (): RowRef<T> | undefined => {
    for (let row = rows.at(next); row && row.kind !== RowKind.Placeholder; row = rows.at(next)) {
      next++;
      if (row.isRecord) {
        return row;
      }
    }
    return undefined;
  };
  const recordRows = block.flatMap(() => nextRecord() ?? []);
  const addsRows = block.length > recordRows.length && canAddRows(needs, next >= rows.list().count);
  const placed = block.slice(0, addsRows ? block.length : recordRows.length).map((texts, line) => {
    const row = recordRows[line] ?? next + line - recordRows.length;
    return texts.slice(0, columns.length).map((text, at) => ({ row, column: columns[at], text }));
  });
  const parent = store.set().parentOf(recordRows.at(-1)?.recordIndex ?? -1);
  return {
    targets: placed.slice(0, recordRows.length),
    newRows: addsRows ? { lines: placed.slice(recordRows.length), parent } : undefined,
    leftOver: block.flatMap((texts, line) => texts.slice(line < placed.length ? columns.length : 0).filter(Boolean)),
  };
}

/** Which text goes into which cell. */
export function findTargets<T>(needs: TargetNeeds<T>, block: Block, maxCells: number): Placement<T> {
  const isOneValue = block.length === 1 && block[0].length === 1;
  return (isOneValue ? fillSelection(needs, block[0][0], maxCells) : undefined) ?? spreadBlock(needs, block, maxCells);
}
