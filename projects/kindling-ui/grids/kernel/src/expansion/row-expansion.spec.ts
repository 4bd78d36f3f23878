import { createFeatures } from '../../../../test-support/features';

describe('RowExpansion', () => {
  it('expands only what a feature calls expandable, and follows a new key', () => {
    const { expansion, features, writer, settings } = createFeatures();
    features.install({ expandable: () => ({ isExpandable: (index) => index === 0 }) });
    expansion.put([1, 2], true);
    writer.updateCell(9, 1, 'id');
    expect([expansion.isExpanded(0), expansion.isExpanded(1), settings.expansionStates.get(9)]).toEqual([
      true,
      false,
      true,
    ]);
  });
});
