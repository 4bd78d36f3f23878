import { RowIndexes, countUpTo } from 'kindling-ui/grids/kernel';

const BLOCK_SIZE = 1024;

/** What the built-in summaries need to know of some rows. */
export interface Figures {
  readonly rowCount: number;
  /** How many of them have a size. */
  readonly count: number;
  readonly sum: number;
  /** What rounding has taken from the sum. */
  readonly lost: number;
  readonly inexactMagnitude: number;
  /** The rows with the least and the greatest size, where there are such. */
  readonly extremes: readonly number[];
}

/** Sums a stretch of some rows as `totalsOf` does. */
export function addUp(
  sizes: Float64Array,
  rows: RowIndexes,
  deleted: Uint8Array | null,
  start = 0,
  end = (rows ?? sizes).length,
): Figures {
  let [rowCount, count, sum, lost, inexactMagnitude] = [0, 0, 0, 0, 0];
  let [least, greatest, leastRow, greatestRow] = [Infinity, -Infinity, -1, -1];
  for (let place = start; place < end; place++) {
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
  return { rowCount, count, sum, lost: lost || 0, inexactMagnitude, extremes };
}

/** The figures of rows that are in the data's order. They are kept by block, so that an edit adds up only its own. */
export class BlockFigures {
  readonly #blocks: (Figures | undefined)[];

  constructor(
    private readonly sizes: Float64Array,
    readonly rows: RowIndexes,
    private readonly deleted: Uint8Array | null,
  ) {
    this.#blocks = Array.from({ length: Math.ceil(sizes.length / BLOCK_SIZE) });
  }

  forget(row: number): void {
    this.#blocks[Math.floor(row / BLOCK_SIZE)] = undefined;
  }

  total(): Figures {
    const { sizes, rows, deleted } = this;
    const blocks = this.#blocks.map(
      (_, block, all) => (all[block] ??= addUp(sizes, rows, deleted, this.#startOf(block), this.#startOf(block + 1))),
    );
    const totalOf = (figure: 'rowCount' | 'count' | 'lost' | 'inexactMagnitude'): number =>
      blocks.reduce((total, block) => total + block[figure], 0);
    const sums = addUp(new Float64Array(blocks.map((block) => block.sum)), null, null);
    return {
      rowCount: totalOf('rowCount'),
      count: totalOf('count'),
      // Infinities of both signs leave a block without a sum.
      sum: sums.count < blocks.length ? NaN : sums.sum,
      lost: sums.lost + totalOf('lost'),
      inexactMagnitude: totalOf('inexactMagnitude'),
      extremes: addUp(sizes, new Uint32Array(blocks.flatMap((block) => block.extremes)), null).extremes,
    };
  }

  #startOf(block: number): number {
    const row = block * BLOCK_SIZE;
    return this.rows ? countUpTo(this.rows, row - 1) : Math.min(row, this.sizes.length);
  }
}
