import { OrderRules, Orders, Snapshot, keepRows } from 'kindling-ui/grids/kernel';
import { Steps } from 'kindling-ui/internal/steps';
import { rowComparer } from './row-comparer';

/** Comparing text is slow, so this takes smaller steps than other work. */
const PAIRS_A_STEP = 512;

/** Whether the values that the records have now would give other rows, or another order, than those that are known. */
export function* isOrderStale(orders: Orders, records: Snapshot, rules: OrderRules): Steps<boolean> {
  const { set } = records;
  const { test, keys, locale } = rules;
  const known = (yield* orders.matches(records, test))?.toArray();
  if (test && known) {
    const passing = yield* keepRows(null, set.length, (row) => test(set.at(row)));
    const differing = yield* keepRows(null, known.length, (place) => known[place] !== passing[place]);
    if (passing.length !== known.length || differing.length > 0) {
      return true;
    }
  }
  // An app's own sort runs again for each filter.
  const order = keys.length === 0 || keys.some(({ reorder }) => reorder) ? null : yield* orders.whole(records, rules);
  const compare = rowComparer(set, keys, locale);
  for (let place = 1; order && place < order.length; place++) {
    if (compare(order.at(place - 1), order.at(place)) > 0) {
      return true;
    }
    if (place % PAIRS_A_STEP === 0) {
      yield;
    }
  }
  return false;
}
