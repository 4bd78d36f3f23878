import { OrderedRecords, RecordTest, RowIndexes } from 'kindling-ui/grids/kernel';
import { Pacer } from 'kindling-ui/internal/pacer';
import { STEP_SIZE, Steps } from 'kindling-ui/internal/steps';
import { RowSequence } from './row-sequence';

/** With this many rows, the scrollbar looks nearly as it will with all. */
const ENOUGH_MATCHES = 500;
/** The whole filter tests these records again. */
const MAX_SHARE_TESTED = 1 / 16;

/**
 * The first of some rows that pass a test. Where matches are rare, it gives few or none.
 * It pauses only for a slow test, so the matches usually show in the very frame of the request.
 */
export function* findFirstMatches(
  { records, length }: OrderedRecords<unknown>,
  rows: RowIndexes,
  test: RecordTest,
): Steps<RowSequence> {
  const end = length * MAX_SHARE_TESTED;
  const matches: number[] = [];
  let pacer = new Pacer();
  for (let place = 0; place < end && matches.length < ENOUGH_MATCHES; place++) {
    if (place % STEP_SIZE === 0 && pacer.isDue) {
      yield;
      pacer = new Pacer();
    }
    const row = rows ? rows[place] : place;
    if (test(records[row])) {
      matches.push(row);
    }
  }
  return new RowSequence([Uint32Array.from(matches)]);
}
