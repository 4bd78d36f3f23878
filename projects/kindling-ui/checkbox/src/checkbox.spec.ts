import { IgxCheckboxComponent, IgxCheckboxModule } from 'kindling-ui/checkbox';
import { IgxSwitchModule } from 'kindling-ui/switch';
import { click, expectAccessible, render, screen, settle } from '../../test-support';
import { describeFormControl } from '../../test-support/forms';

for (const role of ['checkbox', 'switch']) {
  const imports = [IgxCheckboxModule, IgxSwitchModule];
  const tag = `igx-${role}`;
  const control = () => screen.getByRole<HTMLInputElement>(role, { name: 'Agree' });

  describeFormControl(tag, {
    template: `<${tag} BINDING>Agree</${tag}>`,
    imports,
    role,
    values: [false, true, false],
    shown: [false, true],
    read: (input) => input.checked,
    enter: click,
  });

  describe(tag, () => {
    it('emits one change and one click for its label, and is submitted', async () => {
      const { host, element } = await render(
        `<form><${tag} name="n" value="v" (change)="log.push($event.checked, $event.value)" (click)="log.push('click')">Agree</${tag}></form>`,
        imports,
        { log: [] },
      );
      await click(screen.getByText('Agree'));
      expect([host.log, new FormData(element.querySelector('form')!).get('n')]).toEqual([['click', true, 'v'], 'v']);
      await expectAccessible(element);
    });

    it('stays as it is when read-only, or when the app sets it back', async () => {
      const { host } = await render(
        `<${tag} aria-label="Agree" [readonly]="readonly" (change)="$event.owner.checked = false" />`,
        imports,
        { readonly: true },
      );
      await click(control());
      expect(control().checked).toBeFalse();
      host.readonly = false;
      await settle();
      await click(control());
      expect(control().checked).toBeFalse();
    });
  });
}

it('igx-checkbox stops being indeterminate when clicked', async () => {
  const { get } = await render(`<igx-checkbox indeterminate>All</igx-checkbox>`, [IgxCheckboxModule]);
  const input = screen.getByRole<HTMLInputElement>('checkbox');
  expect(input.indeterminate).toBeTrue();
  await click(input);
  expect([get(IgxCheckboxComponent).indeterminate, input.checked]).toEqual([false, true]);
});
