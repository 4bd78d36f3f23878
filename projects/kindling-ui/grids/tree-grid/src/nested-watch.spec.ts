import * as fc from 'fast-check';
import { SEEDED } from '../../../test-support';
import { flattenNested } from './nested-data';
import { watchNested } from './nested-watch';

const watch = (data: any[]) => {
  const flattened = flattenNested(data, 'list', () => undefined);
  return watchNested(data, 'list', flattened);
};

describe('the watch over nested data', () => {
  it('tells exactly whether the records stand as they stood, in whatever steps it is asked', async () => {
    // Each record is left out, or stands at the top or under an earlier one.
    const shapes = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 5, maxLength: 5 });
    await fc.assert(
      fc.property(shapes, fc.nat(4), fc.integer({ min: -2, max: 2 }), (parents, moved, parent) => {
        const data: any[] = [];
        const records = parents.map((_, id) => ({ id, list: [] as any[] }));
        const arrange = (shape: number[]) => {
          [data, ...records.map(({ list }) => list)].forEach((list) => list.splice(0));
          shape.forEach((at, id) => at > -2 && (at < 0 || at >= id ? data : records[at].list).push(records[id]));
          return JSON.stringify(data);
        };
        const before = arrange(parents);
        const hasMoved = watch(data);
        const differs = arrange(parents.with(moved, parent)) !== before;
        expect([hasMoved(0, 5), records.some((_, at) => hasMoved(at, at + 1))]).toEqual([differs, differs]);
      }),
      SEEDED,
    );
  });

  it('sees no change in a getter that makes its children anew, or in a cycle', () => {
    const making = {
      get list() {
        return [{}];
      },
    };
    const [alone, among]: any[] = [{}, {}];
    alone.list = [alone];
    among.list = [{}, among, {}];
    expect([making, alone, among].map((root) => watch([root, {}])(0, 9))).toEqual([false, false, false]);
  });
});
