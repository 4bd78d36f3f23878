import { createFeatures } from '../../../../test-support/features';

describe('GridMover', () => {
  it('pins a column that is put beside a pinned one', () => {
    const { mover, cols, column } = createFeatures({}, [{ field: 'a', pinned: true }, { field: 'b' }, { field: 'c' }]);
    mover.moveTo(column('c'), 0);
    expect(cols.visible().map(({ field, pinned }) => [field, pinned])).toEqual([
      ['c', true],
      ['a', true],
      ['b', false],
    ]);
  });
});
