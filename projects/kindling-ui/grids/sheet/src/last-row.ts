import { computed } from '@angular/core';
import { BlankRow, ColumnState, Draft, MoveRequest, RowKind, RowRef, hitOf } from 'kindling-ui/grids/kernel';
import { SheetNeeds } from './sheet-needs';

export function isBlankRow<T>(row: RowRef<T> | number | undefined): row is RowRef<T> & { kind: RowKind.Blank } {
  return typeof row === 'object' && row.kind === RowKind.Blank;
}

/** Rows are added only at the true end: not before another page, or among the rows that a server sends. */
export function takesNewRows<T>({ store, locks, pending, pager }: SheetNeeds<T>): boolean {
  const paginator = pager.paginator();
  const isLastPage =
    !paginator || (paginator.currentPage() + 1) * paginator.perPage >= (paginator.counter()?.() ?? Infinity);
  return isLastPage && !locks.isGridLocked() && (!store.remote()?.loader || pending.isBatching());
}

/** Whether the grid would open an editor for this key, in a record's cell. */
function startsEdit<T>(event: KeyboardEvent, { dataType }: ColumnState<T>): boolean {
  const { key, ctrlKey, altKey, metaKey } = event;
  // AltGr arrives as Ctrl and Alt together.
  const isCharacter = [...key].length === 1 && ctrlKey === altKey && !metaKey;
  const copiesFromAbove = key.toLowerCase() === 'd' && (ctrlKey || metaKey);
  const isTyped = isCharacter && (key === ' ') === (dataType === 'boolean');
  return isTyped || copiesFromAbove || event.isComposing || ['F2', 'Dead', 'Process'].includes(key);
}

/** The empty row at the end of a sheet. Typing in it opens a new row in its place, which then takes that key. */
export class LastRow<T> {
  readonly look = computed((): BlankRow<T> | undefined => {
    const label = this.label();
    const column = label && takesNewRows(this.needs) && this.#editableFrom(0);
    return column ? { label, column } : undefined;
  });

  #line?: Draft<T> | null;

  /** `label` is undefined for a sheet without such a row. */
  constructor(
    private readonly needs: SheetNeeds<T>,
    private readonly label: () => string | undefined,
  ) {
    needs.navigation.beforeMove.add((move) => this.#noteMove(move));
    needs.editor.ended.add(() => this.#noteEnd());
  }

  /** On an element around the rows, so that the new row is there before the grid's own listeners run. */
  listen(view: HTMLElement, scroller: HTMLElement, signal: AbortSignal): void {
    const { host, navigation } = this.needs;
    const onKeydown = (event: KeyboardEvent): void => {
      const column = event.target === scroller && isBlankRow(navigation.activeRow()) && navigation.activeColumn();
      if (column && startsEdit(event, column)) {
        host.runInZone(() => this.#begin(column, event));
      }
    };
    const onDoubleClick = (event: MouseEvent): void => {
      const { row, column } = hitOf(this.needs, event.target as Element) ?? {};
      if (isBlankRow(row) && column) {
        host.runInZone(() => this.#begin(column, event, true));
      }
    };
    view.addEventListener('keydown', onKeydown, { capture: true, signal });
    view.addEventListener('dblclick', onDoubleClick, { signal });
  }

  /** Tab from the last editor of the last line saves it, and goes to the next line. Tells whether it did. */
  tabToNextLine(event: KeyboardEvent): boolean {
    const { cols, rows, viewport, navigation, editor } = this.needs;
    const [from, draft] = [navigation.activeCell(), editor.draft()];
    const { top, body } = rows.list();
    const blank = rows.at(top + body - 1);
    const isLastLine = from?.row.index === top + body - 2 && (!draft?.isRowEdit || draft.addition?.isLast);
    if (!from || !isLastLine || !isBlankRow(blank) || viewport.view?.hasEditorStop(event.target as Element, 1)) {
      return false;
    }
    const after = cols.visible().slice(from.column.visibleIndex + 1);
    const next = (): ColumnState<T> | undefined => after.find((column) => editor.canEdit(from.row, column));
    if (next()) {
      return false;
    }
    const goOn = (): void => {
      // The value that was just entered may have made a later cell editable.
      const column = next();
      if (column) {
        editor.open(from.row, column, event);
      } else {
        navigation.moveTo(blank, this.#editableFrom(0) ?? from.column, { event });
      }
    };
    if (editor.finishCell(event)) {
      goOn();
    } else {
      editor.resumeLater(goOn);
    }
    return true;
  }

  #editableFrom(index: number): ColumnState<T> | undefined {
    return this.needs.cols.visible().find((column, at) => at >= index && column.editable);
  }

  /** What is typed under a column that takes nothing goes to the next one that does. */
  #begin(given: ColumnState<T>, event: Event, opensEditor = false): void {
    const { cols, rows, navigation, editor, adder } = this.needs;
    const row = editor.leave(event) && adder.beginLast(event) ? rows.at(editor.rowIndex()) : undefined;
    if (row) {
      this.#line = editor.draft();
      const columns = [...cols.visible().slice(given.visibleIndex), ...cols.visible()];
      const column = columns.find((each) => editor.canEdit(row, each)) ?? given;
      navigation.moveTo(row, column, { event });
      if (opensEditor) {
        editor.open(row, column, event);
      }
    }
  }

  #noteMove({ row, event }: MoveRequest<T>): void {
    const { arranger, pager, cellSelector } = this.needs;
    if (isBlankRow(row)) {
      // The line that was just saved may have begun a new page.
      pager.turnTo(arranger.arranged().length - 1);
      // Delete would otherwise clear the cells that the user has left.
      if (!(event as KeyboardEvent | undefined)?.shiftKey) {
        cellSelector.clear();
      }
    }
  }

  /** An offer to show a line that is in plain sight would only cover the next one. */
  #noteEnd(): void {
    const { rows, adder } = this.needs;
    const key = this.#line?.addedKey;
    this.#line = null;
    if (key !== undefined && rows.indexOf(key) >= 0) {
      adder.added.set(null);
    }
  }
}
