import { createFeatures } from '../../../../test-support/features';

describe('GridViewport', () => {
  it('shares what the row controls and the gutter leave among the columns', () => {
    const { viewport, cols } = createFeatures({ width: 540, rowSelection: 'multiple' });
    viewport.gutter.set(100);
    const geometry = viewport.geometry();
    expect([
      cols.arrangement().cells.map((cell) => geometry.widthOf(cell)),
      geometry.total,
      geometry.trackAt(539),
    ]).toEqual([[200, 200], 540, 1]);
  });
});
