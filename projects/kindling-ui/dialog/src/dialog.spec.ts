import { IgxDialogComponent, IgxDialogModule } from 'kindling-ui/dialog';
import { click, expectAccessible, render, screen, settle } from '../../test-support';

describe('igx-dialog', () => {
  const renderDialog = (open: boolean) =>
    render(
      `<igx-dialog [(isOpen)]="open" title="Delete?" message="For good." leftButtonLabel="No" rightButtonLabel="Yes" closeOnOutsideSelect (leftButtonSelect)="$event.dialog.close()" (closing)="$event.cancel = locked" />`,
      [IgxDialogModule],
      { open, locked: false },
    );

  it('can start open, and reports closing through its binding', async () => {
    const { host, element } = await renderDialog(true);
    expect(screen.getByRole('dialog', { name: 'Delete?', description: 'For good.' }).matches(':modal')).toBeTrue();
    await expectAccessible(element);
    await click(screen.getByRole('button', { name: 'No' }));
    expect([host.open, screen.queryByRole('dialog')]).toEqual([false, null]);
  });

  it('closes on the backdrop only for a press that began there, unless cancelled', async () => {
    const { host, get } = await renderDialog(false);
    get(IgxDialogComponent).open();
    const dialog = screen.getByRole('dialog');
    screen.getByText('For good.').dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    dialog.click();
    host.locked = true;
    await click(dialog);
    expect(host.open).toBeTrue();
    host.locked = false;
    await click(dialog);
    expect(host.open).toBeFalse();
  });

  it('notices a native close', async () => {
    const { host } = await renderDialog(true);
    screen.getByRole<HTMLDialogElement>('dialog').close();
    await settle();
    expect(host.open).toBeFalse();
  });
});
