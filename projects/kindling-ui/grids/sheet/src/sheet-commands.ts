// This file and what it imports are loaded on demand. A bundler keeps whatever such a file takes from the rest of the
// library, also for apps that never load it. So it takes only what every grid has, and gets the rest as arguments.
import { ActiveCell, ColumnState, RowRef } from 'kindling-ui/grids/kernel';
import { BlockEdit, BlockTarget, MAX_CELLS, TargetReader, writeWithChoices } from 'kindling-ui/grids/paste';
import { fill, getOrCreate } from 'kindling-ui/internal';
import type { Direction, EditHistory } from './edit-history';
import { FillMode, FillTarget, SourceCell, continuation, copyOf, fillReader } from './fill-values';
import { SheetNeeds, SheetStrings } from './sheet-needs';
import { undoOrRedo } from './undo';

type Axis = 'rows' | 'columns';

/** Indexes of visible rows and columns, with both ends included. */
export interface CellRange {
  readonly rowStart: number;
  readonly rowEnd: number;
  readonly columnStart: number;
  readonly columnEnd: number;
}

/** Cells that are filled from those next to them. Both lists run in the direction of the fill. */
interface Line<T> {
  readonly sources: readonly ActiveCell<T>[];
  readonly targets: readonly ActiveCell<T>[];
}

function sourceAt<T>({ row, column }: ActiveCell<T>): SourceCell<T> {
  return { column, value: column.reader()(row.stored), record: row.stored };
}

/** The commands that change many cells. Each is one step, with the edit events, validation and read-only rules. */
export class SheetCommands<T> {
  constructor(
    private readonly parts: SheetNeeds<T>,
    private readonly history: EditHistory<T>,
    private readonly strings: () => SheetStrings,
  ) {}

  undoOrRedo(direction: Direction, event: Event): void {
    undoOrRedo({ parts: this.parts, history: this.history, strings: this.strings() }, direction, event);
  }

  clear(event: Event): void {
    const emptyLike = (before: unknown, { dataType, lookup }: ColumnState<T>): unknown =>
      typeof before === 'string' && dataType === 'string' && !lookup ? '' : null;
    if (this.#isInDraft()) {
      this.#typeIntoDraft(event, emptyLike);
      return;
    }
    this.#afterSaving(event, () => {
      const targets = this.#selectedCells().map((cells) => cells.map(({ row, column }) => ({ row, column, text: '' })));
      this.#write(event, targets, ({ column }, before) => ({ value: emptyLike(before, column) }));
    });
  }

  /** The value of the active cell, or what is being typed there, goes into all selected cells. */
  fillSelection(event: Event): void {
    const { navigation, editor, viewport } = this.parts;
    const active = navigation.activeCell();
    const draft = editor.draft();
    const cell = draft?.cell();
    viewport.view?.takeFocusBack();
    if (!active || this.#isInDraft() || (cell && !cell.prepareToSave())) {
      editor.finish(event);
      return;
    }
    const typed = draft && cell && { column: active.column, value: cell.value, record: draft.record() };
    // The active cell is written with the others, so that one undo takes all of them back.
    if (draft?.values().size === 0 && !draft.addition) {
      editor.cancel(event);
    }
    this.#afterSaving(event, () => {
      const filling = copyOf(this.parts, typed ?? sourceAt(active));
      const targets = this.#selectedCells().map((cells) => cells.map((each) => ({ ...each, ...filling })));
      this.#fill(event, targets);
    });
  }

  /** Copies the selection's first row down, or its first column across. With only one, it copies the one before it. */
  fillFromFirst(axis: Axis, event: Event): void {
    const active = this.parts.navigation.activeCell();
    const before = active && this.#cellBefore(active, axis);
    if (this.#isInDraft()) {
      if (before) {
        this.#copyIntoDraft(event, before);
      }
      return;
    }
    this.#afterSaving(event, () => {
      const lines = this.#linesOf(this.#selectedCells(), axis).map((cells): Line<T> => {
        const source = cells.length > 1 ? cells[0] : this.#cellBefore(cells[0], axis);
        return { sources: source ? [source] : [], targets: cells.filter((cell) => cell !== source) };
      });
      this.#fillLines(event, lines, 'copy', 1);
    });
  }

  /** Continues the values at the start of the selection over its rest. With no blank cell, the first one starts. */
  fillSeries(event: Event): void {
    this.#afterSaving(event, () => {
      const selected = this.#selectedCells();
      const lines = this.#linesOf(selected, selected.length > 1 ? 'rows' : 'columns').map((cells): Line<T> => {
        const firstBlank = cells.findIndex((cell) => copyOf(this.parts, sourceAt(cell)).text === '');
        const count = firstBlank < 0 ? 1 : firstBlank;
        return { sources: cells.slice(0, count), targets: cells.slice(count) };
      });
      this.#fillLines(event, lines, 'series', 1);
    });
  }

  /** For the fill handle. `whole` is `source` grown along one axis, and is selected afterwards. */
  extend(source: CellRange, whole: CellRange, mode: FillMode, event: Event): void {
    const { cols, rows, cellSelector } = this.parts;
    const axis = whole.rowStart === source.rowStart && whole.rowEnd === source.rowEnd ? 'columns' : 'rows';
    const direction = whole.rowStart < source.rowStart || whole.columnStart < source.columnStart ? -1 : 1;
    const columns = cols.visible().slice(whole.columnStart, whole.columnEnd + 1);
    const countRecords = ({ rowStart, rowEnd }: CellRange): number => rows.recordsBetween(rowStart, rowEnd).length;
    if (this.#isTooMany(countRecords(whole) * columns.length)) {
      return;
    }
    const between = Array.from({ length: whole.rowEnd - whole.rowStart + 1 }, (_, at) => rows.at(whole.rowStart + at));
    const cells = between.flatMap((row) => (row?.isRecord ? [columns.map((column) => ({ row, column }))] : []));
    const count = axis === 'rows' ? countRecords(source) : source.columnEnd - source.columnStart + 1;
    const lines = this.#linesOf(cells, axis)
      .map((line) => (direction > 0 ? line : line.toReversed()))
      .map((line) => ({ sources: line.slice(0, count), targets: line.slice(count) }));
    if (this.parts.settings.cellSelection === 'multiple') {
      cellSelector.clear();
      cellSelector.select([whole]);
      cellSelector.announceRange();
    }
    this.history.endStep();
    this.#fillLines(event, lines, mode, direction);
  }

  /** A command on one cell of an open edit is part of that edit. Saving it first would add a half-filled row. */
  #isInDraft(): boolean {
    return !!this.parts.editor.draft() && this.parts.cellSelector.isAtMostOneCell();
  }

  /** An editor that is open stays open. */
  #typeIntoDraft(event: Event, valueFor: (before: unknown, column: ColumnState<T>) => unknown): void {
    const { navigation, editor } = this.parts;
    const active = navigation.activeCell();
    const open = editor.draft()?.cell();
    const cell = open ?? (active && editor.open(active.row, active.column, event));
    cell?.offer(valueFor(cell.value, cell.column));
    if (!open) {
      editor.finishCell(event);
    }
  }

  #copyIntoDraft(event: Event, from: ActiveCell<T>): void {
    const { host, navigation, editor } = this.parts;
    const [active, draft] = [navigation.activeCell(), editor.draft()];
    if (!active || !draft) {
      return;
    }
    const record = from.row.trackId === active.row.trackId ? draft.record() : from.row.stored;
    const source = { column: from.column, value: from.column.reader()(record), record };
    const target = { ...active, ...copyOf(this.parts, source) };
    const reading = fillReader(this.parts, [[target]])(target, active.column.reader()(draft.record()), draft.record());
    if (reading.error === undefined) {
      this.#typeIntoDraft(event, () => reading.value);
    } else {
      draft.cell()?.problem.set(reading.error);
      host.announcement.set(reading.error);
    }
  }

  #afterSaving(event: Event, command: () => void): void {
    const { editor } = this.parts;
    const run = (): void => {
      this.history.endStep();
      command();
    };
    if (editor.leave(event)) {
      run();
    } else {
      editor.resumeLater(run);
    }
  }

  /** By row. Without a selection that holds the active cell, it is that cell alone. */
  #selectedCells(): ActiveCell<T>[][] {
    const { cols, rows, cellSelector, navigation } = this.parts;
    const active = navigation.activeCell();
    if (active && (cols.arrangement().hasLayouts || !cellSelector.columnsOf(active.row).has(active.column))) {
      return [[active]];
    }
    const selected = cellSelector.selectedRows();
    if (this.#isTooMany(selected.reduce((count, { columns }) => count + columns.length, 0))) {
      return [];
    }
    return selected.map(({ index, columns }) => {
      const row = rows.at(index) as RowRef<T>;
      return columns.map((column) => ({ row, column }));
    });
  }

  #isTooMany(count: number): boolean {
    const { host, formats } = this.parts;
    if (count > MAX_CELLS) {
      host.alert.set({ message: fill(this.strings().igx_sheet_too_many, formats.count(MAX_CELLS)) });
    }
    return count > MAX_CELLS;
  }

  /** The cells of each column, for a fill along the rows, or else those of each row. */
  #linesOf(cells: ActiveCell<T>[][], axis: Axis): ActiveCell<T>[][] {
    if (axis === 'columns') {
      return cells;
    }
    const byColumn = new Map<ColumnState<T>, ActiveCell<T>[]>();
    cells.flat().forEach((cell) => getOrCreate(byColumn, cell.column, (): ActiveCell<T>[] => []).push(cell));
    return [...byColumn.values()];
  }

  #cellBefore({ row, column }: ActiveCell<T>, axis: Axis): ActiveCell<T> | undefined {
    const { cols, rows } = this.parts;
    if (axis === 'columns') {
      const before = cols.visible()[column.visibleIndex - 1];
      return before && { row, column: before };
    }
    let above = rows.at(row.index - 1);
    while (above && !above.isRecord) {
      above = rows.at(above.index - 1);
    }
    return above && { row: above, column };
  }

  #fillLines(event: Event, lines: readonly Line<T>[], mode: FillMode, direction: 1 | -1): void {
    const byRow = new Map<RowRef<T>, FillTarget<T>[]>();
    for (const { sources, targets } of lines.filter((line) => line.sources.length > 0)) {
      const fillingAt = continuation(this.parts, sources.map(sourceAt), mode, direction);
      targets.forEach(({ row, column }, distance) => {
        const { text, source } = fillingAt(distance);
        getOrCreate(byRow, row, (): FillTarget<T>[] => []).push({ row, column, text, source });
      });
    }
    this.#fill(event, [...byRow.values()]);
  }

  #fill(event: Event, targets: FillTarget<T>[][]): void {
    const read = fillReader(this.parts, targets);
    const write = (): void => this.#write(event, targets, read);
    writeWithChoices(this.parts, { targets, read, write, tooLate: this.strings().igx_sheet_not_ready });
  }

  #write<Target extends BlockTarget<T>>(event: Event, targets: Target[][], read: TargetReader<T, Target>): void {
    const { host, formats } = this.parts;
    if (targets.length > 0) {
      const edit = new BlockEdit(this.parts, event, read);
      edit.run(targets);
      edit.showProblems(this.strings().igx_sheet_not_changed);
      host.announcement.set(fill(this.strings().igx_sheet_changed, formats.count(edit.writtenCount)));
    }
  }
}
