import { IgxBannerModule } from 'kindling-ui/banner';
import { click, expectAccessible, render, screen, waitFor, within } from '../../test-support';

describe('igx-banner', () => {
  it('is dismissed, unless that is cancelled, and gives focus back', async () => {
    const { host, element } = await render(
      `<input aria-label="Name" /><igx-banner [(expanded)]="isOpen" (closing)="$event.cancel = stays">Offline</igx-banner>`,
      [IgxBannerModule],
      { isOpen: true, stays: true },
    );
    await expectAccessible(element);
    const dismiss = within(screen.getByRole('status')).getByRole('button', { name: 'Dismiss' });
    screen.getByLabelText('Name').focus();
    dismiss.focus();
    await click(dismiss);
    expect(host.isOpen).toBeTrue();
    host.stays = false;
    await click(dismiss);
    expect([host.isOpen, document.activeElement]).toEqual([false, screen.getByLabelText('Name')]);
    await waitFor(() => throwUnless(dismiss.checkVisibility()).toBeFalse());
  });
});
