import { Steps, finish } from 'kindling-ui/internal/steps';
import { RecordTest } from './filter-stage';
import { SetKernels } from './record-set';
import { keepRows } from './row-indexes';
import { Order, OrderRules, orderOf } from './row-order';
import { Snapshot } from './snapshot';
import { sortRows } from './sort-rows';
import { Stage, StageRunner } from './stage';

/** Quicker ways to the same answers, which load when a grid has many records. */
export interface Kernels extends SetKernels {
  /** The rows that pass the filter, in the order of `sortRows`. */
  sort(orders: Orders, records: Snapshot, rules: OrderRules): Steps<Uint32Array>;
  /** An order that finds its first rows quickly, and sorts the rest when they are read. */
  preview(orders: Orders, records: Snapshot, rules: OrderRules): Order | undefined;
  /** An order that moves the rows that change. Without it, they are all filtered and sorted again. */
  orderStage(rules: OrderRules, findRows: (records: Snapshot) => Steps<Uint32Array>): Stage<Order>;
}

/** A stage is kept under what it depends on, so a new filter keeps the sort, and a new sort the filter. */
function cacheKeyOf(rules: OrderRules): object | null {
  if (rules.keys.length === 0) {
    return rules.test;
  }
  return rules.test ? rules : rules.keys;
}

/** Filters and sorts. Null stands for all records as they are. */
export class Orders {
  readonly #stages = new WeakMap<object, { readonly locale: string; readonly runner: StageRunner<Order> }>();

  constructor(private readonly kernels?: Kernels) {}

  /** At once, though the rows past the first screen may be sorted only when they are read. */
  order(records: Snapshot, rules: OrderRules): Order | null {
    return this.kernels?.preview(this, records, rules) ?? finish(this.whole(records, rules));
  }

  *whole(records: Snapshot, rules: OrderRules): Steps<Order | null> {
    const runner = this.runnerFor(rules);
    return runner && (yield* runner.resultAt(records));
  }

  /** In the data's order. */
  matches(records: Snapshot, test: RecordTest | null): Steps<Order | null> {
    return this.whole(records, { test, keys: [], locale: '' });
  }

  runnerFor(rules: OrderRules): StageRunner<Order> | null {
    const key = cacheKeyOf(rules);
    if (!key) {
      return null;
    }
    const locale = rules.keys.length > 0 ? rules.locale : '';
    let stage = this.#stages.get(key);
    if (stage?.locale !== locale) {
      stage = { locale, runner: new StageRunner(this.#stageFor(rules)) };
      this.#stages.set(key, stage);
    }
    return stage.runner;
  }

  #stageFor(rules: OrderRules): Stage<Order> {
    const findRows = (records: Snapshot): Steps<Uint32Array> => this.#findRows(records, rules);
    function* build(records: Snapshot): Steps<Order> {
      return orderOf(yield* findRows(records));
    }
    return this.kernels?.orderStage(rules, findRows) ?? { build };
  }

  *#findRows(snapshot: Snapshot, rules: OrderRules): Steps<Uint32Array> {
    const { test, keys, locale } = rules;
    const { records, length } = snapshot.set;
    if (test && keys.length === 0) {
      return yield* keepRows(null, length, (row) => test(records[row]));
    }
    if (this.kernels) {
      return yield* this.kernels.sort(this, snapshot, rules);
    }
    const matches = (yield* this.matches(snapshot, test))?.toArray() ?? null;
    return sortRows(records, matches, keys, locale) as Uint32Array;
  }
}
