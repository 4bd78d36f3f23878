import {
  OrderRules,
  RowSequence,
  Snapshot,
  areFew,
  changesBetween,
  moveChanged,
  needsAllRows,
} from 'kindling-ui/grids/kernel';
import { memo } from 'kindling-ui/internal';
import { SharedWork, Steps } from 'kindling-ui/internal/steps';
import { rememberRecords, renumber, spliceBetween } from './splices';

export interface StagePlan {
  readonly rules: OrderRules;
  /** Whether its rows are only the start of the order. */
  readonly isPartial?: boolean;
  work(records: Snapshot): Steps<Uint32Array>;
}

/**
 * An order that is worked out in steps, and then kept up to date by moving the rows that change.
 * A row that is edited between the steps may end up anywhere, and is moved afterwards like any other.
 */
export class OrderStage {
  #records!: Snapshot;
  #work!: SharedWork<Uint32Array>;
  #order?: RowSequence;
  /** Comparing two arrays takes a pass over them, and each question is asked several times. */
  readonly #compare = memo((before: Snapshot, set: Snapshot['set'], revision: number | undefined, version: number) =>
    changesBetween(before, { set, revision, version }),
  );

  constructor(
    readonly plan: StagePlan,
    records: Snapshot,
  ) {
    this.#start(records);
  }

  /** Whether `orderAt` will have its answer without long work. */
  isReadyFor(records: Snapshot): boolean {
    this.#followSplice(records);
    return this.#work.isDone && !!this.#changesUntil(records);
  }

  *orderAt(records: Snapshot): Steps<RowSequence> {
    this.#followSplice(records);
    for (;;) {
      const changed = this.#changesUntil(records);
      if (!changed) {
        this.#start(records);
      } else if (this.#work.isDone) {
        const order = this.#order ?? new RowSequence([yield* this.#work.result()]);
        this.#order = changed.length > 0 ? this.#move(order, changed, records) : order;
        this.#standAt(records);
        return this.#order;
      }
      yield* this.#work.result();
    }
  }

  #start(records: Snapshot): void {
    this.#standAt(records);
    this.#work = new SharedWork(this.plan.work(records));
    this.#order = undefined;
  }

  /** A snapshot that has waited between steps is behind its own set. */
  #standAt(records: Snapshot): void {
    this.#records = { ...records, version: records.set.version };
    rememberRecords(records);
  }

  /** Carries a finished order over to data that a few records were added to or removed from. */
  #followSplice(records: Snapshot): void {
    const [order, before] = [this.#order, this.#records];
    const splice =
      order && before.set !== records.set && !needsAllRows(this.plan.rules.keys) && spliceBetween(before, records);
    if (splice && areFew(splice.changed, records.set)) {
      this.#order = this.#move(new RowSequence([renumber(order.toArray(), splice)]), splice.changed, records);
      this.#standAt(records);
    }
  }

  /** Null when the work must be done again. */
  #changesUntil(records: Snapshot): number[] | null {
    const changed = this.#compare(this.#records, records.set, records.revision, records.set.version);
    const canMove = !this.#work.hasFailed && !needsAllRows(this.plan.rules.keys);
    return changed && (changed.length === 0 || (canMove && areFew(changed, records.set))) ? changed : null;
  }

  #move(order: RowSequence, changed: number[], { set }: Snapshot): RowSequence {
    const moved = moveChanged(order, changed, set, this.plan.rules);
    if (!this.plan.isPartial) {
      return moved;
    }
    // A changed row at the end may belong further down.
    const isChanged = new Set(changed);
    const rows = moved.toArray();
    return new RowSequence([rows.subarray(0, rows.findLastIndex((row) => !isChanged.has(row)) + 1)]);
  }
}
