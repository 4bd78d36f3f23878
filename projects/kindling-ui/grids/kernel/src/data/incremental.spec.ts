import * as fc from 'fast-check';
import { finish } from 'kindling-ui/internal/steps';
import { SEEDED } from '../../../../test-support';
import { LargeKernels } from '../../../large-data/src/large-kernels';
import { RowSizes } from '../viewport/row-sizes';
import { KeyIndex } from './key-index';
import { KeySet, Mark } from './key-set';
import { RecordSet } from './record-set';
import { listIndexes } from './row-indexes';
import { Orders } from './orders';
import { Snapshot } from './snapshot';

const value = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.constantFrom(null, '', NaN, 'a', 'A', 'á', 'b', '10', '9', new Date(5), Infinity),
);
const keyOf = (record) => record.id;
const orderOf = (order: Orders, set: RecordSet<any>, rules) => finish(order.whole(new Snapshot(set), rules))!;

describe('the row order', () => {
  it('is after edits what a full filter and sort give', async () => {
    const sortKey = fc.record({
      field: fc.constantFrom('a', 'b'),
      dataType: fc.constantFrom('string', 'number', 'date'),
      descending: fc.boolean(),
      ignoreCase: fc.boolean(),
    });
    const edits = fc.array(fc.array(fc.tuple(fc.nat(), fc.record({ a: value, b: value })), { maxLength: 40 }), {
      maxLength: 8,
    });
    await fc.assert(
      fc.property(
        fc.array(fc.record({ a: value, b: value }), { minLength: 1, maxLength: 60 }),
        fc.boolean(),
        fc.array(sortKey, { maxLength: 2 }),
        edits,
        (some, isLarge, keys: any, rounds) => {
          const records = isLarge ? Array.from({ length: 2000 }, (_, at) => ({ ...some[at % some.length] })) : some;
          const rules = { keys, locale: 'en', test: (record: any) => record.b !== null };
          const set = new RecordSet<any>(records, keyOf);
          const model = [...records];
          const seen: any[] = [];
          const order = new Orders(new LargeKernels());
          orderOf(order, set, rules).toArray();
          for (const round of rounds) {
            round.forEach(([at, record]) => set.replace(at % set.length, record));
            round.forEach(([at, record]) => (model[at % set.length] = record));
            const expected = orderOf(new Orders(), new RecordSet([...model], keyOf), rules).toArray();
            const sequence = orderOf(order, set, rules);
            expect(sequence.toArray().join()).toBe(expected!.join());
            expect(Array.from({ length: sequence.length + 2 }, (_, at) => sequence.at(at - 1)).join()).toBe(
              [undefined, ...expected!, undefined].join(),
            );
            expect(round.map(([at]) => sequence.indexOf(at % set.length))).toEqual(
              round.map(([at]) => expected!.indexOf(at % set.length)),
            );
            seen.push([sequence, expected!.join()]);
            expect(set.records.every((record, at) => record === model[at] && set.at(at) === record)).toBeTrue();
          }
          // A running export still reads an earlier order.
          expect(seen.every(([{ pieces }, rows]) => pieces.flatMap((piece) => [...piece]).join() === rows)).toBeTrue();
        },
      ),
      SEEDED,
    );
  });

  it('is for new immutable data what a full filter and sort give, also with a comparer of the app', async () => {
    const record = fc.record({ a: fc.nat(5), b: fc.nat(3) });
    const change = fc.tuple(fc.constantFrom('replace', 'append', 'remove'), fc.nat(), record);
    const byRemainder = (records) => records.toSorted((x, y) => (x.a % 3) - (y.a % 3));
    await fc.assert(
      fc.property(fc.array(record, { maxLength: 30 }), fc.array(change), fc.boolean(), (first, changes, isOwn) => {
        const key = { field: 'a', dataType: 'number' as const, descending: true, ignoreCase: false };
        const keys = [isOwn ? { ...key, reorder: byRemainder, isPairwise: true } : key];
        const rules = { keys, locale: 'en', test: (each: any) => each.b > 0 };
        const kernels = new LargeKernels();
        const context = { isImmutable: true, lineage: {}, kernels: () => kernels };
        const order = new Orders(kernels);
        let records = first;
        for (const [kind, at, each] of [['append', 0, { a: 1, b: 1 }], ...changes] as typeof changes) {
          const place = kind === 'append' ? records.length : at % (records.length || 1);
          records = records.toSpliced(place, 1, ...(kind === 'remove' ? [] : [each]));
          const set = new RecordSet(records, keyOf, context);
          expect(orderOf(order, set, rules).toArray()).toEqual(orderOf(new Orders(), set, rules).toArray());
        }
      }),
      SEEDED,
    );
  });

  it('reads only the changed record, and a few to place it', () => {
    let reads = 0;
    const records = Array.from({ length: 50_000 }, (_, id) => ({
      id,
      get size() {
        return (reads++, (id * 7919) % 50_000);
      },
    }));
    const set = new RecordSet<any>(records, keyOf);
    const order = new Orders(new LargeKernels());
    const rules = {
      keys: [{ field: 'size', dataType: 'number' as const, descending: false, ignoreCase: false }],
      locale: 'en',
      test: (record: any) => record.size !== 3,
    };
    orderOf(order, set, rules).toArray();
    reads = 0;
    set.replace(123, { id: 123, size: -1 });
    expect([orderOf(order, set, rules).toArray()[0], reads < 40]).toEqual([123, true]);
  });
});

describe('keys', () => {
  it('are found as a scan finds them', async () => {
    const key = fc.oneof(fc.integer({ min: -5, max: 30 }), fc.constantFrom('1', 'a', 1.5, 1e9));
    await fc.assert(
      fc.property(
        fc.oneof(fc.uniqueArray(key), fc.uniqueArray(fc.nat(30))),
        fc.array(key, { minLength: 12 }),
        (keys: unknown[], wanted) => {
          const index = new KeyIndex(keys.length, (at) => keys[at]);
          expect(wanted.map((each) => index.indexOf(each))).toEqual(wanted.map((each) => keys.indexOf(each)));
          expect(index.firstDuplicate()).toBe(-1);
          expect(
            keys.length === 0 ||
              new KeyIndex(keys.length + 1, (at) => keys[at % keys.length]).firstDuplicate() === keys.length,
          ).toBeTrue();
        },
      ),
      SEEDED,
    );
  });

  it('are held in a set as a plain Set holds them, across new data', async () => {
    const step = fc.record({
      offset: fc.constantFrom(0, 0, 4000),
      start: fc.nat(6000),
      count: fc.constantFrom(1, 3, 5500),
      included: fc.boolean(),
    });
    await fc.assert(
      fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
        const sets = new Map(
          [0, 4000].map((offset) => [
            offset,
            new RecordSet(
              Array.from({ length: 12_000 }, (_, at) => ({ id: at + offset })),
              keyOf,
            ),
          ]),
        );
        const model = new Set<number>();
        let keys = KeySet.EMPTY;
        for (const { offset, start, count, included } of steps) {
          const rows = listIndexes(null, start + count).subarray(start);
          keys = keys.withRows(sets.get(offset)!, rows, included);
          rows.forEach((row) => (included ? model.add(row + offset) : model.delete(row + offset)));
        }
        expect(keys.keys().sort().join()).toBe([...model].sort().join());
        expect(
          keys
            .marksFor(sets.get(0)!)
            .every((mark, id) => (mark === Mark.In) === model.has(id) && keys.has(id) === model.has(id)),
        ).toBeTrue();
      }),
      { ...SEEDED, numRuns: 25 },
    );
  });
});

describe('row sizes', () => {
  it('add up as a plain list does', async () => {
    await fc.assert(
      fc.property(
        fc.array(fc.option(fc.tuple(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 300 })), { freq: 2 }), {
          minLength: 1,
        }),
        (rows) => {
          const irregular = rows.flatMap((row, place) => (row ? [place] : []));
          const sizes = new RowSizes(rows.length, 40, irregular, (place) => rows[place]![0]);
          irregular.forEach((place) => sizes.measure(place, rows[place]![1]));
          let offset = 0;
          rows.forEach((row, place) => {
            expect([sizes.offsetOf(place), sizes.indexAt(offset)]).toEqual([offset, place]);
            offset += row?.[1] ?? 40;
          });
        },
      ),
      SEEDED,
    );
  });
});
