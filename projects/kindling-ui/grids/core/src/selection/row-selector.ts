import { computed, signal, untracked } from '@angular/core';
import { fieldPatch } from 'kindling-ui/internal';
import { RowKind, kindOf } from '../data/entries';
import { KeySet, Mark } from '../data/key-set';
import { RowIndexes, keepIndexes } from '../data/row-indexes';
import { IRowSelectionEventArgs } from '../event-args';
import type { GridBase } from '../grid-base';
import { GridRow } from '../rows/grid-row';

export type CheckState = boolean | 'mixed';

function once<V>(make: () => V): () => V {
  let value: V | undefined;
  return () => (value ??= make());
}

/** The selected rows. They are held by key, so they stay selected through sorting, filtering and new data. */
export class RowSelector<T> {
  readonly selectedKeys = computed(() => this.keysOf(this.selection()));

  /** Of the rows that pass the filter. */
  readonly counts = computed(() => this.countAmong(this.grid.model.matching(), this.marks()));

  private readonly selection = signal(KeySet.EMPTY);
  private readonly marks = computed(() => this.marksOf(this.selection()));
  /** Where a range with Shift starts. */
  private anchor?: GridRow<T>;
  private emitted?: unknown[];

  constructor(private readonly grid: GridBase<T>) {}

  get isMultiple(): boolean {
    return this.grid.rowSelection === 'multiple' || this.grid.rowSelection === 'multipleCascade';
  }

  get showsSelectors(): boolean {
    return this.grid.rowSelection !== 'none' && !this.grid.hideRowSelectors;
  }

  stateOf(row: GridRow<T>): CheckState {
    const marks = this.marks();
    if (marks && row.isGroupByRow) {
      return this.stateFrom(this.countAmong(row.groupRow?.rows ?? null, marks));
    }
    const mark = marks && row.isRecord ? marks[row.recordIndex] : Mark.Unset;
    return mark === Mark.Partly ? 'mixed' : mark === Mark.In;
  }

  headState(): CheckState {
    return this.marks() ? this.stateFrom(this.counts()) : false;
  }

  /** For the `selectedRows` input. What a two-way binding hands back is already in place. */
  bind(keys: readonly unknown[] | null | undefined): void {
    if (keys !== this.emitted || keys?.length !== untracked(this.selectedKeys).length) {
      this.selection.set(KeySet.EMPTY.withKeys(keys ?? [], true));
    }
  }

  /** By API, which asks no `rowSelectionChanging`. */
  setKeys(keys: readonly unknown[], selected: boolean, clearOthers = false): void {
    untracked(() => {
      const set = this.grid.rows.set();
      const indexes = keys.map((key) => set.keys.indexOf(key));
      const absent = keys.filter((_, at) => indexes[at] < 0);
      const base = (clearOthers ? KeySet.EMPTY : this.selection()).withKeys(absent, selected);
      this.apply(this.with(base, Uint32Array.from(indexes.filter((index) => index >= 0)), selected));
    });
  }

  setAll(selected: boolean, onlyFiltered: boolean): void {
    untracked(() => {
      const isWhole = !onlyFiltered || !this.grid.filterer.test();
      const rows = onlyFiltered ? this.grid.model.matching() : null;
      this.apply(!selected && isWhole ? KeySet.EMPTY : this.with(this.selection(), rows, selected));
    });
  }

  /** A checkbox or Space: with Shift, all rows from the last one. */
  toggle(row: GridRow<T>, event: MouseEvent | KeyboardEvent): void {
    if (!(event.shiftKey && this.extendTo(row, event))) {
      this.select(row, this.stateOf(row) !== true, event);
    }
  }

  /** A click on the row itself, which selects it alone. */
  click(row: GridRow<T>, event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) {
      this.toggle(row, event);
    } else {
      this.select(row, true, event, KeySet.EMPTY);
    }
  }

  toggleAll(event: Event): void {
    if (this.isMultiple) {
      this.request(this.with(this.selection(), this.grid.model.matching(), this.headState() !== true), event);
    }
  }

  select(row: GridRow<T>, selected: boolean, event?: Event, base = this.selection()): void {
    const isRecord = row.kind === RowKind.Record && !row.deleted;
    const rows = row.isGroupByRow && this.isMultiple ? row.groupRow?.rows : isRecord && Uint32Array.of(row.recordIndex);
    if (rows && this.grid.rowSelection !== 'none') {
      this.anchor = row;
      this.request(this.with(this.isMultiple ? base : KeySet.EMPTY, rows, selected), event);
    }
  }

  private extendTo(row: GridRow<T>, event: Event): boolean {
    const { rows } = this.grid;
    const from = this.anchor && this.isMultiple ? rows.locate(this.anchor) : -1;
    if (from >= 0) {
      this.request(this.with(this.selection(), recordsBetween(this.grid, from, rows.locate(row)), true), event);
    }
    return from >= 0;
  }

  private with(base: KeySet, rows: RowIndexes, selected: boolean): KeySet {
    const { model, pending } = this.grid;
    const set = this.grid.rows.set();
    const deleted = selected ? pending.deleted() : null;
    const targets = model.selectionTargets(keepIndexes(rows, set.length, (row) => !deleted?.[row]));
    return base.withRows(set, targets, selected);
  }

  private marksOf(selection: KeySet): Uint8Array | null {
    if (selection.isBlank) {
      return null;
    }
    const marks = selection.marksFor(this.grid.rows.set());
    this.grid.model.deriveSelection(marks);
    this.grid.pending.deleted()?.forEach((isDeleted, row) => isDeleted && (marks[row] = Mark.Out));
    return marks;
  }

  private keysOf(selection: KeySet): unknown[] {
    const { keys, length } = this.grid.rows.set();
    const marks = this.marksOf(selection);
    if (this.grid.rowSelection === 'multipleCascade') {
      return marks
        ? Array.from(
            keepIndexes(null, length, (row) => marks[row] === Mark.In),
            keys.keyAt,
          )
        : [];
    }
    const deleted = this.grid.pending.deleted();
    return deleted ? selection.keys().filter((key) => !deleted[keys.indexOf(key)]) : selection.keys();
  }

  private countAmong(rows: RowIndexes, marks: Uint8Array | null): { selectedCount: number; totalCount: number } {
    const deleted = this.grid.pending.deleted();
    const length = rows?.length ?? this.grid.rows.set().length;
    const counts = { selectedCount: 0, totalCount: length };
    for (let place = 0; (marks || deleted) && place < length; place++) {
      const row = rows ? rows[place] : place;
      counts.selectedCount += marks?.[row] === Mark.In ? 1 : 0;
      counts.totalCount -= deleted?.[row] ?? 0;
    }
    return counts;
  }

  private stateFrom({ selectedCount, totalCount }: { selectedCount: number; totalCount: number }): CheckState {
    return selectedCount > 0 && (selectedCount === totalCount || 'mixed');
  }

  /** A key whose record is not in the data, as on another page of a server, gives a record with that key alone. */
  private recordsOf(keys: readonly unknown[]): T[] {
    const { rows, primaryKey } = this.grid;
    const set = rows.set();
    return keys.map((key) => set.at(set.keys.indexOf(key)) ?? (primaryKey ? fieldPatch({}, primaryKey, key) : key));
  }

  private request(next: KeySet, event?: Event): void {
    const { grid } = this;
    const [was, will] = [this.marks(), this.marksOf(next)];
    const differs = (mark: Mark, row: number): boolean => ((was?.[row] ?? 0) === Mark.In) !== (mark === Mark.In);
    if (will ? !will.some(differs) && !this.dropsAbsent(next) : !was) {
      return;
    }
    const current = this.selection();
    const [oldKeys, newKeys] = [once(() => this.keysOf(current)), once(() => this.keysOf(next))];
    const onlyIn = (these: unknown[], those: unknown[]): T[] => {
      const others = new Set(those);
      return this.recordsOf(these.filter((key) => !others.has(key)));
    };
    const lists = {
      oldSelection: once(() => this.recordsOf(oldKeys())),
      added: once(() => onlyIn(newKeys(), oldKeys())),
      removed: once(() => onlyIn(oldKeys(), newKeys())),
      allRowsSelected: () => this.stateFrom(this.countAmong(grid.model.matching(), will)) === true,
    };
    let chosen: T[] | undefined;
    let isReplaced = false;
    const args = Object.defineProperties(
      { owner: grid, event, cancel: false },
      {
        ...Object.fromEntries(Object.entries(lists).map(([name, get]) => [name, { get, enumerable: true }])),
        newSelection: {
          enumerable: true,
          get: () => (chosen ??= this.recordsOf(newKeys())),
          set: (records: T[]) => void ([chosen, isReplaced] = [records, true]),
        },
      },
    ) as IRowSelectionEventArgs<T>;
    grid.rowSelectionChanging.emit(args);
    if (!args.cancel) {
      const isChanged = chosen && (isReplaced || chosen.length !== newKeys().length);
      this.apply(isChanged ? KeySet.EMPTY.withKeys(args.newSelection.map(grid.rows.keyOf()), true) : next);
    }
  }

  /** Whether a change also lets go of keys that are not in the data, which marks cannot show. */
  private dropsAbsent(next: KeySet): boolean {
    return next.listedCount < this.selection().listedCount && this.keysOf(next).length < this.selectedKeys().length;
  }

  private apply(next: KeySet): void {
    this.selection.set(next);
    if (this.grid.selectedRowsChange.observed) {
      this.emitted = this.selectedKeys();
      this.grid.selectedRowsChange.emit(this.emitted);
    }
  }
}

/** The records of the rows from one index to another, in either order. */
export function recordsBetween<T>(grid: GridBase<T>, from: number, to: number): Uint32Array {
  const { entries, count } = grid.rows.list();
  const first = Math.max(0, Math.min(from, to));
  const between = new Uint32Array(Math.max(0, Math.min(count - 1, Math.max(from, to)) - first + 1));
  between.forEach((_, offset) => (between[offset] = entries.at(first + offset)));
  return keepIndexes(between, between.length, (entry) => kindOf(entry) === RowKind.Record);
}
