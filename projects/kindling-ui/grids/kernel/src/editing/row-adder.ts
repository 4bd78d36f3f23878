import { signal, untracked } from '@angular/core';
import { isSameKey, misuse, withField } from 'kindling-ui/internal';
import { IGridEditEventArgs } from '../event-args';
import { isCancelled } from '../host/hooks';
import { Needs, Outputs } from '../host/needs';
import { rowDataArgs } from '../records/grid-writer';
import { RowRef } from '../rows/row-ref';
import { Addition } from './edit-session';

declare const ngDevMode: unknown;

type AdderNeeds<T> = Needs<
  T,
  | 'settings'
  | 'outputs'
  | 'host'
  | 'store'
  | 'locks'
  | 'pending'
  | 'writer'
  | 'newKeys'
  | 'cols'
  | 'expansion'
  | 'rows'
  | 'viewport'
  | 'navigation'
  | 'editor'
>;

/** Emits `rowAdd`, and returns the record as its handlers have left it, or null when one cancelled. */
export function askToAdd<T>(outputs: Outputs<T, 'rowAdd'>, args: IGridEditEventArgs<T>): T | null {
  const adding = { ...args, rowData: args.newValue, data: args.newValue };
  if (isCancelled(outputs.rowAdd, adding)) {
    return null;
  }
  return adding.rowData === args.newValue ? adding.data : adding.rowData;
}

/** The row in which a person fills in a new record. */
export class RowAdder<T> {
  /** The record that was just added, for as long as the grid offers to show it. */
  readonly added = signal<{ readonly key: unknown } | null>(null);

  constructor(private readonly needs: AdderNeeds<T>) {}

  get isEnabled(): boolean {
    const { settings, locks } = this.needs;
    return settings.rowEditable && !!settings.primaryKey && !locks.isGridLocked();
  }

  /** What each row that a person adds starts from. `parent` is the index of the record that it stands under, or -1. */
  newRecord(parent: number): Pick<Addition<T>, 'key' | 'record'> {
    const { settings, store, writer, newKeys } = this.needs;
    const { primaryKey } = settings;
    const made = (settings.newRecord?.(store.set().at(parent)) ?? {}) as T;
    // The 0 or '' with which a class starts is no key.
    const ownKey = primaryKey && store.keyOf()(made);
    const key = ownKey && store.indexOf(ownKey) < 0 ? ownKey : newKeys.next();
    const record = primaryKey ? withField(made, primaryKey, key) : made;
    return { key, record: writer.withParent(record, parent) };
  }

  /** Under the row with a key; with `null` at the top, and with none under the first row in view. */
  beginAt(key: unknown, asChild = false): void {
    untracked(() => {
      const { store, rows, viewport } = this.needs;
      const index = key == null ? -1 : rows.uncover(store.indexOf(key));
      if (index < 0 && (key != null || asChild)) {
        throw misuse(
          'igx-grid',
          `no visible row has the key ${String(key)}.`,
          'Pass the key of a row that no filter hides.',
        );
      }
      this.begin(rows.at(key === undefined ? viewport.firstInView().row : index), asChild);
    });
  }

  begin(given: RowRef<T> | undefined, asChild = false, event?: Event): void {
    untracked(() => {
      const { host, locks, editor } = this.needs;
      if (!this.isEnabled) {
        if ((typeof ngDevMode === 'undefined' || ngDevMode) && !locks.isGridLocked()) {
          host.report('rows can be added only with row editing.', 'Set rowEditable and primaryKey.');
        }
      } else if (editor.leave(event)) {
        this.#openRow(given?.isRecord ? given : undefined, asChild, event);
      } else {
        editor.resumeLater(() => this.begin(given, asChild, event));
      }
    });
  }

  /** Opens a row after all others, without an editor. It needs no `rowEditable`. Tells whether it did. */
  beginLast(event: Event): boolean {
    return this.#start(-1, { after: undefined, isLast: true }, event);
  }

  #openRow(after: RowRef<T> | undefined, asChild: boolean, event?: Event): void {
    const { store, pending, cols, rows, navigation, editor } = this.needs;
    const parent = !after || asChild ? (after?.recordIndex ?? -1) : store.set().parentOf(after.recordIndex);
    if (!pending.isDeleted(parent) && this.#start(parent, { after }, event)) {
      const row = rows.at(editor.rowIndex());
      const column = row && cols.visible().find((each) => editor.canEdit(row, each));
      if (row && !(column && editor.open(row, column, event))) {
        navigation.focusCell(row, cols.visible()[0]);
      }
    }
  }

  #start(parent: number, place: Pick<Addition<T>, 'after' | 'isLast'>, event?: Event): boolean {
    const { store, editor } = this.needs;
    // A save may give the parent its real key while the row is being typed.
    const parentKey = store.events.followKey(parent < 0 ? undefined : store.set().keys.keyAt(parent));
    const addition: Addition<T> = {
      ...this.newRecord(parent),
      ...place,
      get parentKey() {
        return parentKey();
      },
      save: (args) => this.#save(addition, args),
    };
    this.added.set(null);
    return editor.startAdding(addition, event);
  }

  #save(addition: Addition<T>, args: IGridEditEventArgs<T>): T | null {
    const { settings, outputs, host, store, writer, expansion, navigation, editor } = this.needs;
    let record = askToAdd(outputs, args);
    if (!record || editor.draft()?.addition !== addition) {
      return null;
    }
    // Data that arrived meanwhile may have taken the generated key.
    if (isSameKey(store.keyOf()(record), addition.key) && store.indexOf(addition.key) >= 0) {
      record = withField(record, settings.primaryKey ?? '', null);
    }
    const [[key, added]] = writer.addAll([record], addition.parentKey, [addition.key]);
    Object.assign(args, { rowKey: key, rowID: key, primaryKey: key });
    if (addition.parentKey !== undefined) {
      expansion.put([addition.parentKey], true);
    }
    navigation.keepPlaceAt(addition.after);
    this.added.set({ key });
    host.announcement.set(host.strings().igx_grid_snackbar_addrow_label);
    outputs.rowAdded.emit(rowDataArgs(host.owner, key, added));
    return store.recordOf(key) ?? added;
  }
}
