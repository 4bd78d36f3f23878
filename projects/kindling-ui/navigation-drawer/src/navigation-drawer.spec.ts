import { IgxToggleModule } from 'kindling-ui/directives';
import { IgxNavigationDrawerModule } from 'kindling-ui/navigation-drawer';
import { click, expectAccessible, press, render, screen, settle } from '../../test-support';

const setUp = (attributes: string) =>
  render(
    `<button igxToggleAction="side">Menu</button>
    <igx-nav-drawer id="side" width="200" miniWidth="50" [(isOpen)]="isOpen" ${attributes}>
      <ng-template igxDrawer><span igxDrawerItem active (click)="clicks = clicks + 1">Orders</span>
        <a igxDrawerItem href="/stock" (click)="$event.preventDefault()">Stock</a></ng-template>
      @if (hasRail) { <ng-template igxDrawerMini>Rail</ng-template> }
    </igx-nav-drawer>`,
    [IgxNavigationDrawerModule, IgxToggleModule],
    { isOpen: false, hasRail: false, clicks: 0, pins: [] },
  );
const button = (name: string) => screen.getByRole('button', { name });

describe('igx-nav-drawer', () => {
  it('is a modal dialog in a narrow window, and returns focus', async () => {
    const { host, element } = await setUp('pin [pinThreshold]="9999" (pinChange)="pins.push($event)"');
    button('Menu').focus();
    await click(button('Menu'));
    await press('Enter');
    const dialog = screen.getByRole('dialog', { name: 'Navigation' });
    expect([dialog.matches(':modal'), host.pins, host.clicks, button('Orders').ariaCurrent]).toEqual([
      true,
      [false],
      1,
      'page',
    ]);
    await expectAccessible(element);
    await click(dialog);
    expect([host.isOpen, document.activeElement]).toEqual([false, button('Menu')]);
  });

  it('takes room and no focus in a wide window, and can leave a rail', async () => {
    const { host, element } = await setUp('[pinThreshold]="1"');
    const width = () => element.querySelector<HTMLElement>('igx-nav-drawer')!.offsetWidth;
    expect([width(), screen.queryByRole('button', { name: 'Orders' })]).toEqual([0, null]);
    button('Menu').focus();
    await click(button('Menu'));
    expect([width(), screen.queryByRole('dialog'), document.activeElement]).toEqual([200, null, button('Menu')]);
    Object.assign(host, { isOpen: false, hasRail: true });
    await settle();
    expect([width(), screen.getByText('Rail').checkVisibility()]).toEqual([50, true]);
  });

  it('closes when a link is followed, unless it is pinned', async () => {
    const { host } = await setUp('[pinThreshold]="0" [pin]="!hasRail"');
    for (const isModal of [false, true]) {
      Object.assign(host, { isOpen: true, hasRail: isModal });
      await settle();
      await click(screen.getByRole('link'));
      expect(host.isOpen).toBe(!isModal);
    }
  });
});
