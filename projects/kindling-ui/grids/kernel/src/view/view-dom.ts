import { ElementRef, inject } from '@angular/core';
import { GridParts } from '../assembly/grid-parts';
import { ColumnSlot } from '../columns/arrangement';
import { shownRows } from './hit-test';

const FOCUSABLE = ':is(a[href], button, input, select, textarea, [contenteditable], [tabindex]):not(:disabled)';

/** What Tab would stop at, in order. */
export function tabStopsIn(element: Element | null | undefined): HTMLElement[] {
  return [...(element?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? [])].filter(
    (each) => each.tabIndex >= 0 && each.getClientRects().length > 0,
  );
}

function isOutsideClientArea(element: Element, { clientX, clientY }: MouseEvent): boolean {
  const { left, top } = element.getBoundingClientRect();
  const x = clientX - left - element.clientLeft;
  return x < 0 || x >= element.clientWidth || clientY - top >= element.clientHeight;
}

/** Finds and focuses this grid's own elements, never those of a grid nested in it. */
export abstract class ViewDom<T> {
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  #lastEditorFocus?: Element | null;

  constructor(protected readonly parts: GridParts<T>) {}

  /** What is to get focus may not be rendered yet. */
  abstract render(): void;

  get scroller(): HTMLElement {
    return this.element.firstElementChild as HTMLElement;
  }

  /** It lies at the start of the content, and is as tall as the theme's rows. */
  protected get ruler(): HTMLElement {
    return this.scroller.firstElementChild as HTMLElement;
  }

  rowElements(): HTMLElement[] {
    return [...this.scroller.querySelectorAll<HTMLElement>(':scope > * > igx-grid-row, :scope > * > * > igx-grid-row')];
  }

  elementAt(rowIndex: number, column?: number): HTMLElement | undefined {
    const row = this.rowElements().find((element) => shownRows.get(element)?.index === rowIndex);
    return column === undefined ? row : this.#cellIn(row, column);
  }

  header(): HTMLElement {
    return this.scroller.querySelector('igx-grid-header') ?? this.scroller;
  }

  /** A column's own header, not that of its group. */
  headerOf(column: number): HTMLElement | undefined {
    return [...this.header().querySelectorAll<HTMLElement>(`.igx-grid__th${this.#at(column)}`)].at(-1);
  }

  /** Lets the browser lay the cells out at their natural width, all at once, and puts them back. */
  protected naturalWidths(slots: readonly ColumnSlot<T>[], byHeaderOnly: boolean): number[] {
    const rows = byHeaderOnly ? [] : this.rowElements();
    const cells = slots.map(({ index }) =>
      [this.headerOf(index), ...rows.map((row) => this.#cellIn(row, index))].filter((cell) => !!cell),
    );
    cells.flat().forEach((cell) => cell.classList.add('igx-grid__measured'));
    // offsetWidth is rounded, and ignores any scaling around the grid.
    const widths = cells.map((column) =>
      Math.max(0, ...column.map(({ offsetWidth }) => offsetWidth && offsetWidth + 1)),
    );
    cells.flat().forEach((cell) => cell.classList.remove('igx-grid__measured'));
    return widths;
  }

  focus(): void {
    this.scroller.focus({ preventScroll: true });
  }

  focusEditor(selectsText = false): void {
    this.render();
    const focused = this.#enterEditor();
    if (selectsText && (focused instanceof HTMLInputElement || focused instanceof HTMLTextAreaElement)) {
      focused.select();
    }
  }

  restoreEditorFocus(): void {
    const { activeElement, body } = this.element.ownerDocument;
    if (this.#lastEditorFocus?.isConnected === false && activeElement === body) {
      this.#enterEditor();
    }
  }

  focusHeaderControl(): void {
    this.render();
    const stops = tabStopsIn(this.header().querySelector(':scope > * > .igx-grid__td--active'));
    const input = stops.find((stop) => stop instanceof HTMLInputElement);
    (input ?? stops[0])?.focus({ preventScroll: true });
  }

  focusRowActions(direction: 1 | -1): void {
    this.render();
    const stop = tabStopsIn(this.#rowOverlay()).at(direction > 0 ? 0 : -1);
    stop?.focus({ preventScroll: true });
  }

  takeFocusBack(): void {
    if (
      this.editingCell()?.contains(this.#focused) ||
      (!this.parts.editor.draft()?.cell() && this.#rowOverlay()?.contains(this.#focused))
    ) {
      this.focus();
    }
  }

  handlesLeaving(event: Event): boolean {
    const path = event.composedPath();
    // On the scroller itself, that is focus coming back from the editor, or a press on a scrollbar.
    if (path[0] === this.scroller) {
      return event.type === 'focusin' || (event instanceof MouseEvent && isOutsideClientArea(this.scroller, event));
    }
    const inside = [...this.rowElements(), this.#editControls()];
    return inside.some((element) => element && path.includes(element));
  }

  hasEditorStop(from: Element, direction: 1 | -1): boolean {
    const stops = tabStopsIn(this.editingCell());
    const at = stops.indexOf(from as HTMLElement);
    return at >= 0 && at + direction in stops;
  }

  editingCell(): HTMLElement | undefined {
    return this.rowElements()
      .map((row) => row.querySelector<HTMLElement>(':scope > .igx-grid__td--editing'))
      .find((cell) => !!cell);
  }

  get #focused(): Element | null {
    return (this.element.getRootNode() as Document | ShadowRoot).activeElement;
  }

  /** Gives what has focus then. */
  #enterEditor(): Element | null {
    const cell = this.editingCell();
    if (!cell?.contains(this.#focused)) {
      (tabStopsIn(cell)[0] ?? this.scroller).focus({ preventScroll: true });
    }
    this.#lastEditorFocus = cell && this.#focused;
    return this.#focused;
  }

  /** What a feature shows beside the open edit. */
  #editControls(): Element | null {
    return this.element.querySelector(':scope > .igx-grid__edit-controls');
  }

  #rowOverlay(): Element | null | undefined {
    return this.#editControls()?.querySelector(':scope > [role=group]');
  }

  #cellIn(row: Element | undefined, column: number): HTMLElement | undefined {
    return row?.querySelector<HTMLElement>(`:scope > .igx-grid__td${this.#at(column)}`) ?? undefined;
  }

  #at(column: number): string {
    return `[aria-colindex="${column + this.parts.viewport.firstAriaColumn}"]`;
  }
}
