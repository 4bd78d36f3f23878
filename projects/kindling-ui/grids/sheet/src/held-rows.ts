import { computed, linkedSignal, signal, untracked } from '@angular/core';
import { FilterNode, OrderedRecords, RecordSet, isTree, madeUpRecords } from 'kindling-ui/grids/kernel';
import { KeyedMap, fieldsPatch, isEqual, memo, merge } from 'kindling-ui/internal';
import { SheetNeeds } from './sheet-needs';

function fieldsIn(node: FilterNode | null | undefined): string[] {
  if (!node) {
    return [];
  }
  return isTree(node) ? node.filteringOperands.flatMap(fieldsIn) : [node.fieldName];
}

/** A record set in which some records are replaced by earlier copies of themselves. */
class HeldRecords<T> implements OrderedRecords<T> {
  private byIndex = new Map<number, T>();
  readonly #all = memo((records: readonly T[], _version: number, byIndex: Map<number, T>, _count: number) => {
    const all = records.slice();
    byIndex.forEach((record, index) => (all[index] = record));
    return all;
  });

  constructor(
    private readonly set: RecordSet<T>,
    readonly held: KeyedMap<T>,
  ) {
    held.forEach((_, key) => this.place(key));
  }

  get length(): number {
    return this.set.length;
  }

  get version(): number {
    return this.set.version;
  }

  get records(): readonly T[] {
    const { set, byIndex } = this;
    return byIndex.size === 0 ? set.records : this.#all(set.records, set.version, byIndex, byIndex.size);
  }

  at(index: number): T {
    return this.byIndex.get(index) ?? this.set.at(index);
  }

  /** Takes in the copy that is held for a key. */
  place(key: unknown): void {
    const index = this.set.keys.indexOf(key);
    if (index >= 0) {
      this.byIndex.set(index, this.held.get(key) as T);
    }
  }
}

/** Keeps edited rows where they are, by showing the sort and the filter each record as it was before its first edit. */
export class HeldRows<T> {
  /** Whether sorting and filtering again may move or hide a row. */
  readonly isOutOfDate = computed(() => {
    const { store, cols, sorter, filterer } = this.needs;
    const readers = sorter.keys().map(({ field, read }) => read ?? cols.readerOf(field));
    const test = filterer.test();
    this.#revision();
    for (const [key, before] of this.#held()) {
      const record = store.recordOf(key);
      if (record && (readers.some((read) => !isEqual(read(record), read(before))) || (test && !test(record)))) {
        return true;
      }
    }
    return !!store.remote()?.loader?.holdsRows?.();
  });

  /** Any new sort or filter lets go. An empty map is kept, because a new one makes the grid rank its records again. */
  readonly #held = linkedSignal<unknown, KeyedMap<T>>({
    source: () => [this.needs.sorter.keys(), this.needs.filterer.whole()],
    computation: (_, previous) => (previous?.value.size === 0 ? previous.value : new KeyedMap()),
  });

  readonly #revision = signal(0);
  readonly #recordsFor = memo((set: RecordSet<T>, held: KeyedMap<T>) => new HeldRecords(set, held));

  constructor(private readonly needs: SheetNeeds<T>) {
    const { outputs, host, store } = needs;
    // These come before the change, also when the app makes it itself.
    outputs.cellEdit.subscribe(({ rowKey }) => this.#holdEdited(rowKey));
    outputs.rowEdit.subscribe(({ rowKey }) => this.#holdEdited(rowKey));
    outputs.rowAdd.subscribe(({ rowKey }) => this.#holdAdded(rowKey));
    outputs.sortingDone.subscribe(() => this.release());
    host.hooks.filtered.add(() => this.release());
    store.events.adding.add((key, draftKey) => untracked(this.#held).rekey(draftKey, key));
    store.events.rekeyed.add((key, newKey) => untracked(this.#held).rekey(key, newKey));
    untracked(() => store.heldValues.set((set) => this.#recordsFor(set, this.#held())));
  }

  release(): void {
    untracked(() => {
      const loader = this.needs.store.remote()?.loader;
      if (loader?.holdsRows?.()) {
        loader.reload();
      }
      if (this.#held().size > 0) {
        this.#held.set(new KeyedMap());
      }
    });
  }

  /** Shows a record that the filter hides, with the filtered values of one that passes. */
  admit(index: number): void {
    const { store, cols, sorter, filterer } = this.needs;
    const set = store.set();
    const test = filterer.test();
    const passing = test && set.records.find(test);
    if (passing) {
      const sorted = sorter.keys().map(({ field }) => [field, cols.readerOf(field)(set.at(index))] as const);
      this.#hold(set.keys.keyAt(index), this.#copyOf(passing, sorted));
      set.touch(index);
      store.noteEdits();
    }
  }

  get #isOrdered(): boolean {
    const { store, sorter, filterer } = this.needs;
    return !store.remote() && (sorter.keys().length > 0 || !!filterer.test());
  }

  #holdEdited(key: unknown): void {
    const record = this.#isOrdered && !this.#held().has(key) ? this.needs.store.recordOf(key) : undefined;
    if (record) {
      this.#hold(key, this.#copyOf(record));
    }
  }

  /** A new row takes the values of the one that it was typed or pasted under, and so stays near it. */
  #holdAdded(draftKey: unknown): void {
    const { store, rows, editor } = this.needs;
    const addition = editor.draft()?.addition?.isLast ? undefined : editor.draft()?.addition;
    const visible = this.#isOrdered ? this.#nearestRecord(addition ? 0 : rows.list().count - 1, addition ? 1 : -1) : -1;
    const neighbour = visible >= 0 ? store.toOrder().set.at(addition?.after?.recordIndex ?? visible) : undefined;
    if (neighbour) {
      this.#held().set(draftKey, this.#copyOf(neighbour));
    }
  }

  #nearestRecord(from: number, direction: 1 | -1): number {
    const { rows } = this.needs;
    let row = rows.at(from);
    while (row && !(row.isRecord && row.recordIndex >= 0)) {
      row = rows.at(row.index + direction);
    }
    return row?.recordIndex ?? -1;
  }

  #hold(key: unknown, copy: T): void {
    const held = this.#held().set(key, copy);
    this.#recordsFor(this.needs.store.set(), held).place(key);
    this.#revision.update((revision) => revision + 1);
  }

  /** A shallow copy would still follow nested objects and getters, so the fields that matter are laid over it. */
  #copyOf(record: T, instead: readonly (readonly [field: string, value: unknown])[] = []): T {
    const { cols, sorter, filterer } = this.needs;
    const fields = [...sorter.keys().map(({ field }) => field), ...fieldsIn(filterer.whole())];
    const values = fields.map((field) => [field, cols.readerOf(field)(record)] as const);
    const copy: T = merge(record, fieldsPatch(record, [...values, ...instead]));
    madeUpRecords.add(copy as object);
    return copy;
  }
}
