import { IgxBottomNavModule } from 'kindling-ui/bottom-nav';
import { expectAccessible, press, render, screen, textOf } from '../../test-support';

describe('igx-bottom-nav', () => {
  it('shows the content of the selected item above the headers', async () => {
    const { host, element } = await render(
      `<igx-bottom-nav [(selectedIndex)]="index">
        <igx-bottom-nav-item label="Home">At home</igx-bottom-nav-item>
        <igx-bottom-nav-item><igx-bottom-nav-header>Away</igx-bottom-nav-header><igx-bottom-nav-content>Out</igx-bottom-nav-content></igx-bottom-nav-item>
      </igx-bottom-nav>`,
      [IgxBottomNavModule],
      { index: 0 },
    );
    screen.getByRole('tab', { name: 'Home' }).focus();
    await press('ArrowRight');
    const panel = screen.getByRole('tabpanel', { name: 'Away' });
    expect([host.index, textOf(panel)]).toEqual([1, 'Out']);
    expect(panel.getBoundingClientRect().bottom).toBeLessThanOrEqual(
      screen.getByRole('tablist').getBoundingClientRect().top,
    );
    await expectAccessible(element);
  });
});
