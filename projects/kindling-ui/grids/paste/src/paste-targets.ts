import { ColumnState, GridSelectionRange, RowKind, RowRef } from 'kindling-ui/grids/kernel';
import { BlockTarget } from './block-edit';
import { PasteNeeds } from './paste-needs';

/** The most cells that one paste or command may change. */
export const MAX_CELLS = 500_000;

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
function fillSelection<T>(needs: PasteNeeds<T>, text: string): Placement<T> | undefined {
  const { cellSelector, rows, cols, navigation } = needs;
  const active = navigation.activeCell();
  const isInSelection = active && cellSelector.columnsOf(active.row).has(active.column);
  const selected = isInSelection && !cols.arrangement().hasLayouts ? cellSelector.selectedRows() : [];
  if (selected.length === 0 || selected.reduce((count, { columns }) => count + columns.length, 0) > MAX_CELLS) {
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
function repeatOver<T>({ rows }: PasteNeeds<T>, block: Block, range: GridSelectionRange): Block {
  const width = block[0].length;
  const down = timesAlong(rows.recordsBetween(range.rowStart, range.rowEnd).length, block.length);
  const across = timesAlong(Number(range.columnEnd) - Number(range.columnStart) + 1, width);
  const fits = down * block.length * across * width <= MAX_CELLS && block.every(({ length }) => length === width);
  if (!fits) {
    return block;
  }
  const lines = block.map((texts) => new Array<string[]>(across).fill(texts).flat());
  return new Array<Block>(down).fill(lines).flat();
}

/** A block goes from the corner of the selected range, down the records and across the visible columns. */
function spreadBlock<T>(needs: PasteNeeds<T>, given: Block): Placement<T> {
  const { store, rows, cols, arranger, navigation, cellSelector, features } = needs;
  const active = navigation.active();
  const takesRows = features.pastePolicy()?.addsRows;
  const startsRow = takesRows && (arranger.arranged().length === 0 || navigation.activeRow()?.kind === RowKind.Blank);
  if (!active || !(navigation.activeCell() || startsRow)) {
    return { targets: [], leftOver: [] };
  }
  const isWithin = (index: number, start: number, end: number): boolean => index >= start && index <= end;
  const isAround = ({ rowStart, rowEnd, columnStart, columnEnd }: GridSelectionRange): boolean =>
    isWithin(active.row, rowStart, rowEnd) && isWithin(active.column, Number(columnStart), Number(columnEnd));
  const range = cellSelector.rectangles().findLast(isAround);
  const repeats = range && features.pastePolicy()?.fillsRange && !cols.arrangement().hasLayouts;
  const block = repeats ? repeatOver(needs, given, range) : given;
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
  // Rows that are pinned at the bottom stand under the empty row, and are not meant.
  const isOnBlank = rows.at(next)?.kind === RowKind.Blank;
  next = isOnBlank ? rows.list().count : next;
  const recordRows = block.flatMap(() => nextRecord() ?? []);
  const addsRows = block.length > recordRows.length && takesRows && next >= rows.list().count;
  const parent = store.set().parentOf(recordRows.at(-1)?.recordIndex ?? -1);
  return placeBlock(
    block,
    columns,
    recordRows,
    addsRows ? { start: next - Number(!!features.blankRow()), parent } : undefined,
  );
}

/** The first lines go to `rows`. With `added`, the others go to new rows, from the index `start`. */
export function placeBlock<T>(
  block: Block,
  columns: readonly ColumnState<T>[],
  rows: readonly RowRef<T>[],
  added?: { readonly start: number; readonly parent: number },
): Placement<T> {
  const placed = (added ? block : block.slice(0, rows.length)).map((texts, line) => {
    const row = rows[line] ?? (added?.start ?? 0) + line - rows.length;
    return texts.slice(0, columns.length).map((text, at) => ({ row, column: columns[at], text }));
  });
  return {
    targets: placed.slice(0, rows.length),
    newRows: added && { lines: placed.slice(rows.length), parent: added.parent },
    leftOver: block.flatMap((texts, line) => texts.slice(line < placed.length ? columns.length : 0).filter(Boolean)),
  };
}

/** Which text goes into which cell. */
export function findTargets<T>(needs: PasteNeeds<T>, block: Block): Placement<T> {
  const isOneValue = block.length === 1 && block[0].length === 1;
  return (isOneValue ? fillSelection(needs, block[0][0]) : undefined) ?? spreadBlock(needs, block);
}
