import { RowIndexes, Sum, countUpTo } from 'kindling-ui/grids/kernel';
import { getOrCreate, memo } from 'kindling-ui/internal';
import { BLOCK_SIZE, RecordNumbers } from './record-numbers';

/** What the built-in summaries need to know of some rows. */
export interface Figures {
  readonly rowCount: number;
  readonly sum: Sum;
  /** The rows with the least and the greatest size, where there are such. */
  readonly extremes: readonly number[];
}

/** Marks the rows that a batch will delete. */
type Deleted = Uint8Array | null;

/** The figures of one column, which are kept for as long as their rows have the same sizes. */
export class KnownFigures {
  /** By the buffer of some rows, and then by their place in it, since each group is a view of one array. */
  readonly #groups = memo(
    (_sizes: RecordNumbers, _version: number, _deleted: Deleted) => new WeakMap<object, Map<string, Figures>>(),
  );
  readonly #blocks = memo(
    (_sizes: RecordNumbers, _rows: RowIndexes, _deleted: Deleted): { version: number; figures: Figures }[] => [],
  );

  ofGroup(sizes: RecordNumbers, rows: RowIndexes, deleted: Deleted): Figures {
    const known = getOrCreate(this.#groups(sizes, sizes.version, deleted), rows?.buffer ?? sizes, () => new Map());
    return getOrCreate(known, `${rows?.byteOffset} ${rows?.length}`, () => figuresOf(sizes, rows, deleted));
  }

  /** The same for rows in the data's order. They are kept by block, so that an edit adds up only its own. */
  ofTotal(sizes: RecordNumbers, rows: RowIndexes, deleted: Deleted): Figures {
    const blocks = this.#blocks(sizes, rows, deleted);
    const startOf = (block: number): number =>
      rows ? countUpTo(rows, block * BLOCK_SIZE - 1) : Math.min(block * BLOCK_SIZE, sizes.length);
    const [sum, candidates]: [Sum, number[]] = [new Sum(), []];
    let rowCount = 0;
    sizes.blockVersions.forEach((version, block) => {
      if (blocks[block]?.version !== version) {
        blocks[block] = { version, figures: figuresOf(sizes, rows, deleted, startOf(block), startOf(block + 1)) };
      }
      const { figures } = blocks[block];
      rowCount += figures.rowCount;
      sum.addSum(figures.sum);
      candidates.push(...figures.extremes);
    });
    return { rowCount, sum, extremes: figuresOf(sizes, new Uint32Array(candidates), null).extremes };
  }
}

function figuresOf(
  sizes: RecordNumbers,
  rows: RowIndexes,
  deleted: Deleted,
  start = 0,
  end = (rows ?? sizes).length,
): Figures {
  const sum = new Sum();
  let [rowCount, least, greatest, leastRow, greatestRow] = [0, Infinity, -Infinity, -1, -1];
  for (let place = start; place < end; place++) {
    const row = rows ? rows[place] : place;
    if (deleted?.[row]) {
      continue;
    }
    rowCount++;
    const size = sizes.at(row);
    if (!Number.isNaN(size)) {
      sum.add(size);
    }
    if (size < least) {
      least = size;
      leastRow = row;
    }
    if (size > greatest) {
      greatest = size;
      greatestRow = row;
    }
  }
  return { rowCount, sum, extremes: [leastRow, greatestRow].filter((row) => row >= 0) };
}
