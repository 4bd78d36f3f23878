import { FieldReader, getOrCreate, isLongNumber } from 'kindling-ui/internal';
import { SharedWork, Steps, finish, inSteps } from 'kindling-ui/internal/steps';
import { Measure } from '../data/measures';
import { RowIndexes } from '../data/row-indexes';
import { Snapshot, changesBetween } from '../data/snapshot';

/** What the built-in summaries need to know of some rows. */
export interface Figures {
  readonly rowCount: number;
  /** How many of them have a size. */
  readonly count: number;
  readonly sum: number;
  readonly inexactMagnitude: number;
  /** The rows with the least and the greatest size, where there are such. */
  readonly extremes: readonly number[];
}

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
      const before = this.#sizes[row];
      this.#take(row, records.set.at(row));
      if (!Object.is(before, this.#sizes[row])) {
        this.#figures = new WeakMap();
      }
    }
    this.#records = { ...records, version: records.set.version };
  }

  figuresOf(records: Snapshot, rows: RowIndexes, deleted: Uint8Array | null): Figures {
    finish(this.update(records));
    if (deleted !== this.#deleted) {
      this.#deleted = deleted;
      this.#figures = new WeakMap();
    }
    const known = getOrCreate(this.#figures, rows?.buffer ?? this.#sizes, () => new Map());
    return getOrCreate(known, `${rows?.byteOffset} ${rows?.length}`, () => addUp(this.#sizes, rows, deleted));
  }

  #start(records: Snapshot): number[] {
    const { set } = records;
    this.#records = { ...records, version: set.version };
    this.#sizes = new Float64Array(set.length);
    this.#figures = new WeakMap();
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
    return changed;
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

/** Sums as `totalsOf` does. */
function addUp(sizes: Float64Array, rows: RowIndexes, deleted: Uint8Array | null): Figures {
  let [rowCount, count, sum, lost, inexactMagnitude] = [0, 0, 0, 0, 0];
  let [least, greatest, leastRow, greatestRow] = [Infinity, -Infinity, -1, -1];
  for (let place = 0; place < (rows ?? sizes).length; place++) {
    const row = rows ? rows[place] : place;
    if (deleted?.[row]) {
      continue;
    }
    rowCount++;
    const size = sizes[row];
    if (!Number.isNaN(size)) {
      const next = sum + size;
      lost += Math.abs(sum) >= Math.abs(size) ? sum - next + size : size - next + sum;
      sum = next;
      count++;
      inexactMagnitude += Number.isInteger(size) ? 0 : Math.abs(size);
      if (size < least) {
        least = size;
        leastRow = row;
      }
      if (size > greatest) {
        greatest = size;
        greatestRow = row;
      }
    }
  }
  const extremes = [leastRow, greatestRow].filter((row) => row >= 0);
  return { rowCount, count, sum: sum + (lost || 0), inexactMagnitude, extremes };
}
