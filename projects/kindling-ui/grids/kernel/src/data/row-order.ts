import { SortKey } from './compare';
import { Entries, entriesOf } from './entries';
import { RecordTest } from './filter-stage';

export interface OrderRules {
  readonly test: RecordTest | null;
  readonly keys: readonly SortKey[];
  readonly locale: string;
}

/** The records that pass a filter, in sorted order. */
export interface Order extends Entries {
  toArray(): Uint32Array;
}

export function orderOf(rows: Uint32Array): Order {
  return { ...entriesOf(rows), toArray: () => rows };
}
