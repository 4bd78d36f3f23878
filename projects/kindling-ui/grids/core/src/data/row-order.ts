import { memo } from 'kindling-ui/internal';
import { RowComparer, rowComparer } from './compare';
import { RecordTest, filterRows } from './filter-stage';
import { RecordSet } from './record-set';
import { RowIndexes } from './row-indexes';
import { SortKey, SortStage } from './sort-stage';

/** With a larger share of the records changed, sorting again is quicker than moving each. */
const MAX_CHANGED_SHARE = 1 / 50;
const FEW_ROWS = 16;

export interface OrderRules {
  readonly test: RecordTest | null;
  readonly keys: readonly SortKey[];
  readonly locale: string;
}

/** Filters and sorts. After an edit it moves the changed rows, and leaves the others as they are. */
export class RowOrder {
  private last?: OrderRules & { set: RecordSet<unknown>; version: number; order: RowIndexes };
  private readonly filtered = memo((set: RecordSet<unknown>, _version: number, test: RecordTest | null) =>
    filterRows(set.records, test),
  );
  private readonly sortStage = memo(
    (set: RecordSet<unknown>, _version: number, locale: string) => new SortStage(set.records, locale),
  );

  run(set: RecordSet<unknown>, rules: OrderRules): RowIndexes {
    const { test, keys, locale } = rules;
    const order =
      this.patched(set, rules) ??
      this.sortStage(set, set.version, locale).run(this.filtered(set, set.version, test), keys);
    this.last = { ...rules, set, version: set.version, order };
    return order;
  }

  private patched(set: RecordSet<unknown>, { test, keys, locale }: OrderRules): RowIndexes {
    const { last } = this;
    if (!last?.order || last.set !== set || last.test !== test || last.keys !== keys || last.locale !== locale) {
      return null;
    }
    const changed = keys.some((key) => key.reorder) ? null : set.changedSince(last.version);
    if (!changed || changed.length > Math.max(FEW_ROWS, set.length * MAX_CHANGED_SHARE)) {
      return null;
    }
    const compare = rowComparer(set, keys, locale);
    const arriving = changed.filter((row) => !test || test(set.at(row))).sort(compare);
    return moveRows(last.order, placesOf(changed, last.order, set.length), arriving, compare);
  }
}

/** Where some rows stand in an order, ascending. */
function placesOf(rows: readonly number[], order: Uint32Array, count: number): number[] {
  if (rows.length <= FEW_ROWS) {
    return rows
      .map((row) => order.indexOf(row))
      .filter((place) => place >= 0)
      .sort((a, b) => a - b);
  }
  const wanted = new Uint8Array(count);
  rows.forEach((row) => (wanted[row] = 1));
  const places: number[] = [];
  for (let place = 0; place < order.length; place++) {
    if (wanted[order[place]]) {
      places.push(place);
    }
  }
  return places;
}

function moveRows(order: Uint32Array, leaving: number[], arriving: number[], compare: RowComparer): Uint32Array {
  const next = new Uint32Array(order.length - leaving.length + arriving.length);
  let end = 0;
  let from = 0;
  for (const place of [...leaving, order.length]) {
    next.set(order.subarray(from, place), end);
    end += place - from;
    from = place + 1;
  }
  // From the back, so that each stretch moves once.
  for (let i = arriving.length - 1; i >= 0; i--) {
    const place = firstWhere(0, end, (at) => compare(next[at], arriving[i]) > 0);
    next.copyWithin(place + i + 1, place, end);
    next[place + i] = arriving[i];
    end = place;
  }
  return next;
}

/** The first index of a range from which on a test holds, or the range's end. */
export function firstWhere(start: number, end: number, holds: (index: number) => boolean): number {
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (holds(middle)) {
      end = middle;
    } else {
      start = middle + 1;
    }
  }
  return start;
}
