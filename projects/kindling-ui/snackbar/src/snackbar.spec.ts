import { IgxSnackbarComponent, IgxSnackbarModule } from 'kindling-ui/snackbar';
import { IgxToastComponent, IgxToastModule } from 'kindling-ui/toast';
import { click, expectAccessible, render, screen, settle, textOf, waitFor } from '../../test-support';

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

describe('igx-snackbar and igx-toast', () => {
  for (const [tag, type] of [
    ['igx-snackbar', IgxSnackbarComponent],
    ['igx-toast', IgxToastComponent],
  ] as const) {
    it(`${tag} shows its content or a message, then hides by itself`, async () => {
      const { get, host } = await render(
        `<${tag} [autoHide]="false" displayTime="20" [(isVisible)]="visible">Default</${tag}>`,
        [IgxSnackbarModule, IgxToastModule],
        { visible: true },
      );
      const message = get<IgxToastComponent>(type);
      await pause(60);
      expect(textOf(screen.getByRole('alert'))).toBe('Default');
      expect(screen.getByRole('alert').getBoundingClientRect().bottom).toBeCloseTo(innerHeight - 24, 0);
      message.open('<b>Other</b>');
      await settle();
      expect(textOf(screen.getByRole('alert'))).toBe('<b>Other</b>');
      message.autoHide = true;
      message.open();
      await waitFor(() => throwUnless(host.visible).toBeFalse());
    });
  }

  it('waits while its action has focus', async () => {
    const clicked = jasmine.createSpy();
    const { get, element } = await render(
      `<igx-snackbar actionText="Undo" displayTime="20" (clicked)="clicked($event)" />`,
      [IgxSnackbarModule],
      { clicked },
    );
    get(IgxSnackbarComponent).open('Gone');
    screen.getByRole('button').focus();
    await pause(80);
    await expectAccessible(element);
    await click(screen.getByRole('button', { name: 'Undo' }));
    expect(clicked).toHaveBeenCalledOnceWith(get(IgxSnackbarComponent));
  });

  it('stacks messages that are open at once, and closes up when one goes', async () => {
    const { host } = await render(
      `<igx-toast [autoHide]="false" [isVisible]="isFirstOpen">One</igx-toast>
      <igx-snackbar [autoHide]="false" isVisible>Two</igx-snackbar>
      <igx-toast [autoHide]="false" isVisible>Three</igx-toast>`,
      [IgxSnackbarModule, IgxToastModule],
      { isFirstOpen: true },
    );
    const gaps = () =>
      screen
        .getAllByRole('alert')
        .map((each) => each.getBoundingClientRect())
        .map(({ bottom }, index, all) => Math.round((all[index - 1]?.top ?? innerHeight) - bottom));
    expect(gaps()).toEqual([24, 8, 8]);
    host.isFirstOpen = false;
    await settle();
    expect(gaps()).toEqual([24, 8]);
  });
});
