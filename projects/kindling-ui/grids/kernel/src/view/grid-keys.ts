import { SortingDirection } from 'kindling-ui/core';
import { KeyMap, handleKey, keyName } from 'kindling-ui/internal';
import { GridParts } from '../assembly/grid-parts';
import { ColumnState } from '../columns/column-state';
import { EditKeys } from '../editing/edit-keys';
import { IGridKeydownEventArgs } from '../event-args';
import { GridRow } from '../handles/grid-row';
import { isCancelled } from '../host/hooks';
import { CellCursor } from '../navigation/cell-cursor';
import { HEADER_ROW } from '../viewport/cell-position';

/** With Shift, each of these also stretches the selection. */
function withShift(keys: KeyMap): KeyMap {
  const shifted = Object.entries(keys).map(([name, action]) => [name.replace(/[^+]+$/, 'Shift+$&'), action]);
  return { ...keys, ...Object.fromEntries(shifted) };
}

/** Letters arrive in either case, by Shift and Caps Lock. */
export function anyCase(keys: KeyMap): KeyMap {
  const lower = Object.entries(keys).map(([name, action]) => [
    name.replace(/\b[A-Z]$/, (key) => key.toLowerCase()),
    action,
  ]);
  return { ...keys, ...Object.fromEntries(lower) };
}

/** What the keys do, by where the active cell is. */
export class GridKeys<T> {
  readonly editing: EditKeys<T>;
  readonly #cursor: CellCursor<T>;

  readonly #everywhere: KeyMap = {
    ...withShift({
      ArrowUp: (event) => this.#cursor.along(-1, event),
      ArrowDown: (event) => this.#cursor.along(1, event),
      ArrowLeft: (event) => this.#cursor.across(-1, event),
      ArrowRight: (event) => this.#cursor.across(1, event),
      Home: (event) => this.#cursor.toEdge(-1, event),
      End: (event) => this.#cursor.toEdge(1, event),
      'Ctrl+ArrowLeft': (event) => this.#cursor.toEdge(-1, event),
      'Ctrl+ArrowRight': (event) => this.#cursor.toEdge(1, event),
      'Ctrl+ArrowUp': (event) => this.#cursor.toEnd(-1, event),
      'Ctrl+ArrowDown': (event) => this.#cursor.toEnd(1, event),
      'Ctrl+Home': (event) => this.#cursor.toEnd(-1, event, true),
      'Ctrl+End': (event) => this.#cursor.toEnd(1, event, true),
      PageUp: (event) => this.#cursor.page(-1, event),
      PageDown: (event) => this.#cursor.page(1, event),
      // Taken everywhere: the browser would scroll the active cell out of view.
      Space: () => undefined,
    }),
    ...anyCase({
      'Ctrl+Z': () => this.editing.undoOrRedo('undo'),
      'Ctrl+Y': () => this.editing.undoOrRedo('redo'),
      'Ctrl+Shift+Z': () => this.editing.undoOrRedo('redo'),
    }),
    // Most keyboards have the plus on the key for = and Shift.
    'Alt++': (event) => this.#addRow(false, event),
    'Alt+=': (event) => this.#addRow(false, event),
    'Alt+Shift++': (event) => this.#addRow(true, event),
    'Alt+Shift+=': (event) => this.#addRow(true, event),
  };

  readonly #onRows: KeyMap = {
    ...anyCase({ 'Ctrl+A': (event) => this.#selectAll(event) }),
    Enter: (event) => this.editing.openActive(event) || this.#toggleRow(undefined, event),
    F2: (event) => this.editing.openActive(event),
    Space: (event) => this.#selectRow(event),
    'Shift+Space': (event) => this.#selectRow(event),
    'Alt+ArrowRight': (event) => this.#toggleRow(true, event),
    'Alt+ArrowDown': (event) => this.#toggleRow(true, event),
    'Alt+ArrowLeft': (event) => this.#toggleRow(false, event),
    'Alt+ArrowUp': (event) => this.#toggleRow(false, event),
  };

  readonly #onHeaders: KeyMap = {
    ...anyCase({ 'Ctrl+A': (event) => this.parts.rowSelector.toggleAll(event) }),
    Enter: () => this.#toggleGroup() || this.parts.sorter.cycle(this.#column),
    Space: (event) => this.#selectColumn(event) || this.#toggleGroup() || this.parts.sorter.cycle(this.#column),
    'Shift+Space': (event) => this.#selectColumn(event),
    'Ctrl+ArrowUp': () => this.parts.sorter.toggle(this.#column, SortingDirection.Asc),
    'Ctrl+ArrowDown': () => this.parts.sorter.toggle(this.#column, SortingDirection.Desc),
    'Shift+ArrowLeft': () => this.#change(() => this.parts.mover.step(this.#column, -1)),
    'Shift+ArrowRight': () => this.#change(() => this.parts.mover.step(this.#column, 1)),
    'Ctrl+Shift+ArrowLeft': () => this.#change(() => this.parts.resizer.step(this.#column, -1)),
    'Ctrl+Shift+ArrowRight': () => this.#change(() => this.parts.resizer.step(this.#column, 1)),
    'Alt+Enter': () => this.#column.resizable && this.#change(() => this.parts.resizer.autosize(this.#column)),
    'Alt+Shift+ArrowRight': () => this.parts.headerGrouper()?.setGrouped(this.#column, true),
    'Alt+Shift+ArrowLeft': () => this.parts.headerGrouper()?.setGrouped(this.#column, false),
    'Alt+ArrowRight': () => this.#toggleGroup(true),
    'Alt+ArrowDown': () => this.#toggleGroup(true),
    'Alt+ArrowLeft': () => this.#toggleGroup(false),
    'Alt+ArrowUp': () => this.#toggleGroup(false),
  };

  readonly #underHeaders: KeyMap = {
    Enter: () => this.parts.viewport.view?.focusHeaderControl(),
    F2: () => this.parts.viewport.view?.focusHeaderControl(),
  };

  constructor(private readonly parts: GridParts<T>) {
    this.editing = new EditKeys(parts);
    this.#cursor = new CellCursor(parts);
  }

  /** For a key that was pressed on the grid itself. */
  onGridKey(event: KeyboardEvent): void {
    const { viewport, navigation, editor } = this.parts;
    const row = navigation.active()?.row;
    const headerRow = this.parts.features.headerRows()[HEADER_ROW - 1 - (row ?? 0)];
    const installed = (place: 'row' | 'header' | 'editing'): KeyMap[] =>
      this.parts.features.keyMaps().map((keys) => keys[place] ?? {});
    const maps = [
      ...(editor.draft() ? [...installed('editing'), this.editing.whileEditing] : []),
      ...(row === HEADER_ROW ? [...installed('header'), this.#onHeaders] : []),
      ...(headerRow ? [headerRow.keys, this.#underHeaders] : []),
      ...(row !== undefined && row >= 0 ? [...installed('row'), this.#onRows] : []),
      this.#everywhere,
    ];
    if (
      this.editing.isForInputMethod(event) ||
      (maps.some((keys) => keys[keyName(event)]) && !this.#isAllowed(event))
    ) {
      return;
    }
    if (maps.some((keys) => handleKey(event, keys))) {
      return;
    }
    if (headerRow && event.key.length === 1 && !event.ctrlKey && !event.metaKey) {
      // The browser then types the character into the input.
      viewport.view?.focusHeaderControl();
    } else {
      this.editing.typeOver(event);
    }
  }

  /** For a key that was pressed in an editor, and that the editor had no use for. */
  onEditorKey(event: KeyboardEvent, cell: Element): void {
    const isComposing = this.editing.isForInputMethod(event);
    // The grid itself may stand in a pop-up or an expanded panel, which does not count. Nor does the cell of an expanded row.
    const hasPopup =
      event.key !== 'Tab' &&
      cell.contains((event.target as Element).closest('[aria-expanded=true]:not([role=gridcell]), .igx-overlay'));
    const maps = [...this.parts.features.keyMaps().map((keys) => keys.editing ?? {}), this.editing.whileEditing];
    const isForGrid = !isComposing && !hasPopup && !event.defaultPrevented && maps.some((keys) => keys[keyName(event)]);
    if (isForGrid && this.#isAllowed(event)) {
      maps.some((keys) => handleKey(event, keys));
    }
  }

  get #column(): ColumnState<T> {
    return this.parts.navigation.activeColumn() ?? this.parts.cols.visible()[0];
  }

  #isAllowed(event: KeyboardEvent): boolean {
    const { navigation, handles } = this.parts;
    const { gridKeydown } = this.parts.outputs;
    const active = navigation.active();
    const row = navigation.activeRow();
    const cell = navigation.activeCell();
    const args: IGridKeydownEventArgs = {
      targetType: navigation.tagOf(active?.row ?? HEADER_ROW),
      target: cell ? handles.cell(cell.row, cell.column) : row ? handles.row(row) : this.#column,
      event,
      cancel: false,
      owner: this.parts.host.owner,
    };
    return !active || !isCancelled(gridKeydown, args);
  }

  /** Changes the active column, and keeps it in view. */
  #change(work: () => void): void {
    work();
    this.parts.viewport.reveal(-1, this.#column.visibleIndex);
  }

  #addRow(asChild: boolean, event: KeyboardEvent): boolean {
    const { store, navigation, adder } = this.parts;
    const row = navigation.activeRow();
    if (adder.isEnabled) {
      adder.begin(row, asChild && store.shape.isTree, event);
    }
    return adder.isEnabled;
  }

  #selectAll(event: KeyboardEvent): void {
    return this.parts.settings.cellSelection === 'multiple'
      ? this.parts.cellSelector.selectAll()
      : this.parts.rowSelector.toggleAll(event);
  }

  #selectRow(event: KeyboardEvent): void {
    const row = this.parts.navigation.activeRow();
    if (row) {
      this.parts.rowSelector.toggle(row, event);
    }
  }

  #selectColumn(event: KeyboardEvent): boolean {
    const canSelect = this.parts.columnSelector.canSelect(this.#column);
    if (canSelect) {
      this.parts.columnSelector.choose(this.#column, event);
    }
    return canSelect;
  }

  /** Enter toggles group rows only, and the arrows any row. */
  #toggleRow(expanded: boolean | undefined, event: KeyboardEvent): boolean {
    const row = GridRow.of(this.parts, this.parts.navigation.activeRow());
    if (row && (row.isGroupByRow || expanded !== undefined)) {
      // It may only stand in for a record under it, to which expanding it would return.
      this.parts.navigation.keepPlaceAt(row);
      row.setExpanded(expanded ?? !row.expanded, event);
    }
    // Alt with a side arrow would otherwise leave the page.
    return expanded !== undefined || !!row?.isGroupByRow;
  }

  #toggleGroup(expanded?: boolean): boolean {
    const isCollapsed = this.#column.isCollapsed();
    if (isCollapsed !== undefined) {
      this.#column.setExpanded(expanded ?? isCollapsed);
    }
    return isCollapsed !== undefined;
  }
}
