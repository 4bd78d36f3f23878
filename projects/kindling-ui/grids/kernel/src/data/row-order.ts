import { RowComparer, SortKey, rowComparer } from './compare';
import { Entries } from './entries';
import { RecordTest } from './filter-stage';
import { OrderedRecords } from './record-set';
import { firstWhere, keepIndexes } from './row-indexes';
import { RowSequence } from './row-sequence';
import { Snapshot, changesBetween } from './snapshot';
import { sortRows } from './sort-rows';

/** With a larger share of the records changed, sorting again is quicker than moving each. */
const MAX_CHANGED_SHARE = 1 / 50;
const FEW_ROWS = 16;
const MAX_PIECES = 64;

export interface OrderRules {
  readonly test: RecordTest | null;
  readonly keys: readonly SortKey[];
  readonly locale: string;
}

/** The records that pass a filter, in sorted order. */
export interface Order extends Entries {
  toArray(): Uint32Array;
}

export interface Orderer {
  /** Null stands for all records as they are. */
  order(records: Snapshot, rules: OrderRules): Order | null;
}

/** Filters and sorts. After an edit it moves the changed rows, and leaves the others as they are. */
export class RowOrder implements Orderer {
  #last?: OrderRules & { readonly records: Snapshot; readonly order: RowSequence | null };

  order(records: Snapshot, rules: OrderRules): RowSequence | null {
    const order = this.#patched(records, rules) ?? freshOrder(records.set, rules);
    this.#last = { ...rules, records, order };
    return order;
  }

  #patched(records: Snapshot, rules: OrderRules): RowSequence | null {
    const last = this.#last;
    const { test, keys, locale } = rules;
    if (!last?.order || last.test !== test || last.keys !== keys || last.locale !== locale || needsAllRows(keys)) {
      return null;
    }
    const changed = changesBetween(last.records, records);
    return changed && areFew(changed, records.set) ? moveChanged(last.order, changed, records.set, rules) : null;
  }
}

function freshOrder(
  { records, length }: OrderedRecords<unknown>,
  { test, keys, locale }: OrderRules,
): RowSequence | null {
  const rows = sortRows(records, test && keepIndexes(null, length, (row) => test(records[row])), keys, locale);
  return rows && new RowSequence([rows]);
}

/** Whether an app's sort may place a record by what others there are. */
export function needsAllRows(keys: readonly SortKey[]): boolean {
  return keys.some((key) => key.reorder && !key.isPairwise);
}

export function areFew(changed: readonly number[], { length }: OrderedRecords<unknown>): boolean {
  return changed.length <= Math.max(FEW_ROWS, length * MAX_CHANGED_SHARE);
}

/** Puts the changed rows where they now belong. When none has to move, it returns the same order. */
export function moveChanged(
  order: RowSequence,
  changed: readonly number[],
  set: OrderedRecords<unknown>,
  { test, keys, locale }: OrderRules,
): RowSequence {
  const compare: RowComparer = rowComparer(set, keys, locale);
  const arriving = changed.filter((row) => !test || test(set.at(row))).sort(compare);
  const leaving = placesOf(changed, order, set.length);
  const staying = order.without(leaving);
  const places = arriving.map((row) => firstWhere(0, staying.length, (place) => compare(staying.at(place), row) > 0));
  if (leaving.length === arriving.length && arriving.every((row, nth) => order.at(places[nth] + nth) === row)) {
    return order;
  }
  const moved = staying.inserting(arriving, places);
  return moved.pieces.length > MAX_PIECES ? new RowSequence([moved.toArray()]) : moved;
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
