import * as fc from 'fast-check';
import { finish } from 'kindling-ui/internal/steps';
import { SEEDED } from '../../../test-support';
import { SortKey } from '../../kernel/src/data/compare';
import { RecordSet } from '../../kernel/src/data/record-set';
import { sortRows } from '../../kernel/src/data/sort-rows';
import { readColumn } from './column-values';
import { findFirstRows } from '../../large-data/src/first-rows';
import { sortByRanks } from './ranked-sort';

const key = (field: string, rest: Partial<SortKey> = {}): SortKey => ({
  field,
  dataType: 'string',
  descending: false,
  ignoreCase: false,
  ...rest,
});

function naiveSort(records: any[], rows: number[], keys: SortKey[], locale: string) {
  const kind = (value) =>
    value == null || value === '' || Number.isNaN(value) ? 0 : typeof value === 'number' ? 1 : 2;
  const collators = [new Intl.Collator(locale), new Intl.Collator(locale, { sensitivity: 'accent' })];
  return rows.toSorted((i, j) => {
    for (const { field, descending, ignoreCase } of keys) {
      const [a, b] = [records[i]?.[field], records[j]?.[field]];
      const order =
        kind(a) - kind(b) || (kind(a) === 2 ? collators[+ignoreCase].compare(a, b) : kind(a) && +(a > b) - +(a < b));
      if (order) {
        return descending ? -order : order;
      }
    }
    return 0;
  });
}

function expectNaiveOrder(records: any[], keys: SortKey[], locale = 'en', rows: number[] | null = null) {
  const given = rows && Uint32Array.from(rows);
  const expected = naiveSort(records, rows ?? [...records.keys()], keys, locale);
  const sorted = finish(sortByRanks(records, keys, locale, given))!;
  expect(sorted.length).toBe(expected.length);
  throwUnless(sorted.join()).toBe(expected.join());
  throwUnless(sortRows(records, given, keys, locale)!.join()).toBe(expected.join());
  for (const column of [undefined, finish(readColumn(records, keys[0]))]) {
    const first = finish(findFirstRows(new RecordSet(records, String), given, { test: null, keys, locale }, column));
    throwUnless(first.join()).toBe(expected.slice(0, Math.max(first.length, 4)).join());
  }
}

describe('the ranked sort, the plain sort and the first rows', () => {
  it('agree with a naive stable sort on mixed values, several keys and filtered rows', async () => {
    const value = fc.oneof(
      fc.double(),
      fc.integer({ min: -3, max: 3 }),
      fc.string({ maxLength: 3 }),
      fc.constantFrom(null, undefined, -0),
    );
    const records = fc.array(fc.option(fc.record({ a: value, b: value })), { maxLength: 150, size: 'max' });
    const keys = fc.array(
      fc.record({ field: fc.constantFrom('a', 'b'), descending: fc.boolean(), ignoreCase: fc.boolean() }),
      { minLength: 1, maxLength: 2 },
    );
    await fc.assert(
      fc.property(records, keys, fc.boolean(), (records, keys, filtered) => {
        const rows = filtered ? [...records.keys()].filter((index) => index % 3) : null;
        expectNaiveOrder(
          records,
          keys.map((rest) => key(rest.field, rest)),
          'en',
          rows,
        );
      }),
      SEEDED,
    );
  });

  it('order thousands of numbers that differ only in their last bits', async () => {
    const steps = await fc.sample(fc.integer({ min: -4000, max: 4000 }), { ...SEEDED, numRuns: 9000 });
    expectNaiveOrder(
      steps.map((step) => ({ a: Math.sign(step) * (1 + step * Number.EPSILON) })),
      [key('a')],
    );
  });

  it("give the collator's order in locales with contractions, expansions and ignorable letters", async () => {
    const letters = fc.subarray([...'aAåäæceéhHdzslnsßt -_12İı·\u00ad\u0301Яあ😀'], { minLength: 2, maxLength: 7 });
    const texts = letters.chain((letters) =>
      fc.array(fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 }), { maxLength: 300, size: 'max' }),
    );
    const locale = fc.constantFrom(
      'en',
      'de',
      'sv',
      'da',
      'cs',
      'hu',
      'tr',
      'th',
      'fr-CA',
      'de-u-co-phonebk',
      'en-u-kn',
    );
    await fc.assert(
      fc.property(
        texts,
        locale,
        fc.constantFrom('', 'a'.repeat(40)),
        fc.boolean(),
        (texts, locale, prefix, ignoreCase) =>
          expectNaiveOrder(
            texts.map((text) => ({ a: prefix + text })),
            [key('a', { ignoreCase })],
            locale,
          ),
      ),
      { ...SEEDED, numRuns: 1500 },
    );
  });

  for (const locale of ['en', 'cs', 'da']) {
    it(`give the collator's order for 50,000 nearly unique texts in ${locale}`, async () => {
      const texts = await fc.sample(
        fc.string({ unit: fc.constantFrom(...'abcChHdeé 1'), minLength: 6, maxLength: 20 }),
        { ...SEEDED, numRuns: 50_000 },
      );
      expectNaiveOrder(
        texts.map((a) => ({ a })),
        [key('a')],
        locale,
      );
    });
  }

  for (const descending of [false, true]) {
    it(`put a letter with a combining ring where Swedish has it, ${descending ? 'descending' : 'ascending'}`, async () => {
      const text = fc.string({ unit: fc.constantFrom('a', 'A', 'b', 'z', 'a\u030a', 'å', '-'), maxLength: 5 });
      const texts = await fc.sample(fc.oneof(text, fc.nat(3)), { ...SEEDED, numRuns: 6000 });
      expectNaiveOrder(
        texts.map((a) => ({ a })),
        [key('a', { descending })],
        'sv',
      );
    });
  }

  it('order many numbers of any range', () => {
    const kinds = [
      (at) => at % 1000,
      (at) => (at % 3) / 10,
      (at) => at * 2 ** 22,
      (at) => [Infinity, -Infinity, at / 7][at % 3],
      (at) => (at % 2 ? 1e308 : -1e308) + at,
      (at) => at * 5e-324,
      (at) => 1.002 ** at,
      (at) => (at === 7 ? 1e9 : at % 5000),
      (at) => [null, at / 3, `n${at % 50}`][at % 3],
    ];
    for (const valueOf of kinds) {
      const records = Array.from({ length: 15_000 }, (_, at) => ({ a: valueOf((at * 7919) % 15_000) }));
      expectNaiveOrder(records, [key('a')]);
      expectNaiveOrder(records, [key('a', { descending: true })]);
    }
  });

  it('order long runs of values that are equal, or equal but for their case', () => {
    const values = (at: number) =>
      [at % 2 ? 'same' : 'SAME', `text ${(at * 7919) % 100_003}`, `text ${at}`, 7][at % 7 > 4 ? 0 : at % 4];
    expectNaiveOrder(
      Array.from({ length: 90_000 }, (_, at) => ({ a: values(at) })),
      [key('a', { descending: true })],
    );
  });

  it('find a contraction that hides at the end of the alphabet', () => {
    expectNaiveOrder(
      Array.from({ length: 60 }, (_, i) => ({ a: ['ccs', 'cs', 'ccc', 'sc'][i % 4] + 'c'.repeat(i >> 2) })),
      [key('a')],
      'hu',
    );
  });

  it('survive texts that share a very long start', async () => {
    expectNaiveOrder(
      [...'cab'].map((end) => ({ a: 'x'.repeat(200_000) + end })),
      [key('a')],
    );
  });
});
