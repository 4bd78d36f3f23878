import * as fc from 'fast-check';
import { SEEDED } from '../../../../test-support';
import { watchArray } from './array-watch';

describe('watchArray', () => {
  it('tells exactly whether an array differs from what it was', async () => {
    const lists = fc.array(fc.nat(2), { maxLength: 4 });
    await fc.assert(
      fc.property(lists, lists, fc.boolean(), (before, after, isNested) => {
        const list = [...before];
        const hasChanged = isNested ? watchArray<any>([{ list }], (record) => record.list) : watchArray(list);
        list.splice(0, Infinity, ...after);
        expect(hasChanged()).toBe(String(before) !== String(after));
      }),
      SEEDED,
    );
  });

  it('sees no change in a getter that makes its children anew', () => {
    expect(watchArray<any>([{ isRoot: true }], ({ isRoot }) => (isRoot ? [{}] : []))()).toBeFalse();
  });

  it('compares a bounded number of records in a large tree, and still notices a push beyond them', () => {
    let reads = 0;
    const counted = (list) => new Proxy(list, { get: (target, name) => (reads++, target[name]) });
    const roots = Array.from({ length: 10_000 }, () => ({ list: counted(Array.from({ length: 50 }, () => ({}))) }));
    const hasChanged = watchArray<any>(roots, (record) => record.list);
    reads = 0;
    expect(hasChanged()).toBeFalse();
    expect(reads).toBeLessThan(60_000);
    roots[9999].list.push({});
    expect(hasChanged()).toBeTrue();
  });

  it('notices a shift and a push in an array that is too long to compare, and ends on a cycle', () => {
    const long = Array.from({ length: 200_000 }, (_, at) => at);
    const cycle: any = {};
    cycle.list = [cycle];
    const watches = [watchArray(long), watchArray([cycle], (record) => record.list)];
    long.push(long.shift()!);
    expect(watches.map((hasChanged) => hasChanged())).toEqual([true, false]);
  });
});
