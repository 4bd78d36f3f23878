import { createFeatures } from '../../../../test-support/features';

describe('GridSearch', () => {
  it('keeps its active match when a sort moves it', () => {
    const { search, sorter } = createFeatures();
    const query = { searchText: '0', caseSensitive: false, exactMatch: false };
    expect(search.find(1, query)).toBe(3);
    sorter.sort({ fieldName: 'name', dir: 1 });
    expect(search.info().activeMatchIndex).toBe(2);
  });
});
