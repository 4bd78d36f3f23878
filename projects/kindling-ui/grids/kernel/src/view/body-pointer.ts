import { GridParts } from '../assembly/grid-parts';
import { GridRow } from '../handles/grid-row';
import { SelectionEffect } from '../selection/cell-selector';
import { Hit, hitOf, isInControl } from './hit-test';

/** The longest pause in a double click that systems commonly allow, in milliseconds. */
const DOUBLE_CLICK_TIME = 600;

function selectionEffectOf({ shiftKey, ctrlKey, metaKey }: MouseEvent): SelectionEffect {
  if (shiftKey) {
    return 'extend';
  }
  return ctrlKey || metaKey ? 'add' : 'replace';
}

/** What the mouse, pen and finger do in the rows. */
export class BodyPointer<T> {
  /** Where the button went down. Saving an edit may move the rows before the click arrives. */
  #pressed: Hit<T> | null = null;
  #wasRefused = false;
  /** A press that moved its own row away, by saving an edit. The rest of a double click still means that row. */
  #displaced?: { readonly hit: Hit<T>; readonly time: number };

  constructor(private readonly parts: GridParts<T>) {}

  onPointerDown(event: PointerEvent): void {
    if (this.#displaced && event.timeStamp - this.#displaced.time > DOUBLE_CLICK_TIME) {
      this.#displaced = undefined;
    }
    const hit = this.#hit(event);
    this.#pressed = null;
    this.#wasRefused = false;
    // A finger may be starting to scroll; its tap arrives as a click.
    if (!hit || event.pointerType === 'touch') {
      return;
    }
    this.#pressed = hit;
    this.#wasRefused = !this.#activate(hit, event);
    const { settings, editor, features } = this.parts;
    const isOnValue = hit.column && hit.row.isRecord && !isInControl(event.target as Element, hit.cellElement);
    const isFree = !this.#wasRefused && !this.#displaced && !editor.draft();
    if (event.button === 0 && isOnValue && isFree && settings.cellSelection === 'multiple') {
      const scroller = event.currentTarget as HTMLElement;
      features.cellDrags().forEach((drag) => drag(event, hit.cellElement as Element, scroller));
    }
  }

  /** An editor that cannot be left keeps its focus. */
  onMouseDown(event: MouseEvent): void {
    if (this.#wasRefused) {
      event.preventDefault();
    }
  }

  /** Focus came to a control in a cell, such as by Tab. */
  onFocusIn(event: FocusEvent): void {
    const hit = this.#hit(event);
    const { navigation } = this.parts;
    const isActive =
      hit && navigation.active()?.row === hit.row.index && (!hit.column || hit.column === navigation.activeColumn());
    if (hit && !isActive && !this.#pressed) {
      const reveal = !!hit.column && (event.target as Element).matches(':focus-visible');
      navigation.moveTo(hit.row, hit.column ?? this.#anyColumn, { event, reveal, selection: 'keep' });
    }
  }

  onClick(event: MouseEvent): void {
    const { settings, outputs, host, rows, rowSelector, viewport, editor } = this.parts;
    const [pressed, wasRefused] = [this.#pressed, this.#wasRefused];
    const target = event.target as Element;
    const hit = this.#hit(event);
    this.#pressed = null;
    this.#wasRefused = false;
    if (!hit || wasRefused || (pressed ? pressed.row.trackId !== hit.row.trackId : !this.#activate(hit, event))) {
      return;
    }
    const { row, column } = hit;
    const part = target.closest('.igx-grid__toggle, .igx-grid__selector, .igx-grid__group');
    const isInGroupControl = part?.matches('.igx-grid__group') && isInControl(target, part);
    if (part?.closest('igx-grid-row') === hit.rowElement && !isInGroupControl) {
      return part.matches('.igx-grid__selector')
        ? rowSelector.toggle(row, event)
        : row.setExpanded(!row.expanded, event);
    }
    if (!column || !row.isRecord) {
      return;
    }
    const wasEditing = row.cell(column).editMode;
    viewport.reveal(rows.locate(row), column.visibleIndex);
    if (settings.selectRowOnClick && !wasEditing && !isInControl(target, hit.cellElement)) {
      rowSelector.click(row, event);
    }
    outputs.cellClick.emit({ cell: row.cell(column), event, owner: host.owner });
    outputs.rowClick.emit({ row, event, owner: host.owner });
    if (row.inEditMode && !wasEditing) {
      editor.open(row, column, event);
    }
  }

  onDoubleClick(event: MouseEvent): void {
    const { row, column } = this.#hit(event) ?? {};
    this.#displaced = undefined;
    if (row?.isRecord && column && !(event.target as Element).closest('.igx-grid__toggle')) {
      this.parts.editor.open(row, column, event);
      this.parts.outputs.doubleClick.emit({ cell: row.cell(column), event, owner: this.parts.host.owner });
    }
  }

  /** The keyboard's menu key sends its event to the grid itself, and means the active cell. */
  onContextMenu(event: MouseEvent): void {
    const target = event.target === event.currentTarget ? this.parts.navigation.activeCell() : this.#hit(event);
    const row = GridRow.of(this.parts, target?.row);
    const column = target?.column;
    this.#pressed = null;
    if (row?.isRecord && column) {
      this.parts.outputs.contextMenu.emit({ cell: row.cell(column), row, event, owner: this.parts.host.owner });
    }
  }

  /** No click may follow, as after a drag. */
  onKeyDown(): void {
    this.#pressed = null;
    this.#displaced = undefined;
  }

  get #anyColumn(): NonNullable<Hit<T>['column']> {
    return this.parts.cols.visible()[this.parts.navigation.active()?.column ?? 0];
  }

  #hit(event: Event): Hit<T> | null {
    const hit = hitOf(this.parts, event.target as Element);
    const first = this.#displaced?.hit;
    const isSameSpot =
      event instanceof MouseEvent && hit && first?.row.index === hit.row.index && first.column === hit.column;
    return isSameSpot ? { ...hit, row: first.row } : hit;
  }

  /** Nothing scrolls while a button is down, or the click would land on another cell. */
  #activate(hit: Hit<T>, event: MouseEvent): boolean {
    const { rows, cellSelector, navigation, editor } = this.parts;
    const { row, column } = hit;
    const keeps =
      !column ||
      (event.button !== 0 && cellSelector.columnsOf(row).has(column)) ||
      (event.target as Element).closest('.igx-grid__toggle');
    const selection = keeps ? 'keep' : selectionEffectOf(event);
    const isDone = navigation.moveTo(row, column ?? this.#anyColumn, { event, reveal: false, selection });
    if (isDone && selection === 'extend') {
      cellSelector.announceRange();
    }
    if (isDone && rows.locate(row) !== row.index) {
      this.#displaced = { hit, time: event.timeStamp };
    }
    if (!isDone) {
      editor.resumeLater(() => (this.#wasRefused = !this.#activate(hit, event)));
    }
    return isDone;
  }
}
