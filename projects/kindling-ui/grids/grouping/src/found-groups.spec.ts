import * as fc from 'fast-check';
import { finish } from 'kindling-ui/internal/steps';
import { SEEDED } from '../../../test-support';
import { findGroups } from './found-groups';
import { GroupIndex } from './group-index';
import { patchGroups } from './patch-groups';

/** The last value of a record parts groups, but is not in their ids. */
const levelOf = (field: number): any => ({
  read: (record) => record[field],
  areTogether: (a, b) => a[field] === b[field] && a[2] === b[2],
  identify: (value) => `/${value}`,
});

function sourceOf(records: number[][]) {
  const compare = (a, b) => a[0] - b[0] || a[2] - b[2] || a[1] - b[1];
  const order = Uint32Array.from(records.keys()).sort((a, b) => compare(records[a], records[b]) || a - b);
  return { current: { records }, ordered: records, levels: [levelOf(0), levelOf(1)], order, areAdjacent: true };
}

describe('finding groups', () => {
  it('pauses among many, and an edit meanwhile is mended afterwards', () => {
    const edits = fc.array(fc.tuple(fc.nat(7999), fc.nat(999)), { minLength: 1, maxLength: 200, size: 'max' });
    const property = fc.property(edits, (all) => {
      const records = Array.from({ length: 8000 }, (_, row) => [row % 1000, row % 3, 0]);
      const steps = findGroups(sourceOf(records));
      throwUnless(steps.next().done).toBeFalse();
      all.forEach(([row, value]) => (records[row][0] = value));
      const changed = [...new Set(all.map(([row]) => row))];
      const patched = patchGroups(GroupIndex.of(finish(steps)), sourceOf(records), { changed });
      expect(patched!.table.ends.join('|')).toBe(finish(findGroups(sourceOf(records))).ends.join('|'));
    });
    fc.assert(property, { ...SEEDED, numRuns: 10 });
  });

  it("follows all groups with one id, which an app's own comparer may give", () => {
    const record = fc.tuple(fc.nat(2), fc.nat(1), fc.nat(2));
    const ids = ['/0', '/1', '/0/1', '/2/0'];
    const property = fc.property(
      fc.array(record, { minLength: 1, maxLength: 20 }),
      fc.array(fc.tuple(fc.nat(), record)),
      (given, edits) => {
        let records: number[][] = given;
        const fresh = () => GroupIndex.of(finish(findGroups(sourceOf(records))));
        let index = fresh();
        finish(index.find(ids));
        for (const [pick, values] of edits) {
          const row = pick % records.length;
          records = records.with(row, values);
          index = patchGroups(index, sourceOf(records), { changed: [row] })!;
          expect([index.known.size, finish(index.find(ids))]).toEqual([ids.length, finish(fresh().find(ids))]);
        }
      },
    );
    fc.assert(property, SEEDED);
  });
});
