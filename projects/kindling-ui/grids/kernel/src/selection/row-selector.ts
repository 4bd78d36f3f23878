import { computed, signal, untracked } from '@angular/core';
import { fieldPatch, fill, keySetOf, memo } from 'kindling-ui/internal';
import { RowKind } from '../data/entries';
import { Group } from '../data/group';
import { CheckState, KeySet, Mark } from '../data/key-set';
import { RowIndexes, keepIndexes } from '../data/row-indexes';
import { IRowSelectionEventArgs } from '../event-args';
import { isCancelled } from '../host/hooks';
import { Needs } from '../host/needs';
import { RecordLoader } from '../records/remote-records';
import { RowRef } from '../rows/row-ref';

type RowSelectorNeeds<T> = Needs<
  T,
  'settings' | 'outputs' | 'host' | 'store' | 'pending' | 'filterer' | 'pipeline' | 'arranger' | 'rows'
>;

/** The selected rows. They are held by key, so they stay selected through sorting, filtering and new data. */
export class RowSelector<T> {
  readonly selectedKeys = computed(() => this.#keysOf(this.#selection()));

  /** Of the rows that pass the filter. */
  readonly counts = computed(() => this.#countIn(undefined));

  readonly #selection = signal(KeySet.EMPTY);
  readonly #marks = computed(() => this.#marksOf(this.#selection()));
  /** Where a range with Shift starts. */
  #anchor?: RowRef<T>;
  #emitted?: unknown[];

  constructor(private readonly needs: RowSelectorNeeds<T>) {
    needs.store.events.rekeyed.add((key, newKey) => this.#rekey(key, newKey));
    needs.store.events.removed.add((keys) => this.#drop(keys));
  }

  get isMultiple(): boolean {
    return this.needs.settings.rowSelection === 'multiple' || this.needs.settings.rowSelection === 'multipleCascade';
  }

  get showsSelectors(): boolean {
    return this.needs.settings.rowSelection !== 'none' && !this.needs.settings.hideRowSelectors;
  }

  stateOf(row: RowRef<T>): CheckState {
    const marks = this.#marks();
    if (marks && row.isGroupByRow) {
      return this.#stateFrom(this.#countIn(row.groupRow));
    }
    const mark = marks && row.isRecord ? marks[row.recordIndex] : Mark.Unset;
    return mark === Mark.Partly ? 'mixed' : mark === Mark.In;
  }

  /** For apps. In a cascade, the filter that was last asked for decides which parents are selected. */
  settledKeys(): unknown[] {
    if (this.needs.settings.rowSelection === 'multipleCascade' && !this.#selection().isBlank) {
      this.needs.pipeline.current();
    }
    return this.selectedKeys();
  }

  headState(): CheckState {
    return this.#marks() ? this.#stateFrom(this.counts()) : false;
  }

  /** For the `selectedRows` input. What a two-way binding hands back is already in place. */
  bind(keys: readonly unknown[] | null | undefined): void {
    if (keys !== this.#emitted || keys?.length !== untracked(this.selectedKeys).length) {
      this.#selection.set(KeySet.EMPTY.withKeys(keys ?? [], true));
    }
  }

  /** By API, which asks no `rowSelectionChanging`. */
  setKeys(keys: readonly unknown[], selected: boolean, clearOthers = false): void {
    untracked(() => {
      const set = this.needs.store.set();
      const indexes = keys.map((key) => set.keys.indexOf(key));
      const absent = keys.filter((_, at) => indexes[at] < 0);
      const base = (clearOthers ? KeySet.EMPTY : this.#selection()).withKeys(absent, selected);
      this.#apply(this.#with(base, Uint32Array.from(indexes.filter((index) => index >= 0)), selected));
    });
  }

  setAll(selected: boolean, onlyFiltered: boolean): void {
    untracked(() => {
      const isWhole = !onlyFiltered || !this.needs.filterer.test();
      const rows = onlyFiltered ? this.needs.arranger.matching() : null;
      if (!selected && isWhole) {
        this.#apply(KeySet.EMPTY);
      } else if (!this.setOnServer(undefined, selected)) {
        this.#apply(this.#with(this.#selection(), rows, selected));
      }
    });
  }

  /** By API, for a group of a data source or all its rows. Tells whether there is such a source. */
  setOnServer(group: Group<T> | undefined, selected: boolean): boolean {
    this.#remote?.withKeys(group, (keys) => this.#apply(this.#selection().withKeys(keys, selected)));
    return !!this.#remote;
  }

  /** A checkbox or Space: with Shift, all rows from the last one. */
  toggle(row: RowRef<T>, event: MouseEvent | KeyboardEvent): void {
    if (!(event.shiftKey && this.#extendTo(row, event))) {
      this.select(row, this.stateOf(row) !== true, event);
    }
  }

  /** A click on the row itself, which selects it alone. */
  click(row: RowRef<T>, event: MouseEvent): void {
    const hasModifier = event.ctrlKey || event.metaKey || event.shiftKey;
    return hasModifier ? this.toggle(row, event) : this.select(row, true, event, KeySet.EMPTY);
  }

  toggleAll(event: Event): void {
    this.needs.pipeline.current();
    if (this.isMultiple && !this.#toggleOnServer(undefined, event)) {
      this.#request(this.#with(this.#selection(), this.needs.arranger.matching(), this.headState() !== true), event);
    }
  }

  select(row: RowRef<T>, selected: boolean, event?: Event, base = this.#selection()): void {
    if (row.isGroupByRow && this.isMultiple && this.#toggleOnServer(row.groupRow, event)) {
      return;
    }
    const isRecord = row.kind === RowKind.Record && !this.needs.pending.isDeleted(row.recordIndex);
    const rows = row.isGroupByRow && this.isMultiple ? row.groupRow?.rows : isRecord && Uint32Array.of(row.recordIndex);
    if (rows && this.needs.settings.rowSelection !== 'none') {
      this.#anchor = row;
      this.#request(this.#with(this.isMultiple ? base : KeySet.EMPTY, rows, selected), event);
    }
  }

  get #remote(): RecordLoader<T>['selection'] {
    return this.needs.store.remote()?.loader?.selection;
  }

  #toggleOnServer(group: Group<T> | undefined, event?: Event): boolean {
    this.#remote?.withKeys(group, (keys) => {
      const selection = this.#selection();
      this.#request(selection.withKeys(keys, !keys.every((key) => selection.has(key))), event);
    });
    return !!this.#remote;
  }

  #countIn(group: Group<T> | undefined): { selectedCount: number; totalCount: number } {
    return (
      this.#remote?.count(group, this.#selection()) ??
      this.#countAmong(group?.rows ?? this.needs.arranger.matchingInAnyOrder(), this.#marks())
    );
  }

  #extendTo(row: RowRef<T>, event: Event): boolean {
    const { rows, store } = this.needs;
    const from = this.#anchor && this.isMultiple ? rows.locate(this.#anchor) : -1;
    if (this.#anchor && this.isMultiple && store.remote()?.loader?.unloaded?.refusesRange(from, rows.locate(row))) {
      return true;
    }
    if (from >= 0) {
      this.#request(this.#with(this.#selection(), rows.recordsBetween(from, rows.locate(row)), true), event);
    }
    return from >= 0;
  }

  #with(base: KeySet, rows: RowIndexes, selected: boolean): KeySet {
    const { pending, arranger } = this.needs;
    const set = this.needs.store.set();
    const deleted = selected ? pending.deleted() : null;
    const targets = arranger.selectionTargets(keepIndexes(rows, set.length, (row) => !deleted?.[row]));
    return base.withRows(set, targets, selected);
  }

  #marksOf(selection: KeySet): Uint8Array | null {
    if (selection.isBlank) {
      return null;
    }
    const marks = selection.marksFor(this.needs.store.set());
    this.needs.arranger.deriveSelection(marks);
    this.needs.pending.deleted()?.forEach((isDeleted, row) => {
      marks[row] = isDeleted ? Mark.Out : marks[row];
    });
    return marks;
  }

  #keysOf(selection: KeySet): unknown[] {
    const { keys, length } = this.needs.store.set();
    if (this.needs.settings.rowSelection === 'multipleCascade') {
      const marks = this.#marksOf(selection);
      const selected = marks ? keepIndexes(null, length, (row) => marks[row] === Mark.In) : [];
      return Array.from(selected, keys.keyAt);
    }
    const deleted = this.needs.pending.deleted();
    return deleted ? selection.keys().filter((key) => !deleted[keys.indexOf(key)]) : selection.keys();
  }

  #countAmong(rows: RowIndexes, marks: Uint8Array | null): { selectedCount: number; totalCount: number } {
    const deleted = this.needs.pending.deleted();
    const length = rows?.length ?? this.needs.store.set().length;
    const counts = { selectedCount: 0, totalCount: length };
    for (let place = 0; (marks || deleted) && place < length; place++) {
      const row = rows ? rows[place] : place;
      counts.selectedCount += marks?.[row] === Mark.In ? 1 : 0;
      counts.totalCount -= deleted?.[row] ?? 0;
    }
    return counts;
  }

  #stateFrom({ selectedCount, totalCount }: { selectedCount: number; totalCount: number }): CheckState {
    return selectedCount > 0 && (selectedCount === totalCount || 'mixed');
  }

  /** A key whose record is not in the data, as on another page of a server, gives a record with that key alone. */
  #recordsOf(keys: readonly unknown[]): T[] {
    const { primaryKey } = this.needs.settings;
    const set = this.needs.store.set();
    return keys.map((key) => set.at(set.keys.indexOf(key)) ?? (primaryKey ? fieldPatch({}, primaryKey, key) : key));
  }

  #request(next: KeySet, event?: Event): void {
    const { outputs, host, store, arranger } = this.needs;
    const marks = this.#marksOf(next);
    if (!this.#changesSelection(next, marks)) {
      return;
    }
    const current = this.#selection();
    const [oldKeys, newKeys] = [memo(() => this.#keysOf(current)), memo(() => this.#keysOf(next))];
    const onlyIn = (these: unknown[], those: unknown[]): T[] => {
      const others = keySetOf(those);
      return this.#recordsOf(these.filter((key) => !others.has(key)));
    };
    let chosen: T[] | undefined;
    let isReplaced = false;
    const lazily = (get: () => unknown): PropertyDescriptor => ({ get: memo(get), enumerable: true });
    const args = Object.defineProperties({ owner: host.owner, event, cancel: false } as IRowSelectionEventArgs<T>, {
      oldSelection: lazily(() => this.#recordsOf(oldKeys())),
      added: lazily(() => onlyIn(newKeys(), oldKeys())),
      removed: lazily(() => onlyIn(oldKeys(), newKeys())),
      allRowsSelected: lazily(() => this.#stateFrom(this.#countAmong(arranger.matching(), marks)) === true),
      newSelection: {
        enumerable: true,
        get: () => (chosen ??= this.#recordsOf(newKeys())),
        set: (records: T[]) => {
          chosen = records;
          isReplaced = true;
        },
      },
    });
    if (!isCancelled(outputs.rowSelectionChanging, args)) {
      const isChanged = chosen && (isReplaced || chosen.length !== newKeys().length);
      this.#apply(isChanged ? KeySet.EMPTY.withKeys(args.newSelection.map(store.keyOf()), true) : next);
      host.announcement.set(() => fill(host.strings().igx_grid_rows_selected, this.counts().selectedCount));
    }
  }

  #changesSelection(next: KeySet, after: Uint8Array | null): boolean {
    const before = this.#marks();
    if (!after) {
      return before !== null;
    }
    // Marks cannot show a change to keys that are not in the data.
    const mayChangeAbsent = !!this.#remote || next.listedCount < this.#selection().listedCount;
    return (
      after.some((mark, row) => (mark === Mark.In) !== (before?.[row] === Mark.In)) ||
      (mayChangeAbsent && this.#keysOf(next).length !== this.selectedKeys().length)
    );
  }

  #rekey(key: unknown, newKey: unknown): void {
    const next = this.#selection().rekeyed(key, newKey);
    if (next.has(newKey)) {
      this.#apply(next);
    }
  }

  #drop(keys: readonly unknown[]): void {
    const selected = keys.filter((key) => this.#selection().has(key));
    if (selected.length > 0) {
      this.#apply(this.#selection().withKeys(selected, false));
    }
  }

  #apply(next: KeySet): void {
    this.#selection.set(next);
    if (this.needs.outputs.selectedRowsChange.observed) {
      this.#emitted = this.selectedKeys();
      this.needs.outputs.selectedRowsChange.emit(this.#emitted);
    }
  }
}
