import { FEW_ROWS, OrderRules, RowsDelta, Snapshot, Stage, areFew, firstWhere } from 'kindling-ui/grids/kernel';
import { Steps } from 'kindling-ui/internal/steps';
import { rowComparer } from './row-comparer';
import { RowSequence } from './row-sequence';

/** Joining the pieces copies all rows, so a stream of updates does it only now and then. */
const MAX_PIECES = 1024;

/** An order that is found once, and then kept up to date by moving the rows that change. */
export function orderStage(rules: OrderRules, findRows: (records: Snapshot) => Steps<Uint32Array>): Stage<RowSequence> {
  return {
    *build(records) {
      return new RowSequence([yield* findRows(records)]);
    },
    patch: (order, records, delta) => patchOrder(rules, order, records, delta),
  };
}

/** Puts the changed rows where they now belong. When none has to move, it returns the same order. */
export function patchOrder(
  { test, keys, locale }: OrderRules,
  before: RowSequence,
  { set }: Snapshot,
  { changed, newIndexes }: RowsDelta,
): RowSequence | undefined {
  // Such a sort of the app's may place a record by what others there are.
  if (keys.some((key) => key.reorder && !key.isPairwise) || !areFew(changed, set)) {
    return undefined;
  }
  const order = newIndexes ? renumbered(before.toArray(), newIndexes) : before;
  const compare = rowComparer(set, keys, locale);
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

/** An order by the new indexes, without the records that have gone. */
function renumbered(order: Uint32Array, newIndexes: Int32Array): RowSequence {
  const rows = new Uint32Array(order.length);
  let length = 0;
  for (let place = 0; place < order.length; place++) {
    if (newIndexes[order[place]] >= 0) {
      rows[length++] = newIndexes[order[place]];
    }
  }
  return new RowSequence([rows.subarray(0, length)]);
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
  let start = 0;
  for (const piece of order.pieces) {
    for (let offset = 0; offset < piece.length; offset++) {
      if (wanted[piece[offset]]) {
        places.push(start + offset);
      }
    }
    start += piece.length;
  }
  return places;
}
