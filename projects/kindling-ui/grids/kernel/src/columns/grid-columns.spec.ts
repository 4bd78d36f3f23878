import { createFeatures } from '../../../../test-support/features';

describe('GridColumns', () => {
  it('puts pinned columns first, leaves hidden ones out, and announces each new one once', () => {
    const { cols, names } = createFeatures({}, [
      { field: 'a' },
      { field: 'b', hidden: true },
      { field: 'c', pinned: true },
    ]);
    cols.update();
    cols.update();
    expect([cols.visible().map(({ field }) => field), names().length]).toEqual([['c', 'a'], 3]);
  });
});
