import {
  Order,
  OrderRules,
  Orderer,
  RecordTest,
  RowIndexes,
  RowSequence,
  Snapshot,
  SortKey,
  thresholds,
} from 'kindling-ui/grids/kernel';
import { ColumnValues, readColumn, sortByRanks } from 'kindling-ui/grids/sort-kernels';
import { Steps, finish } from 'kindling-ui/internal/steps';
import { ColumnReads } from './column-reads';
import { findFirstMatches } from './first-matches';
import { findFirstRows } from './first-rows';
import { keepMatches, keepRows } from './keep-rows';
import { LazyOrder } from './lazy-order';
import { OrderStage, StagePlan } from './order-stage';

/**
 * Filters and sorts many records. The filter and the sort are stages of their own, so a change to one keeps the other.
 * A stage lives as long as the test, the keys or the rules that it is for.
 */
export class LargeOrders implements Orderer {
  readonly #wholes = new WeakMap<object, OrderStage>();
  readonly #starts = new WeakMap<object, OrderStage>();
  readonly #columns = new ColumnReads();

  order(records: Snapshot, rules: OrderRules): Order | null {
    const whole = this.#wholeStage(records, rules);
    if (!whole || !this.hasFirstRows(records, rules)) {
      return whole && finish(whole.orderAt(records));
    }
    return new LazyOrder(
      finish(this.matches(records, rules.test))?.length ?? records.set.length,
      () => finish(whole.isReadyFor(records) ? whole.orderAt(records) : this.firstRows(records, rules)),
      () => finish(whole.orderAt(records)),
    );
  }

  *whole(records: Snapshot, rules: OrderRules): Steps<RowSequence | null> {
    const stage = this.#wholeStage(records, rules);
    return stage && (yield* stage.orderAt(records));
  }

  /** In the data's order. */
  matches(records: Snapshot, test: RecordTest | null): Steps<RowSequence | null> {
    return this.whole(records, { test, keys: [], locale: '' });
  }

  /** Whether the first rows can be had much sooner than all of them. */
  hasFirstRows(records: Snapshot, rules: OrderRules): boolean {
    const { keys, locale } = rules;
    const canRank = keys.length > 0 && keys.every(({ reorder }) => !reorder);
    const isSorted = (): boolean =>
      this.#isReady(records, rules) || this.#isReady(records, { test: null, keys, locale });
    return canRank && records.set.length >= thresholds.veryManyRecords && !isSorted();
  }

  firstRows(records: Snapshot, rules: OrderRules): Steps<RowSequence> {
    const work = (now: Snapshot): Steps<Uint32Array> => this.#findFirstRows(now, rules);
    return stageIn(this.#starts, rules, records, { rules, work, isPartial: true }).orderAt(records);
  }

  /** The start of a filter's result, or null when that cannot be had much sooner than all of it. */
  *firstMatches(records: Snapshot, { test, keys, locale }: OrderRules): Steps<RowSequence | null> {
    if (!test || records.set.length < thresholds.firstMatches) {
      return null;
    }
    const sort = { test: null, keys, locale };
    const isSorted = keys.length === 0 || (keys.every(({ reorder }) => !reorder) && this.#isReady(records, sort));
    if (!isSorted || this.#isReady(records, { test, keys: [], locale })) {
      return null;
    }
    const rows = (yield* this.whole(records, sort))?.toArray() ?? null;
    return new RowSequence([yield* findFirstMatches(records.set, rows, test)]);
  }

  #isReady(records: Snapshot, rules: OrderRules): boolean {
    return !!this.#wholeStage(records, rules)?.isReadyFor(records);
  }

  #wholeStage(records: Snapshot, rules: OrderRules): OrderStage | null {
    const { test, keys } = rules;
    const owner = keys.length === 0 ? test : test ? rules : keys;
    return owner && stageIn(this.#wholes, owner, records, { rules, work: (now) => this.#findAllRows(now, rules) });
  }

  *#findFirstRows(records: Snapshot, rules: OrderRules): Steps<Uint32Array> {
    const matches = yield* this.matches(records, rules.test);
    const [key] = rules.keys;
    // Keeping a column of text would slow the first rows by more than it spares the others.
    const column = matches || key.dataType === 'string' ? undefined : yield* this.#columns.read(records.set, key);
    return yield* findFirstRows(records.set, matches && matches.toArray(), rules, column);
  }

  *#findAllRows(snapshot: Snapshot, { test, keys, locale }: OrderRules): Steps<Uint32Array> {
    const { records, length } = snapshot.set;
    if (test && keys.length === 0) {
      return yield* keepRows(null, length, (row) => test(records[row]));
    }
    const matches = (yield* this.matches(snapshot, test))?.toArray();
    // An app's own sort gets only the records that pass the filter.
    if (!matches || keys.some(({ reorder }) => reorder)) {
      return yield* this.#sort(snapshot.set, keys, locale, matches ?? null);
    }
    const sorted = (yield* this.whole(snapshot, { test: null, keys, locale })) as RowSequence;
    return yield* keepMatches(sorted.toArray(), matches);
  }

  *#sort(set: Snapshot['set'], keys: readonly SortKey[], locale: string, rows: RowIndexes): Steps<Uint32Array> {
    const { records } = set;
    const read = (key: SortKey): Steps<ColumnValues> =>
      key === keys[0] ? this.#columns.read(set, key) : readColumn(records, key);
    const sorted = yield* sortByRanks(records, keys, locale, rows, read);
    this.#columns.forget(keys[0]);
    return sorted as Uint32Array;
  }
}

function stageIn(stages: WeakMap<object, OrderStage>, owner: object, records: Snapshot, plan: StagePlan): OrderStage {
  const { keys, locale } = plan.rules;
  let stage = stages.get(owner);
  if (!stage || (keys.length > 0 && stage.plan.rules.locale !== locale)) {
    stages.set(owner, (stage = new OrderStage(plan, records)));
  }
  return stage;
}
