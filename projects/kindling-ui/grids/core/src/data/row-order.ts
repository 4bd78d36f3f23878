import { memo } from 'kindling-ui/internal';
import { RowComparer, rowComparer } from './compare';
import { RecordTest, filterRows } from './filter-stage';
import { RecordSet } from './record-set';
import { RowIndexes, firstWhere } from './row-indexes';
import { RowSequence } from './row-sequence';
import { SortKey, SortStage } from './sort-stage';

/** With a larger share of the records changed, sorting again is quicker than moving each. */
const MAX_CHANGED_SHARE = 1 / 50;
const FEW_ROWS = 16;
const MAX_PIECES = 64;

export interface OrderRules {
  readonly test: RecordTest | null;
  readonly keys: readonly SortKey[];
  readonly locale: string;
}

/** Filters and sorts. After an edit it moves the changed rows, and leaves the others as they are. */
export class RowOrder {
  private last?: OrderRules & { set: RecordSet<unknown>; version: number; order: RowSequence | null };
  private readonly filtered = memo((set: RecordSet<unknown>, _version: number, test: RecordTest | null) =>
    filterRows(set.records, test),
  );
  private readonly sortStage = memo(
    (set: RecordSet<unknown>, _version: number, locale: string) => new SortStage(set.records, locale),
  );

  run(set: RecordSet<unknown>, rules: OrderRules): RowIndexes {
    return this.sequence(set, rules)?.toArray() ?? null;
  }

  /** The same without a copy after each edit, for a caller that reads few rows. */
  sequence(set: RecordSet<unknown>, rules: OrderRules): RowSequence | null {
    const order = this.patched(set, rules) ?? this.fresh(set, rules);
    this.last = { ...rules, set, version: set.version, order };
    return order;
  }

  private fresh(set: RecordSet<unknown>, { test, keys, locale }: OrderRules): RowSequence | null {
    const rows = this.sortStage(set, set.version, locale).run(this.filtered(set, set.version, test), keys);
    return rows && new RowSequence([rows]);
  }

  private patched(set: RecordSet<unknown>, { test, keys, locale }: OrderRules): RowSequence | null {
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
function placesOf(rows: readonly number[], order: RowSequence, count: number): number[] {
  if (rows.length <= FEW_ROWS) {
    return rows
      .map((row) => order.indexOf(row))
      .filter((place) => place >= 0)
      .sort((a, b) => a - b);
  }
  const wanted = new Uint8Array(count);
  rows.forEach((row) => (wanted[row] = 1));
  const places: number[] = [];
  const all = order.toArray();
  for (let place = 0; place < all.length; place++) {
    if (wanted[all[place]]) {
      places.push(place);
    }
  }
  return places;
}

function moveRows(order: RowSequence, leaving: number[], arriving: number[], compare: RowComparer): RowSequence {
  const staying = order.without(leaving);
  const places = arriving.map((row) => firstWhere(0, staying.length, (place) => compare(staying.at(place), row) > 0));
  const moved = staying.inserting(arriving, places);
  return moved.pieces.length > MAX_PIECES ? new RowSequence([moved.toArray()]) : moved;
}
