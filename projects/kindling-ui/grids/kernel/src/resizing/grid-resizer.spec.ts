import { createFeatures } from '../../../../test-support/features';

describe('GridResizer', () => {
  it('steps up to the limit, and then emits nothing', () => {
    const { resizer, column, names } = createFeatures({}, [
      { field: 'a', width: '100px', maxWidth: '115px', resizable: true },
    ]);
    [1, 2, 3].forEach(() => resizer.step(column('a'), 1));
    expect([column('a').width, names()]).toEqual(['115px', ['columnResized', 'columnResized']]);
  });
});
