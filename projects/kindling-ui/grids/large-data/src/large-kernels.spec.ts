import * as fc from 'fast-check';
import { finish, Steps } from 'kindling-ui/internal/steps';
import { SEEDED } from '../../../test-support';
import { KeyIndex } from '../../kernel/src/data/key-index';
import { RecordSet } from '../../kernel/src/data/record-set';
import { Orders } from '../../kernel/src/data/orders';
import { Snapshot } from '../../kernel/src/data/snapshot';
import { thresholds } from '../../kernel/src/data/thresholds';
import { LargeKernels } from './large-kernels';
import { numberTable } from './number-table';
import { compareLists, followShifts } from './shifts';
import { TextTable } from './text-table';

const recordOf = (seed: number) => ({ size: (seed * 7919) % 1009, name: `n${(seed * 104_729) % 20_011}` });
const keyOf = (field: string, dataType, descending = false) => ({ field, dataType, descending, ignoreCase: false });
const SORTS = [
  [],
  [keyOf('size', 'number')],
  [keyOf('size', 'number', true)],
  [keyOf('name', 'string', true)],
  [keyOf('size', 'number', true), keyOf('name', 'string')],
];
const TESTS = [null, (record) => record.size % 3 > 0, (record) => record.size === 5];

describe('the order of many records', () => {
  it('is the plain order, whatever is edited, asked for or read between the steps', async () => {
    const action = fc.oneof(
      fc.record({ kind: fc.constant('ask'), keys: fc.constantFrom(...SORTS), test: fc.constantFrom(...TESTS) }),
      fc.record({ kind: fc.constantFrom('first', 'whole'), steps: fc.nat(60) }),
      fc.record({
        kind: fc.constantFrom('edit', 'replace', 'append'),
        row: fc.nat(),
        size: fc.constantFrom(-1, 5, 500, 2000),
      }),
      fc.record({ kind: fc.constantFrom('editTop', 'readTop', 'readAll') }),
    );
    await fc.assert(
      fc.property(fc.array<any>(action, { minLength: 6, maxLength: 14 }), (actions) => {
        const kernels = new LargeKernels();
        const orders = new Orders(kernels);
        const context = { isImmutable: true, lineage: {}, kernels: () => kernels };
        let set = new RecordSet<any>(
          Array.from({ length: thresholds.veryManyRecords }, (_, seed) => recordOf(seed)),
          String,
          context,
        );
        let rules: any = { test: null, keys: SORTS[1], locale: 'en' };
        const now = () => new Snapshot(set);
        const take = (work: Steps<unknown>, count: number) => Array.from({ length: count }, () => work.next());
        const plain = () => new Orders().order(now(), rules)?.toArray() ?? null;
        for (const { kind, keys, test, steps, row, size } of [...actions, { kind: 'readTop' }, { kind: 'readAll' }]) {
          const edited = { ...recordOf(row ?? 1), size: size ?? 700 };
          if (kind === 'ask') {
            rules = { test, keys: [...keys], locale: 'en' };
          } else if (kind === 'whole' || (kind === 'first' && rules.keys.length > 0)) {
            take(kind === 'whole' ? orders.whole(now(), rules) : kernels.firstRows(orders, now(), rules), steps);
          } else if (kind === 'edit' || kind === 'editTop') {
            set.replace(kind === 'edit' ? row % set.length : (orders.order(now(), rules)?.at(1) ?? 0), edited);
          } else if (kind === 'replace' || kind === 'append') {
            set = new RecordSet(
              set.records.toSpliced(kind === 'append' ? set.length : row % set.length, 1, edited),
              String,
              context,
            );
          } else if (kind === 'readTop') {
            const [order, expected] = [orders.order(now(), rules), plain()];
            const top = (list) => list && [list.length, ...Array.from({ length: 30 }, (_, place) => list.at(place))];
            throwUnless(top(order)).toEqual(top(expected));
          } else if (kind === 'readAll') {
            expect(orders.order(now(), rules)?.toArray().join() === plain()?.join()).toBeTrue();
          }
        }
      }),
      { ...SEEDED, numRuns: 25 },
    );
  });
});

describe('the table of number keys', () => {
  it('finds keys and their first duplicate as a scan does', async () => {
    await fc.assert(
      fc.property(fc.array(fc.integer({ min: -3, max: 5 }), { minLength: 1 }), (keys: unknown[]) => {
        const table = numberTable(new KeyIndex(keys.length, (at) => keys[at]))!;
        const wanted = [...keys, -4, 0, 1.5, 6, '1'];
        expect(wanted.map((key) => table.indexOf(key))).toEqual(wanted.map((key) => keys.indexOf(key)));
        expect(table.duplicate).toBe(keys.findIndex((key, at) => keys.indexOf(key) < at));
      }),
      SEEDED,
    );
  });
});

describe('the table of text keys', () => {
  it('finds keys and their first duplicate as a scan does, also after some come and go', async () => {
    const key = fc.string({ unit: fc.constantFrom(...'ab😀'), maxLength: 4 });
    const size = { minLength: 1, maxLength: 60, size: 'max' } as const;
    const splices = fc.array(fc.tuple(fc.nat(60), fc.nat(2), fc.array(key, { maxLength: 2 })), { maxLength: 6 });
    await fc.assert(
      fc.property(
        fc.oneof(fc.array(key, size), fc.uniqueArray(key, size)),
        splices,
        fc.array(key),
        (first, changes, wanted) => {
          const indexOver = (keys) => new KeyIndex(keys.length, (at) => keys[at]);
          let [all, table] = [first, finish(TextTable.of(indexOver(first)))];
          for (const [at, removed, added] of [[0, 0, []], ...changes] as typeof changes) {
            const keys = all.toSpliced(at, removed, ...added);
            const delta = compareLists(all, keys) ?? followShifts(all, keys);
            table = (delta && table?.patched(indexOver(keys), delta)) || finish(TextTable.of(indexOver(keys)));
            const asked = [...wanted, ...all, ...added];
            all = keys;
            expect([...asked, 1].map((each) => table?.indexOf(each) ?? -1)).toEqual([
              ...asked.map((each) => keys.indexOf(each)),
              -1,
            ]);
            expect(table?.duplicate ?? -1).toBe(keys.findIndex((each, place) => keys.indexOf(each) < place));
          }
        },
      ),
      SEEDED,
    );
  });
});
