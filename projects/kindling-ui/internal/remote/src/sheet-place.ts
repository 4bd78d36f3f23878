import { isSameKey } from 'kindling-ui/internal';
import { sourceStringsOf } from './source-strings';

const HEADER_ROW = -1;

interface Row {
  readonly key: unknown;
  readonly isRecord: boolean;
  readonly isPlaceholder: boolean;
}

interface Alert {
  readonly message: string;
}

interface PlaceNeeds<R extends Row> {
  readonly host: {
    readonly alert: { set(alert: Alert): void; update(change: (alert: Alert | null) => Alert | null): void };
    strings(): object;
    when(isReady: () => boolean, work: () => void): void;
  };
  readonly features: { editPolicy(): { readonly holdsRowsStill: boolean } | undefined };
  readonly editor: { draft(): unknown };
  readonly rows: { at(index: number): R | undefined; locate(row: R): number };
  readonly viewport: { renderedRange(): { readonly start: number; readonly end: number } };
  readonly cellSelector: { clear(): void };
  readonly navigation: {
    active(): unknown;
    chosenRow(): R | number | undefined;
    activeRow(): R | undefined;
    activeColumn(): object | undefined;
    keepPlaceAt(row: R | undefined): void;
    moveTo(row: R | number, column: object, activation: { reveal: boolean }): boolean;
  };
}

/** In a sheet, any key writes into the active cell. So when a source's answer moves rows, no other row may take it over. */
export class SheetPlace<R extends Row> {
  /** Set after a save, since the user has not asked for the rows to be loaded again. */
  tellsOfMoves = false;

  /** The record that the active cell waits for in the header, for as long as the user does not move on. */
  #left?: { readonly row: R; readonly position: unknown };
  #alert?: Alert;

  constructor(private readonly needs: PlaceNeeds<R>) {}

  /** Resolves when the user has finished typing. Undefined when there is nothing to wait for. */
  typing(): Promise<void> | undefined {
    const { host, features, editor } = this.needs;
    return features.editPolicy()?.holdsRowsStill && editor.draft()
      ? new Promise<void>((resolve) => host.when(() => !editor.draft(), resolve)).then(() => this.typing())
      : undefined;
  }

  /** `show` puts an answer into the rows. */
  keepThrough(show: () => void): void {
    const { features, navigation, rows, viewport } = this.needs;
    if (!features.editPolicy()?.holdsRowsStill) {
      show();
      return;
    }
    const { start, end } = viewport.renderedRange();
    const before = Array.from({ length: end - start }, (_, offset) => rows.at(start + offset));
    const owner = this.#owner();
    navigation.keepPlaceAt(owner);
    show();
    const hasMoved = before.some((row, offset) => {
      const now = rows.at(start + offset);
      return row?.isRecord && now && !now.isPlaceholder && !isSameKey(row.key, now.key);
    });
    if (owner && rows.locate(owner) < 0 && !navigation.activeRow()?.isPlaceholder) {
      this.#leave(owner);
    } else if (this.#goBack() || hasMoved) {
      this.#tellOfMoves();
    }
  }

  /** The record of the active cell, also while it is not loaded. */
  #owner(): R | undefined {
    const { navigation } = this.needs;
    const shown = navigation.activeRow();
    const row = shown?.isPlaceholder ? navigation.chosenRow() : shown;
    return typeof row === 'object' && row.isRecord ? row : undefined;
  }

  #leave(row: R): void {
    const { host, navigation, cellSelector } = this.needs;
    if (this.#moveTo(HEADER_ROW)) {
      cellSelector.clear();
      this.#left = { row, position: navigation.active() };
    }
    host.alert.set((this.#alert = { message: sourceStringsOf(host).igx_source_row_left }));
  }

  #goBack(): boolean {
    const { navigation, rows } = this.needs;
    const left = this.#left;
    return !!left && left.position === navigation.active() && rows.locate(left.row) >= 0 && this.#moveTo(left.row);
  }

  #moveTo(row: R | number): boolean {
    const { navigation } = this.needs;
    const column = navigation.activeColumn();
    return !!column && navigation.moveTo(row, column, { reveal: false });
  }

  /** It takes the place of no other message, and not of the one that says why the active cell is in the header. */
  #tellOfMoves(): void {
    const { host, navigation } = this.needs;
    if (this.#left?.position !== navigation.active()) {
      const last = this.#alert;
      this.#alert = this.tellsOfMoves ? { message: sourceStringsOf(host).igx_source_rows_moved } : undefined;
      host.alert.update((alert) => (alert && alert !== last ? alert : (this.#alert ?? null)));
    }
  }
}
