import { OrderedRecords, RowsDelta, StageRunner } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';
import { inSteps } from 'kindling-ui/internal/steps';

export const BLOCK_SIZE = 1024;

export type NumberReader = (record: Untyped) => number;

/** A number for each record, such as an amount or a count of matches. A record is read once, until it changes. */
export class RecordNumbers {
  /** How often a number has changed: in all, and in each block of records. */
  version = 0;
  readonly blockVersions: Uint32Array;

  readonly #numbers: Float64Array;
  readonly #isRead: Uint8Array;

  constructor(
    private set: OrderedRecords<unknown>,
    private readonly read: NumberReader,
  ) {
    this.#numbers = new Float64Array(set.length);
    this.#isRead = new Uint8Array(set.length);
    this.blockVersions = new Uint32Array(Math.ceil(set.length / BLOCK_SIZE));
  }

  get length(): number {
    return this.#numbers.length;
  }

  at(row: number): number {
    if (!this.#isRead[row]) {
      this.#numbers[row] = this.read(this.set.at(row));
      this.#isRead[row] = 1;
    }
    return this.#numbers[row];
  }

  /** Reads the records of a range again, as far as they were read before. Tells whether a number has changed. */
  refresh(from: number, to: number): boolean {
    const { version } = this;
    for (let row = from; row < to; row++) {
      const number = this.#isRead[row] ? this.read(this.set.at(row)) : this.#numbers[row];
      if (!Object.is(number, this.#numbers[row])) {
        this.#numbers[row] = number;
        this.version++;
        this.blockVersions[Math.floor(row / BLOCK_SIZE)]++;
      }
    }
    return this.version > version;
  }

  patch(set: OrderedRecords<unknown>, { changed, newIndexes }: RowsDelta): RecordNumbers {
    const now = newIndexes || set.length !== this.length ? this.#movedTo(set, newIndexes) : this;
    now.set = set;
    changed.forEach((row) => now.refresh(row, row + 1));
    return now;
  }

  #movedTo(set: OrderedRecords<unknown>, newIndexes: Int32Array | undefined): RecordNumbers {
    const moved = new RecordNumbers(set, this.read);
    for (let old = 0; old < this.length; old++) {
      const row = newIndexes ? newIndexes[old] : old;
      if (row >= 0) {
        moved.#numbers[row] = this.#numbers[old];
        moved.#isRead[row] = this.#isRead[old];
      }
    }
    return moved;
  }
}

/** Keeps such numbers up to date. Without `readsAll`, a record is read when its number is first asked for. */
export function numbersRunner(read: NumberReader, readsAll: boolean): StageRunner<RecordNumbers> {
  return new StageRunner({
    *build({ set }) {
      const numbers = new RecordNumbers(set, read);
      yield* inSteps(0, readsAll ? set.length : 0, (from, to) => {
        for (let row = from; row < to; row++) {
          numbers.at(row);
        }
      });
      return numbers;
    },
    patch: (before, { set }, delta) => before.patch(set, delta),
  });
}
