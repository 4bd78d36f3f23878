import * as fc from 'fast-check';
import { toNumber } from 'kindling-ui/internal';
import { SEEDED } from '../../../test-support';
import { RecordSet } from '../../kernel/src/data/record-set';
import { Snapshot } from '../../kernel/src/data/snapshot';
import { roundedTotals, totalsOf } from '../../kernel/src/summaries/totals';
import { ColumnSizes } from './column-sizes';

const COUNT = 5000;
const FILTERS = [null, Uint32Array.of(0, 1023, 1024, 4999), Uint32Array.from({ length: 1500 }, (_, at) => at * 3)];
const DELETED = [null, Uint8Array.from({ length: COUNT }, (_, row) => Number(row % 5 === 0))];

describe('the total of a column', () => {
  it('is that of all its values, whatever is edited, filtered or deleted', async () => {
    const step = fc.record({
      row: fc.oneof(fc.nat(COUNT - 1), fc.constantFrom(0, 1, 1023, 1024, 4999)),
      value: fc.constantFrom(null, 0.1, -7, 1e15, -1e15, Infinity, -Infinity),
      rows: fc.constantFrom(...FILTERS, null, null),
      deleted: fc.constantFrom(...DELETED, null, null),
    });
    await fc.assert(
      fc.property(fc.array(step, { minLength: 8, maxLength: 16 }), (steps) => {
        const set = new RecordSet<any>(
          Array.from({ length: COUNT }, (_, row) => ({ size: ((row * 7919) % 10_007) / 100 })),
          String,
        );
        const now = () => new Snapshot(set);
        const sizes = new ColumnSizes((record) => record.size, toNumber, now());
        for (const { row, value, rows, deleted } of steps) {
          set.replace(row, { size: value });
          const values = [...(rows ?? set.records.keys())].filter((at) => !deleted?.[at]).map((at) => set.at(at).size);
          const numbers = values.filter((each) => each !== null);

          const { rowCount, count, sum, lost, inexactMagnitude, extremes } = sizes.totalOf(now(), rows, deleted);
          const ends = extremes.map((at) => set.at(at).size);
          throwUnless([rowCount, count]).toEqual([values.length, numbers.length]);
          throwUnless([Math.min(...ends), Math.max(...ends)]).toEqual([Math.min(...numbers), Math.max(...numbers)]);
          expect(roundedTotals(sum + lost, count, inexactMagnitude)).toEqual(totalsOf(values));
        }
      }),
      SEEDED,
    );
  });
});
