import { KeyMap } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { Needs } from '../host/needs';
import { ActiveCell } from '../navigation/grid-navigation';
import { RowRef } from '../rows/row-ref';

type EditKeysNeeds<T> = Needs<
  T,
  'settings' | 'host' | 'pending' | 'cols' | 'rows' | 'viewport' | 'navigation' | 'editor' | 'features'
>;

/** The code that browsers give a key that an input method is handling. */
const IME_KEY_CODE = 229;

/** The keys that start, end and move an edit. */
export class EditKeys<T> {
  /** While something is being edited, whether focus is in the editor or on the grid. */
  readonly whileEditing: KeyMap = {
    Enter: (event) => this.#confirm(event),
    F2: (event) => this.#closeCell(event),
    Escape: (event) => this.needs.editor.stepBack(event),
    Tab: (event) => this.#tab(1, event),
    'Shift+Tab': (event) => this.#tab(-1, event),
  };

  constructor(private readonly needs: EditKeysNeeds<T>) {}

  /** Safari ends a composition before the keydown of its Enter, which it marks with the key code alone. */
  isForInputMethod(event: KeyboardEvent): boolean {
    return event.isComposing || event.keyCode === IME_KEY_CODE || event.key === 'Process';
  }

  /** Tells whether the active cell can be edited. */
  openActive(event: Event): boolean {
    const target = this.needs.navigation.activeCell();
    return !!target && !!this.needs.editor.open(target.row, target.column, event);
  }

  /** A character starts an edit and replaces the value, as in a spreadsheet. */
  typeOver(event: KeyboardEvent): void {
    const { navigation, editor, viewport, features } = this.needs;
    const target = navigation.activeCell();
    // AltGr arrives as Ctrl and Alt together.
    const isCharacter =
      [...event.key].length === 1 && event.key !== ' ' && event.ctrlKey === event.altKey && !event.metaKey;
    if (!target || !isCharacter) {
      return;
    }
    const isBuiltIn = this.hasBuiltInInput(target.column);
    const takesText = isBuiltIn || (features.editPolicy()?.typesIntoTemplates && target.column.dataType !== 'boolean');
    const cell = takesText && editor.open(target.row, target.column, event);
    if (cell && isBuiltIn) {
      cell.type(event.key);
      event.preventDefault();
    }
    if (cell) {
      viewport.view?.focusEditor(!isBuiltIn);
    }
  }

  /** For Ctrl+Z and Ctrl+Y. Tells whether the grid takes those keys. */
  undoOrRedo(direction: 'undo' | 'redo'): boolean {
    const { settings, host, pending, editor } = this.needs;
    const { transactions } = pending;
    const isPossible = !editor.draft() && (direction === 'undo' ? transactions.canUndo : transactions.canRedo);
    if (isPossible) {
      transactions[direction]();
      host.announcement.set(direction === 'undo' ? host.strings().igx_grid_undone : host.strings().igx_grid_redone);
    }
    return isPossible || settings.batchEditing;
  }

  hasBuiltInInput(column: ColumnState<T>): boolean {
    return !(column.cellEditorTemplate ?? column.templateFor('editor')) && column.dataType !== 'boolean';
  }

  #closeCell(event: KeyboardEvent): boolean {
    const { editor } = this.needs;
    const isOpen = !!editor.draft()?.cell();
    if (isOpen) {
      editor.finishCell(event);
    }
    return isOpen;
  }

  /** In a row edit with no open cell, Enter opens the active one if it can, and else saves the row. */
  #confirm(event: KeyboardEvent): boolean {
    const { editor } = this.needs;
    const target = event.target as Element;
    const isOwnKey =
      target.matches('button:not([role=combobox]), a[href]') ||
      (target.matches('textarea') && !target.matches('.igx-grid__editor'));
    if (!isOwnKey && (editor.draft()?.cell() || !this.openActive(event))) {
      editor.finish(event);
    }
    return !isOwnKey;
  }

  #tab(direction: 1 | -1, event: KeyboardEvent): boolean {
    const { editor, navigation, viewport } = this.needs;
    const from = navigation.activeCell();
    if (!from || viewport.view?.hasEditorStop(event.target as Element, direction)) {
      return false;
    }
    // Chosen before saving, which may move this row elsewhere.
    const later = this.#nextCell(from, direction);
    const goOn = (): void => {
      // The saved value may have locked or unlocked other cells.
      const column = this.nextInRow(from.row, direction, from.column);
      const isStillFree = !later || this.needs.editor.canEdit(later.row, later.column);
      const next = column ? { row: from.row, column } : isStillFree ? later : this.#nextCell(from, direction);
      if (next) {
        editor.open(next.row, next.column, event);
      } else if (editor.draft()) {
        viewport.view?.focusRowActions(direction);
      }
    };
    if (editor.finishCell(event)) {
      goOn();
    } else {
      editor.resumeLater(goOn);
    }
    return true;
  }

  #nextCell(from: ActiveCell<T>, direction: 1 | -1): ActiveCell<T> | undefined {
    const { rows, editor } = this.needs;
    const inRow = this.nextInRow(from.row, direction, from.column);
    if (inRow || editor.draft()?.isRowEdit) {
      return inRow && { row: from.row, column: inRow };
    }
    for (let row = rows.at(rows.locate(from.row) + direction); row; row = rows.at(row.index + direction)) {
      const column = this.nextInRow(row, direction);
      if (column) {
        return { row, column };
      }
    }
    return undefined;
  }

  /** The next column that can be edited, after a column or from the row's edge. */
  nextInRow(row: RowRef<T>, direction: 1 | -1, from?: ColumnState<T>): ColumnState<T> | undefined {
    const { cols, editor } = this.needs;
    const columns = direction > 0 ? cols.visible() : cols.visible().toReversed();
    return columns.slice(from ? columns.indexOf(from) + 1 : 0).find((column) => editor.canEdit(row, column));
  }
}
