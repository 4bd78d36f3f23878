import { PendingTasks, Signal, computed } from '@angular/core';
import { InvalidCells } from 'kindling-ui/grids/invalid-cells';
import { CellType, GridFeature, anyCase, injectParts, stringsOf } from 'kindling-ui/grids/kernel';
import { SHEET_STRINGS } from 'kindling-ui/grids/sheet/strings';
import { KeyMap, Untyped, toBoolean } from 'kindling-ui/internal';
import { Direction, EditHistory } from './edit-history';
import { HeldRows } from './held-rows';
import { LastRow } from './last-row';
import type { SheetCommands } from './sheet-commands';
import { SheetMoves } from './sheet-moves';
import { SheetNeeds, SheetStrings } from './sheet-needs';

/** An app's own entry in the context menu of `igxSheet`. */
export interface ISheetMenuItem<T = Untyped> {
  /** The text of the menu item. */
  label: string;
  /** Shows the item, but keeps the user from choosing it. */
  disabled?: boolean;
  /** It gets the cell that the menu was opened on. */
  action(cell: CellType<T>): void;
}

export type SheetMenuItems<T = Untyped> =
  readonly ISheetMenuItem<T>[] | ((cell: CellType<T>) => readonly ISheetMenuItem<T>[]);

export interface SheetOptions {
  menuItems(): SheetMenuItems | null | undefined;
  hasNewRow(): boolean;
  /** A new value forgets what can be undone. */
  historyScope(): unknown;
}

/** All that `igxSheet` adds to one grid. */
export class Sheet<T> {
  readonly strings: Signal<SheetStrings>;
  readonly lastRow: LastRow<T>;
  readonly moves: SheetMoves<T>;
  readonly history: EditHistory<T>;
  readonly heldRows: HeldRows<T>;
  readonly invalidCells: InvalidCells<T>;
  readonly keyMaps: GridFeature<T>['keyMaps'];
  /** Set while the grid has a view. */
  openMenu?: () => void;

  #commands?: SheetCommands<T>;

  constructor(
    readonly parts: SheetNeeds<T>,
    readonly options: SheetOptions,
  ) {
    this.strings = computed(() => stringsOf(parts.host, SHEET_STRINGS));
    this.lastRow = new LastRow(parts, () => (options.hasNewRow() ? this.strings().igx_sheet_new_row : undefined));
    this.moves = new SheetMoves(parts, this.lastRow);
    this.history = new EditHistory(parts, () => options.historyScope());
    this.heldRows = new HeldRows(parts);
    this.invalidCells = new InvalidCells(parts, this.heldRows);

    const shared: KeyMap = anyCase({
      'Ctrl+D': (event) => this.run('fillFromFirst', 'rows', event),
      'Ctrl+R': (event) => this.run('fillFromFirst', 'columns', event),
      'Ctrl+Enter': (event) => this.run('fillSelection', event),
    });
    const undoKeys: KeyMap = anyCase({
      'Ctrl+Z': (event) => this.#undoOrRedo('undo', event),
      'Ctrl+Y': (event) => this.#undoOrRedo('redo', event),
      'Ctrl+Shift+Z': (event) => this.#undoOrRedo('redo', event),
    });
    const clear = (event: Event): void => this.run('clear', event);
    this.keyMaps = {
      editing: { ...this.moves.whileEditing, ...shared, ...undoKeys },
      header: undoKeys,
      row: {
        ...this.moves.onRows,
        ...shared,
        ...undoKeys,
        Delete: clear,
        Backspace: clear,
        Space: (event) => this.#toggleBoolean(event),
        'Shift+F10': () => this.openMenu?.(),
      },
    };
  }

  can(direction: Direction): boolean {
    const { locks, pending } = this.parts;
    const { transactions } = pending;
    const inBatch = direction === 'undo' ? transactions.canUndo : transactions.canRedo;
    return inBatch || (!pending.isBatching() && !locks.isGridLocked() && this.history.has(direction));
  }

  /** A failed download is tried again by the next command, which also tells the user. */
  async loadCommands(): Promise<void> {
    const loaded = await import('./sheet-commands').catch(() => undefined);
    this.#commands ??= loaded && new loaded.SheetCommands(this.parts, this.history, this.strings);
  }

  run<Name extends keyof SheetCommands<T>>(name: Name, ...args: Parameters<SheetCommands<T>[Name]>): void {
    const { host, navigation } = this.parts;
    const runIn = (commands: SheetCommands<T>): void => Reflect.apply(commands[name], commands, args);
    if (this.#commands) {
      runIn(this.#commands);
      return;
    }
    const target = navigation.active();
    host.injector.get(PendingTasks).run(async () => {
      await this.loadCommands();
      // If the user has moved on meanwhile, it would change other cells than they chose.
      if (this.#commands && navigation.active() === target) {
        runIn(this.#commands);
      } else {
        host.alert.set({ message: this.strings().igx_sheet_not_ready });
      }
    });
  }

  /** An editor that was typed in keeps these keys for its own text. */
  #undoOrRedo(direction: Direction, event: Event): boolean {
    const isForGrid = !this.parts.editor.draft()?.changedCount;
    if (isForGrid) {
      this.run('undoOrRedo', direction, event);
    }
    return isForGrid;
  }

  #toggleBoolean(event: Event): boolean {
    const { texts, navigation, editor } = this.parts;
    const active = navigation.activeCell();
    const cell = active?.column.dataType === 'boolean' ? editor.open(active.row, active.column, event) : null;
    if (cell) {
      cell.offer(texts.booleanLike(!toBoolean(cell.value), cell.value));
      editor.finishCell(event);
    }
    return !!cell;
  }
}

/** By grid, for the components that show a sheet. */
export const sheets = new WeakMap<object, Sheet<Untyped>>();

export function injectSheet(): Sheet<Untyped> {
  return sheets.get(injectParts('igxSheet')) as Sheet<Untyped>;
}
