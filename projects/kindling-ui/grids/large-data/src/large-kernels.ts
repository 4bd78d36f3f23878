import {
  Kernels,
  KeyTable,
  Order,
  OrderRules,
  KeyIndex,
  keepRows,
  Orders,
  RecordSet,
  Snapshot,
  SortKey,
  Stage,
  StageRunner,
  thresholds,
} from 'kindling-ui/grids/kernel';
import { ColumnValues, readColumn, sortByRanks } from 'kindling-ui/grids/sort-kernels';
import { getOrCreate } from 'kindling-ui/internal';
import { Steps, finish, inSteps } from 'kindling-ui/internal/steps';
import { findFirstRows } from './first-rows';
import { LazyOrder } from './lazy-order';
import { numberTable } from './number-table';
import { orderStage, patchOrder } from './order-stage';
import { RowSequence } from './row-sequence';
import { deltaBetween } from './shifts';
import { TEXT_KEYS } from './text-table';

/** Whether the sort has been made, whatever the filter, and no app's own sort would have to run again. */
export function isSorted(orders: Orders, records: Snapshot, rules: OrderRules): boolean {
  return canRank(rules) && (orders.runnerFor({ ...rules, test: null })?.isReadyFor(records) ?? true);
}

/** Whether the first rows of a sort can be had much sooner than all of them. */
export function hasFirstRows(orders: Orders, records: Snapshot, rules: OrderRules): boolean {
  const isLong = records.set.length >= thresholds.veryManyRecords && canRank(rules);
  return isLong && !orders.runnerFor(rules)?.isReadyFor(records) && !isSorted(orders, records, rules);
}

function canRank({ keys }: OrderRules): boolean {
  return keys.every(({ reorder }) => !reorder);
}

/** The sorted rows that are among the matches. */
function* keepMatches(sorted: Uint32Array, matches: Uint32Array): Steps<Uint32Array> {
  const isMatch = new Uint8Array(sorted.length);
  yield* inSteps(0, matches.length, (from, to) => {
    for (let place = from; place < to; place++) {
      isMatch[matches[place]] = 1;
    }
  });
  return yield* keepRows(sorted, sorted.length, (row) => isMatch[row]);
}

/** The kernels of one grid. */
export class LargeKernels implements Kernels {
  readonly orderStage = orderStage;
  readonly deltaBetween = deltaBetween;

  /** Lets the search for the first rows and the whole sort read a column only once between them. */
  readonly #columns = new WeakMap<SortKey, StageRunner<ColumnValues>>();
  readonly #firstRows = new WeakMap<OrderRules, StageRunner<RowSequence>>();
  readonly #textKeys = new StageRunner(TEXT_KEYS);
  /** Whether the last table was ever used. If not, the next is built only on demand: the grid may only be polling. */
  #wasTableUsed = true;

  /** All records are sorted, so that the next filter can keep that order. */
  *sort(orders: Orders, records: Snapshot, rules: OrderRules): Steps<Uint32Array> {
    const { test, keys, locale } = rules;
    const matches = (yield* orders.matches(records, test))?.toArray() ?? null;
    // An app's own sort gets only the records that pass the filter.
    if (matches && canRank(rules)) {
      const sorted = (yield* orders.whole(records, { ...rules, test: null })) as Order;
      return yield* keepMatches(sorted.toArray(), matches);
    }
    const list = records.set.records;
    const read = (key: SortKey): Steps<ColumnValues> =>
      key === keys[0] ? this.#readShared(records, key) : readColumn(list, key);
    const sorted = yield* sortByRanks(list, keys, locale, matches, read);
    this.#columns.delete(keys[0]);
    return sorted as Uint32Array;
  }

  keyTable(keys: KeyIndex, isNeeded: boolean, set?: RecordSet<unknown>): KeyTable | undefined {
    const records = set && new Snapshot(set);
    this.#wasTableUsed = true;
    const hasTextTable = records && (isNeeded || this.#textKeys.isReadyFor(records));
    return (hasTextTable && finish(this.#textKeys.resultAt(records))) || (isNeeded ? numberTable(keys) : undefined);
  }

  /** Builds the table of text keys ahead of the first edit, or of the linking of a tree. */
  *prepareKeys(records: Snapshot, isNeeded: boolean): Steps {
    if (!this.#textKeys.isReadyFor(records) && (isNeeded || this.#wasTableUsed)) {
      this.#wasTableUsed = !(yield* this.#textKeys.resultAt(records));
    }
  }

  preview(orders: Orders, records: Snapshot, rules: OrderRules): Order | undefined {
    const whole = orders.runnerFor(rules);
    if (!whole || !hasFirstRows(orders, records, rules)) {
      return undefined;
    }
    return new LazyOrder(
      finish(orders.matches(records, rules.test))?.length ?? records.set.length,
      () => finish(whole.isReadyFor(records) ? whole.resultAt(records) : this.firstRows(orders, records, rules)),
      () => finish(whole.resultAt(records)),
    );
  }

  firstRows(orders: Orders, records: Snapshot, rules: OrderRules): Steps<RowSequence> {
    const create = (): StageRunner<RowSequence> => new StageRunner(this.#firstRowsStage(orders, rules));
    return getOrCreate(this.#firstRows, rules, create).resultAt(records);
  }

  #readShared(records: Snapshot, key: SortKey): Steps<ColumnValues> {
    const stage: Stage<ColumnValues> = { build: ({ set }) => readColumn(set.records, key) };
    return getOrCreate(this.#columns, key, () => new StageRunner(stage)).resultAt(records);
  }

  #firstRowsStage(orders: Orders, rules: OrderRules): Stage<RowSequence> {
    return {
      ...orderStage(rules, (records) => this.#findFirstRows(orders, records, rules)),
      patch: (before, records, delta) => {
        const rows = patchOrder(rules, before, records, delta)?.toArray();
        // A changed row at the end may belong further down.
        const isChanged = new Set(delta.changed);
        return rows && new RowSequence([rows.subarray(0, rows.findLastIndex((row) => !isChanged.has(row)) + 1)]);
      },
    };
  }

  *#findFirstRows(orders: Orders, records: Snapshot, rules: OrderRules): Steps<Uint32Array> {
    const matches = yield* orders.matches(records, rules.test);
    const [key] = rules.keys;
    // Keeping a column of text would slow the first rows by more than it spares the others.
    const column = matches || key.dataType === 'string' ? undefined : yield* this.#readShared(records, key);
    return yield* findFirstRows(records.set, matches && matches.toArray(), rules, column);
  }
}
