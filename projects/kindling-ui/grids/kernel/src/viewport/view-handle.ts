import { ColumnSlot } from '../columns/arrangement';

/** What the features need from the rendered grid. There is none on the server, or while a child grid is out of view. */
export interface ViewHandle<T> {
  /** Renders with the next change detection. */
  repaint(): void;
  /** Renders this grid alone, at once. */
  render(): void;
  measure(): void;
  /** A row was scrolled to, so what is around the grid should show it too. */
  revealed(rowIndex: number, column: number): void;
  /** A row's element, or with a visible index one of its cells. */
  elementAt(rowIndex: number, column?: number): HTMLElement | undefined;
  headerOf(column: number): HTMLElement | undefined;
  /** How wide columns would have to be to show their header and rendered cells. 0 while the grid is hidden. */
  contentWidths(slots: readonly ColumnSlot<T>[], byHeaderOnly?: boolean): number[];

  focus(): void;
  focusEditor(selectsText?: boolean): void;
  /** For an editor that had focus, and has been rendered anew in another column. */
  restoreEditorFocus(): void;
  /** The control of the active cell, in a row under the headers. */
  focusHeaderControl(): void;
  /** The first or last button of the row overlay. */
  focusRowActions(direction: 1 | -1): void;
  /** Moves focus from an editor or the row overlay, which are about to go, to the grid. */
  takeFocusBack(): void;
  /** Whether a press or focus is within the open edit, or goes to a row, which ends the edit by moving the active cell. */
  handlesLeaving(event: Event): boolean;
  /** Whether Tab has another control to go to within the open editor. */
  hasEditorStop(from: Element, direction: 1 | -1): boolean;
}
