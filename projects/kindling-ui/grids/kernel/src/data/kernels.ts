import { Steps } from 'kindling-ui/internal/steps';
import { KeyTable } from './key-index';
import { Orders } from './orders';
import { OrderedRecords, RecordSet } from './record-set';
import { RowIndexes } from './row-indexes';
import { Order, OrderRules } from './row-order';
import { Snapshot } from './snapshot';

/** Quicker ways to the same answers, which load when a grid has many records. */
export interface Kernels {
  /** The order of `sortRows`. */
  sort(set: OrderedRecords<unknown>, rows: RowIndexes, rules: OrderRules): Steps<RowIndexes>;
  /** Undefined when it has none for these keys, or has yet to build one that is not needed. */
  keyTable(set: RecordSet<unknown>, isNeeded: boolean): KeyTable | undefined;
  /** An order that finds its first rows quickly, and sorts the rest when they are read. */
  preview(orders: Orders, records: Snapshot, rules: OrderRules): Order | undefined;
}
