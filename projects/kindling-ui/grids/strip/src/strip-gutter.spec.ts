import { IgxActionStripComponent } from 'kindling-ui/action-strip';
import { waitFor } from '../../../test-support';
import { people, renderGrid, scrollTo, scroller } from '../../../test-support/grid';

describe("the action strip's gutter", () => {
  it('has an edge and an arrow for as long as columns go on under it', async () => {
    await renderGrid(
      `<igx-grid [data]="data" primaryKey="id" width="400px" height="300px">
        <igx-column field="name" width="300px" /><igx-column field="city" width="300px" />
        <igx-action-strip><igx-grid-pinning-actions /></igx-action-strip>
      </igx-grid>`,
      { data: people() },
      [],
      [IgxActionStripComponent],
    );
    const signs = () => {
      const gutter = scroller().querySelector('.igx-grid__gutter')!;
      return [getComputedStyle(gutter, '::after').borderLeftWidth, getComputedStyle(gutter.firstElementChild!).opacity];
    };
    await waitFor(() => throwUnless(signs()).toEqual(['2px', '1']));
    await scrollTo({ left: 1000 });
    expect(signs()).toEqual(['0px', '0']);
  });
});
