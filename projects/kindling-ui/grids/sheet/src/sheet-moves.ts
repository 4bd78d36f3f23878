import { ActiveCell, CellCursor, MoveRequest, RowKind, RowRef } from 'kindling-ui/grids/kernel';
import { KeyMap } from 'kindling-ui/internal';
import { LastRow, isBlankRow } from './last-row';
import { SheetNeeds } from './sheet-needs';

/** Enter is theirs, as it is without a sheet. */
const TAKES_ENTER = 'button:not([role=combobox]), a[href], textarea:not(.igx-grid__editor)';

/** The arrows are their only way to choose. */
const TAKES_ARROWS = 'select, [type=radio], [type=range], [role=slider], [role=radio]';

function isKey(event: Event | undefined, key: string): boolean {
  return (event as KeyboardEvent | undefined)?.key === key;
}

/** Where Enter, Tab and the arrows go in a sheet. */
export class SheetMoves<T> {
  readonly whileEditing: KeyMap = {
    Enter: (event) => this.#enter(1, event),
    'Shift+Enter': (event) => this.#enter(-1, event),
    'Alt+Enter': (event) => this.#breakLine(event),
    Tab: (event) => this.#noteTab() || this.lastRow.tabToNextLine(event),
    'Shift+Tab': () => this.#noteTab(),
    F2: () => this.keepArrowsInEditor(),
    ArrowUp: (event) => this.#leaveByArrow(event, () => this.#cursor.along(-1, event)),
    ArrowDown: (event) => this.#leaveByArrow(event, () => this.#cursor.along(1, event)),
    ArrowLeft: (event) => this.#leaveByArrow(event, () => this.#cursor.across(-1, event)),
    ArrowRight: (event) => this.#leaveByArrow(event, () => this.#cursor.across(1, event)),
  };

  readonly onRows: KeyMap = {
    Enter: (event) => this.#enter(1, event),
    'Shift+Enter': (event) => this.#enter(-1, event),
    Tab: (event) => this.#tab(1, event),
    'Shift+Tab': (event) => this.#tab(-1, event),
  };

  readonly #cursor: CellCursor<T>;
  /** The cell where a run of Tabs began. */
  #runStart?: ActiveCell<T>;
  /** Whether the open edit began by typing or by Tab, so that the arrows end it. */
  #arrowsLeave = false;

  constructor(
    private readonly needs: SheetNeeds<T>,
    private readonly lastRow: LastRow<T>,
  ) {
    this.#cursor = new CellCursor(needs);
    needs.navigation.beforeMove.add((move) => this.#noteMove(move));
    needs.outputs.cellEditEnter.subscribe(({ event }) => {
      this.#arrowsLeave = !!event && !(event instanceof MouseEvent) && !isKey(event, 'F2');
    });
  }

  /** From now on the arrows move the caret. It tells whether they did not before. */
  keepArrowsInEditor(): boolean {
    const didLeave = this.#arrowsLeave && !!this.needs.editor.draft()?.cell();
    this.#arrowsLeave = false;
    return didLeave;
  }

  /** The active cell, when it is a record's or in the empty last row. */
  #from(): ActiveCell<T> | undefined {
    const { navigation } = this.needs;
    const [row, column] = [navigation.activeRow(), navigation.activeColumn()];
    return isBlankRow(row) && column ? { row, column } : navigation.activeCell();
  }

  #noteMove({ row, column, event }: MoveRequest<T>): void {
    const staysInRow = typeof row === 'object' && row.trackId === this.#runStart?.row.trackId;
    if (!staysInRow || (!isKey(event, 'Tab') && column !== this.needs.navigation.activeColumn())) {
      this.#runStart = undefined;
    }
  }

  /** It leaves the key to the grid, which opens the next editor. */
  #noteTab(): false {
    this.#runStart ??= this.needs.navigation.activeCell();
    return false;
  }

  /** At either end of the row, Tab leaves the grid. */
  #tab(direction: 1 | -1, event: KeyboardEvent): boolean {
    const { cols, navigation } = this.needs;
    const from = this.#from();
    const column = from && cols.visible()[from.column.visibleIndex + direction];
    if (from && column) {
      this.#noteTab();
      navigation.moveTo(from.row, column, { event });
    }
    return !!column;
  }

  #enter(direction: 1 | -1, event: KeyboardEvent): boolean {
    const { navigation, editor } = this.needs;
    const from = this.#from();
    if (!from || (event.target as Element).matches(TAKES_ENTER)) {
      return false;
    }
    const start = this.#runStart?.column;
    const column = start && start.visibleIndex >= 0 ? start : from.column;
    const draft = editor.draft();
    const addsNext = direction > 0 && !!draft?.addition && !draft.addition.isLast && draft.changedCount > 0;
    // Chosen before saving, so that new data cannot put another row there.
    const next = this.#recordAfter(from.row.index, direction);
    const goOn = (): void => {
      if (addsNext) {
        this.#addUnderAdded(event);
        return;
      }
      const target = next ?? this.#onNextPage(direction) ?? navigation.activeRow();
      if (target) {
        navigation.moveTo(target, column, { event });
      }
    };
    if (editor.leave(event)) {
      goOn();
    } else {
      editor.resumeLater(goOn);
    }
    return true;
  }

  #addUnderAdded(event: Event): void {
    const { store, rows, navigation, adder } = this.needs;
    const added = adder.added();
    adder.begin((added && rows.at(rows.uncover(store.indexOf(added.key)))) ?? navigation.activeRow(), false, event);
  }

  #recordAfter(index: number, direction: 1 | -1): RowRef<T> | undefined {
    const { rows } = this.needs;
    let row = rows.at(index + direction);
    while (row && !row.isRecord && row.kind !== RowKind.Placeholder && row.kind !== RowKind.Blank) {
      row = rows.at(row.index + direction);
    }
    return row;
  }

  /** Staying on the page's last row would let the next value overwrite this one. */
  #onNextPage(direction: 1 | -1): RowRef<T> | undefined {
    const { arranger, pager, rows } = this.needs;
    const [start, end] = pager.range();
    const place = direction > 0 ? end : start - 1;
    if (place < 0 || place >= arranger.arranged().length) {
      return undefined;
    }
    pager.turnTo(place);
    const { top, body } = rows.list();
    return this.#recordAfter(direction > 0 ? top - 1 : top + body, direction);
  }

  #leaveByArrow(event: KeyboardEvent, move: () => void): boolean {
    const { editor } = this.needs;
    const cell = editor.draft()?.cell();
    if (!cell || !this.#arrowsLeave || (event.target as Element).matches(TAKES_ARROWS)) {
      return false;
    }
    move();
    // At the edge of the grid there is nowhere to go. Text that cannot be saved needs the arrows to be corrected.
    if (editor.draft()?.cell() === cell && !editor.finishCell(event)) {
      this.#arrowsLeave = false;
    }
    return true;
  }

  /** Shift+Enter does this in other grids. */
  #breakLine({ target }: KeyboardEvent): boolean {
    const hasLines = target instanceof HTMLTextAreaElement;
    if (hasLines) {
      target.setRangeText('\n', target.selectionStart, target.selectionEnd, 'end');
      target.dispatchEvent(new Event('input', { bubbles: true }));
    }
    return hasLines;
  }
}
