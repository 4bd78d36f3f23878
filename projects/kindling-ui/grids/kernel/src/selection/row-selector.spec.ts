import { createFeatures } from '../../../../test-support/features';

describe('RowSelector', () => {
  it('selects all that a filter shows, and keeps those when it is cleared', () => {
    const { rowSelector, filterer, column } = createFeatures({ rowSelection: 'multiple' });
    filterer.filter('age', 15, column('age').filters.condition('greaterThan'));
    rowSelector.setAll(true, true);
    filterer.clear();
    expect([rowSelector.selectedKeys(), rowSelector.headState()]).toEqual([[1, 2], 'mixed']);
  });
});
