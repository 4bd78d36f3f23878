import { IgxNavbarModule } from 'kindling-ui/navbar';
import { click, render, screen, textOf } from '../../test-support';

describe('igx-navbar', () => {
  it('has a heading and a named action button, or what the app puts in their place', async () => {
    const { host } = await render(
      `<igx-navbar title="Orders" actionButtonIcon="arrow_back" (action)="count = count + 1" />
      <igx-navbar title="Unused" actionButtonIcon="menu"><igx-navbar-action>Own</igx-navbar-action><b igxNavbarTitle>Logo</b></igx-navbar>`,
      [IgxNavbarModule],
      { count: 0 },
    );
    await click(screen.getByRole('button', { name: 'Back' }));
    expect([host.count, screen.getAllByRole('button').length, textOf(screen.getByRole('heading'))]).toEqual([
      1,
      1,
      'Orders',
    ]);
  });
});
