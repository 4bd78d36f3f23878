import { IgxBadgeModule } from 'kindling-ui/badge';
import { render, screen, takeErrors } from '../../test-support';

describe('igx-badge', () => {
  it('shows 0, is a dot when empty, and reports an unknown type', async () => {
    await render(`<igx-badge [value]="0" type="danger" /><igx-badge aria-label="New" />`, [IgxBadgeModule]);
    expect([screen.getByText('0').checkVisibility(), screen.getByRole('img', { name: 'New' }).offsetHeight]).toEqual([
      true,
      10,
    ]);
    expect(takeErrors()).toEqual([jasmine.stringMatching(/igx-badge: "danger" is no type/)]);
  });
});
