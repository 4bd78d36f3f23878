import { settle } from '../../../test-support';
import { columnTexts, people, renderGrid } from '../../../test-support/grid';
import { GridGrouper } from './grid-grouper';

describe('the row of a group', () => {
  it('names its group while its component has not arrived', async () => {
    spyOn(GridGrouper.prototype, 'views').and.returnValue(undefined);
    await renderGrid(
      `<igx-grid [data]="data" height="600px" [groupingExpressions]="grouping"><igx-column field="name" /><igx-column field="city" /></igx-grid>`,
      { data: people(), grouping: [{ fieldName: 'city', dir: 1 }] },
    );
    await settle();
    expect(columnTexts()).toEqual(['city: London', 'Ada', 'Alan', 'city: New York', 'Grace', 'city: Nuenen', 'Edsger']);
  });
});
