import { OrderedRecords, SortKey } from 'kindling-ui/grids/kernel';
import { ColumnValues, readColumn } from 'kindling-ui/grids/sort-kernels';
import { SharedWork, Steps } from 'kindling-ui/internal/steps';

interface Read {
  readonly set: OrderedRecords<unknown>;
  readonly version: number;
  readonly work: SharedWork<ColumnValues>;
}

/** Lets the search for the first rows and the whole sort read a column only once between them. */
export class ColumnReads {
  readonly #kept = new WeakMap<SortKey, Read>();

  read(set: OrderedRecords<unknown>, key: SortKey): Steps<ColumnValues> {
    let read = this.#kept.get(key);
    if (read?.set !== set || read.version !== set.version) {
      read = { set, version: set.version, work: new SharedWork(readColumn(set.records, key)) };
      this.#kept.set(key, read);
    }
    return read.work.result();
  }

  forget(key: SortKey): void {
    this.#kept.delete(key);
  }
}
