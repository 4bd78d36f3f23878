import { Steps } from 'kindling-ui/internal/steps';
import { Delta } from './delta';
import { KeyIndex, KeyTable } from './key-index';
import { Orders } from './orders';
import { RecordSet } from './record-set';
import { Order, OrderRules } from './row-order';
import { Snapshot } from './snapshot';

/** Quicker ways to the same answers, which load when a grid has many records. */
export interface Kernels {
  /** The rows that pass the filter, in the order of `sortRows`. */
  sort(orders: Orders, records: Snapshot, rules: OrderRules): Steps<Uint32Array>;
  /** Undefined when it has none for these keys, or has yet to build one that is not needed. `set` is whose they are. */
  keyTable(keys: KeyIndex, isNeeded: boolean, set?: RecordSet<unknown>): KeyTable | undefined;
  /** Which records have come and gone between two lists. Without it, the stages start over. */
  followShifts(before: readonly unknown[], after: readonly unknown[]): Delta;
  /** An order that finds its first rows quickly, and sorts the rest when they are read. */
  preview(orders: Orders, records: Snapshot, rules: OrderRules): Order | undefined;
}
