import { untracked } from '@angular/core';
import { RecordSet, RecordStore, replacedRows } from 'kindling-ui/grids/kernel';
import { isSameKey } from 'kindling-ui/internal';
import { SharedWork, Steps, finish } from 'kindling-ui/internal/steps';
import { TextTable } from './text-table';

interface Indexed<T> {
  readonly set: RecordSet<T>;
  /** Two sets with the same lineage have the same keys wherever they have the same records. */
  readonly lineage: unknown;
  readonly keyOf: unknown;
  readonly work: SharedWork<void>;
  table?: TextTable;
}

/** Gives a grid with text keys a table before its first edit, and hands it on to new data that has the same keys. */
export class TextKeys<T> {
  /** False from one table until that is asked for a key, so that a grid that only polls does not build one each time. */
  #isWorthIt = true;
  #current: Indexed<T>;

  constructor(private readonly store: RecordStore<T>) {
    this.#current = this.#watch(untracked(store.set));
  }

  /** For each new set, before anything reads it. */
  take(set: RecordSet<T>): void {
    const earlier = this.#current;
    const current = (this.#current = this.#watch(set));
    const isRelated = earlier.lineage === current.lineage && earlier.keyOf === current.keyOf;
    if (!isRelated || set.length < earlier.set.length || !(earlier.table || set.inherit)) {
      return;
    }
    const replaced = replacedRows(earlier.set.originals, set.originals, earlier.set.length);
    const keepsKey = (row: number): boolean =>
      row >= earlier.set.length || isSameKey(earlier.set.keys.keyAt(row), set.keys.keyAt(row));
    // The same records in a new array may have been changed in place.
    if (replaced.length > 0 && replaced.every(keepsKey)) {
      this.#install(current, earlier.table?.extendedTo(set.keys));
      set.inherit?.(earlier.set, replaced);
    }
  }

  *index(): Steps {
    yield* this.#current.work.result();
  }

  *indexIfWorthIt(): Steps {
    if (this.#isWorthIt) {
      yield* this.index();
    }
  }

  #watch(set: RecordSet<T>): Indexed<T> {
    const { store } = this;
    const indexed: Indexed<T> = {
      set,
      lineage: store.revision() ?? store.source(),
      keyOf: store.keyOf(),
      work: new SharedWork(this.#build(() => indexed)),
    };
    set.keys.buildTable = () => finish(indexed.work.result());
    return indexed;
  }

  *#build(which: () => Indexed<T>): Steps {
    const indexed = which();
    const { keys } = indexed.set;
    if (!indexed.table && keys.count > 0 && typeof keys.keyAt(0) === 'string') {
      this.#install(indexed, yield* TextTable.of(keys));
      this.#isWorthIt = false;
    }
  }

  #install(indexed: Indexed<T>, table: TextTable | undefined): void {
    const { keys } = indexed.set;
    if (table?.isWhole) {
      indexed.table = table;
      keys.useTable((key) => {
        this.#isWorthIt = true;
        return table.indexOf(key, keys);
      }, table.duplicate);
    }
  }
}
