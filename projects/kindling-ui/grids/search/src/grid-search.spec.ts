import { createFeatures } from '../../../test-support/features';
import { textSearch } from './grid-search';

describe('GridSearch', () => {
  it('keeps its active match when a sort moves it', () => {
    const parts: any = createFeatures();
    const [search, sorter] = [textSearch(parts).finder!, parts.sorter];
    const query = { searchText: '0', caseSensitive: false, exactMatch: false };
    expect(search.find(1, query)).toBe(3);
    sorter.sort({ fieldName: 'name', dir: 1 });
    expect(search.info().activeMatchIndex).toBe(2);
  });
});
