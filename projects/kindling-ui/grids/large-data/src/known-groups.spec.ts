import * as fc from 'fast-check';
import { finish } from 'kindling-ui/internal/steps';
import { SEEDED } from '../../../test-support';
import { RecordSet } from '../../kernel/src/data/record-set';
import { Snapshot } from '../../kernel/src/data/snapshot';
import { KnownGroups } from './known-groups';

let comparisons = 0;
const levelOf = (field: number): any => ({ areTogether: (a, b) => ++comparisons > 0 && a[field] === b[field] });
const query = { levels: [levelOf(0), levelOf(1)] };
const HIDDEN = 4;

/** Sorted by both fields, without the records that a filter hides. */
const orderOf = (records: number[][]) =>
  Uint32Array.from(records.keys())
    .filter((row) => records[row][1] !== HIDDEN)
    .sort((a, b) => records[a][0] - records[b][0] || records[a][1] - records[b][1] || a - b);

function plainEnds(records: number[][]) {
  const sorted = Array.from(orderOf(records), (row) => records[row]);
  return [1, 2].map((depth) => {
    const values = sorted.map((record) => record.slice(0, depth).join());
    return values.flatMap((value, place) => (value === values[place + 1] ? [] : [place + 1]));
  });
}

function setUp(records: number[][]) {
  const [set, known] = [new RecordSet(records, (record) => record), new KnownGroups()];
  return {
    search: () => known.endsOf(new Snapshot(set), query, orderOf(records)),
    edit: (row: number, values: number[]) => {
      records[row] = values;
      set.touch(row);
    },
  };
}

describe('KnownGroups', () => {
  const many = () => Array.from({ length: 8000 }, (_, row) => [row % 1000, row % 3]);

  it('gives the edges of a plain scan, through any edits', () => {
    const values = fc.tuple(fc.nat(5), fc.nat(HIDDEN));
    const rounds = fc.array(fc.array(fc.tuple(fc.nat(), values), { maxLength: 3 }), { maxLength: 8 });
    const property = fc.property(
      fc.array(values, { minLength: 1, maxLength: 60, size: 'max' }),
      rounds,
      (given, all) => {
        const records: number[][] = [...given];
        const { search, edit } = setUp(records);
        for (const edits of [[], ...all]) {
          edits.forEach(([row, changed]) => edit(row % records.length, changed));
          expect(finish(search())).toEqual(plainEnds(records));
        }
      },
    );
    fc.assert(property, SEEDED);
  });

  it('compares only around the rows that have changed', () => {
    const records = many();
    const { search, edit } = setUp(records);
    finish(search());
    edit(0, [500, 0]);
    edit(4321, [2.5, 1]);
    comparisons = 0;
    expect(finish(search())).toEqual(plainEnds(records));
    expect(comparisons).toBeLessThan(100);
  });

  it('pauses among many groups, and starts over after an edit meanwhile', () => {
    const records = many();
    const { search, edit } = setUp(records);
    expect(search().next().done).toBeFalse();
    edit(1000, [999, 2]);
    expect(finish(search())).toEqual(plainEnds(records));
  });
});
