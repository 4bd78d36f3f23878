import { createFeatures } from '../../../../test-support/features';

describe('GridRows', () => {
  it('finds a row again after its record has moved and got another key', () => {
    const { rows, row, writer, visibleKeys } = createFeatures({ sortingExpressions: [{ fieldName: 'id', dir: 1 }] });
    const first = row(0);
    writer.updateCell(9, 1, 'id');
    writer.updateCell(1, 2, 'id');
    expect([visibleKeys(), first.key, rows.locate(first)]).toEqual([[1, 3, 9], 9, 2]);
  });
});
