import * as fc from 'fast-check';
import { RecordSet, Snapshot, totalsOf } from 'kindling-ui/grids/kernel';
import { toNumber } from 'kindling-ui/internal';
import { finish } from 'kindling-ui/internal/steps';
import { SEEDED } from '../../../test-support';
import { KnownFigures } from './figures';
import { numbersRunner } from './record-numbers';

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
        const [runner, figures] = [numbersRunner((record) => toNumber(record.size), true), new KnownFigures()];
        for (const { row, value, rows, deleted } of steps) {
          set.replace(row, { size: value });
          const values = [...(rows ?? set.records.keys())].filter((at) => !deleted?.[at]).map((at) => set.at(at).size);
          const numbers = values.filter((each) => each !== null);

          const { rowCount, sum, extremes } = figures.ofTotal(finish(runner.resultAt(now())), rows, deleted);
          const ends = extremes.map((at) => set.at(at).size);
          throwUnless(rowCount).toBe(values.length);
          throwUnless([Math.min(...ends), Math.max(...ends)]).toEqual([Math.min(...numbers), Math.max(...numbers)]);
          expect(sum.totals()).toEqual(totalsOf(values));
        }
      }),
      SEEDED,
    );
  });
});
