import { Measure, RowIndexes, Snapshot, changesBetween } from 'kindling-ui/grids/kernel';
import { FieldReader, getOrCreate, isLongNumber } from 'kindling-ui/internal';
import { SharedWork, Steps, finish, inSteps } from 'kindling-ui/internal/steps';
import { BlockFigures, Figures, addUp } from './figures';

/** A column's values as numbers, so that a summary is one pass over an array. An edit reads only its own record. */
export class ColumnSizes {
  /** Whether a value is no plain number, and whether one has more digits than a number holds. */
  hasText = false;
  hasLongNumbers = false;

  #records!: Snapshot;
  #sizes!: Float64Array;
  #reading!: SharedWork<void>;
  /** By the buffer of some rows, and then by their place in it, since each group is a view of one array. */
  #figures = new WeakMap<object, Map<string, Figures>>();
  #blocks?: BlockFigures;
  #deleted: Uint8Array | null = null;

  constructor(
    private readonly read: FieldReader,
    private readonly measure: Measure,
    records: Snapshot,
  ) {
    this.#start(records);
  }

  *update(records: Snapshot): Steps {
    let changed = changesBetween(this.#records, records);
    if (!changed || records.set.length !== this.#sizes.length) {
      changed = changed && this.#reading.isDone ? this.#grow(changed, records) : this.#start(records);
    }
    if (!this.#reading.isDone) {
      yield* this.#reading.result();
      return yield* this.update(records);
    }
    for (const row of changed) {
      this.#readAgain(row, records.set.at(row));
    }
    this.#records = new Snapshot(records.base);
  }

  /** Reads all records again, and tells whether a value has changed behind the grid's back. */
  *verify(): Steps<boolean> {
    let hasChanged = false;
    yield* inSteps(0, this.#sizes.length, (from, to) => {
      const { set } = this.#records;
      const end = this.#reading.isDone ? Math.min(to, set.length) : from;
      for (let row = from; row < end; row++) {
        hasChanged = this.#readAgain(row, set.at(row)) || hasChanged;
      }
    });
    return hasChanged;
  }

  figuresOf(records: Snapshot, rows: RowIndexes, deleted: Uint8Array | null): Figures {
    this.#catchUp(records, deleted);
    const known = getOrCreate(this.#figures, rows?.buffer ?? this.#sizes, () => new Map());
    return getOrCreate(known, `${rows?.byteOffset} ${rows?.length}`, () => addUp(this.#sizes, rows, deleted));
  }

  /** The same for rows in the data's order, and quicker after an edit. */
  totalOf(records: Snapshot, rows: RowIndexes, deleted: Uint8Array | null): Figures {
    this.#catchUp(records, deleted);
    if (this.#blocks?.rows !== rows) {
      this.#blocks = new BlockFigures(this.#sizes, rows, deleted);
    }
    return this.#blocks.total();
  }

  #catchUp(records: Snapshot, deleted: Uint8Array | null): void {
    finish(this.update(records));
    if (deleted !== this.#deleted) {
      this.#deleted = deleted;
      this.#forgetFigures();
    }
  }

  #forgetFigures(): void {
    this.#figures = new WeakMap();
    this.#blocks = undefined;
  }

  #start(records: Snapshot): number[] {
    const { set } = records;
    this.#records = new Snapshot(records.base);
    this.#sizes = new Float64Array(set.length);
    this.#forgetFigures();
    this.hasText = this.hasLongNumbers = false;
    this.#reading = new SharedWork(
      inSteps(0, set.length, (from, to) => {
        for (let row = from; row < to; row++) {
          this.#take(row, set.at(row));
        }
      }),
    );
    return [];
  }

  #grow(changed: number[], { set }: Snapshot): number[] {
    const sizes = new Float64Array(set.length);
    sizes.set(this.#sizes);
    this.#sizes = sizes;
    this.#forgetFigures();
    return changed;
  }

  /** Tells whether the value has changed. */
  #readAgain(row: number, record: unknown): boolean {
    const before = this.#sizes[row];
    this.#take(row, record);
    const hasChanged = !Object.is(before, this.#sizes[row]);
    if (hasChanged) {
      this.#figures = new WeakMap();
      this.#blocks?.forget(row);
    }
    return hasChanged;
  }

  #take(row: number, record: unknown): void {
    const value = this.read(record);
    const size = (this.#sizes[row] = this.measure(value));
    if (typeof value !== 'number' && !Number.isNaN(size)) {
      this.hasText = true;
      this.hasLongNumbers ||= isLongNumber(value);
    }
  }
}
