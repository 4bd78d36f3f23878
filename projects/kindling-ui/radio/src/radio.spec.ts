import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { IgxRadioComponent, IgxRadioGroupDirective, IgxRadioModule } from 'kindling-ui/radio';
import { IgxRadioGroupHarness } from 'kindling-ui/testing';
import { click, expectAccessible, render, screen, settle } from '../../test-support';
import { describeCellEditor } from '../../test-support/cell-editor';
import { describeFormControl } from '../../test-support/forms';

const IMPORTS = [IgxRadioModule, FormsModule, ReactiveFormsModule];
const GROUP = `<igx-radio-group aria-label="Size" BINDING>
  <igx-radio [value]="0">Small</igx-radio><igx-radio value="l">Large</igx-radio>
</igx-radio-group>`;
const radio = (name: string) => screen.getByRole<HTMLInputElement>('radio', { name });
const checked = () =>
  screen.queryAllByRole<HTMLInputElement>('radio', { checked: true }).map((each) => each.labels![0].textContent);

describeFormControl('igx-radio-group', {
  template: GROUP,
  imports: [IgxRadioModule],
  role: 'radiogroup',
  focusable: () => radio('Small'),
  values: [null, 0, 'l'],
  shown: [[], ['Small']],
  read: checked,
  enter: () => click(radio('Large')),
});

describeCellEditor('igx-radio-group', {
  template: GROUP,
  imports: [IgxRadioModule],
  values: ['l', 0],
  enter: async () => {
    radio('Small').focus();
    await click(radio('Small'));
  },
});

describe('igx-radio', () => {
  it('keeps a value until its radio arrives, and compares objects with compareWith', async () => {
    const { host, element } = await render(
      `<igx-radio-group aria-label="Plan" [value]="plan" [compareWith]="sameId">
        @for (each of plans; track each) { <igx-radio [value]="each">Plan {{ each.id }}</igx-radio> }
      </igx-radio-group>`,
      IMPORTS,
      { plan: { id: 2 }, plans: [], sameId: (a, b) => a.id === b.id },
    );
    host.plans = [{ id: 1 }, { id: 2 }];
    await settle();
    expect(checked()).toEqual(['Plan 2']);
    expect(screen.getAllByRole('radio').map((each) => each.tabIndex)).toEqual([-1, 0]);
    await expectAccessible(element);
  });

  it('tells false, 0, an empty string and null apart', async () => {
    const { host } = await render(
      `<igx-radio-group [value]="value">
        @for (each of values; track $index) { <igx-radio [value]="each">{{ $index }}</igx-radio> }
      </igx-radio-group>`,
      IMPORTS,
      { value: undefined, values: [false, 0, '', null] },
    );
    expect(checked()).toEqual([]);
    for (const [index, value] of host.values.entries()) {
      host.value = value;
      await settle();
      expect(checked()).toEqual([`${index}`]);
    }
  });

  it('emits once for a click on the label, and not for a change from code', async () => {
    const { host, get, all } = await render(
      `<igx-radio-group (change)="log.push($event.value)" (click)="log.push('click')">
        <igx-radio checked [value]="'a'">A</igx-radio><igx-radio value="b">B</igx-radio>
      </igx-radio-group>`,
      IMPORTS,
      { log: [] },
    );
    expect(get(IgxRadioGroupDirective).value).toBe('a');
    await click(screen.getByText('B'));
    all(IgxRadioComponent)[0].checked = true;
    await settle();
    expect([host.log, checked()]).toEqual([['click', 'b'], ['A']]);
  });

  it('shows the value that a change handler sets back', async () => {
    await render(GROUP.replace('BINDING', `#group="igxRadioGroup" value="l" (change)="group.value = 'l'"`), IMPORTS);
    await click(radio('Small'));
    expect(checked()).toEqual(['Large']);
  });

  it('keeps two groups without names apart', async () => {
    await render(GROUP.replace('BINDING', 'value="l"') + GROUP.replace('BINDING', '[value]="0"'), IMPORTS);
    expect(checked()).toEqual(['Large', 'Small']);
  });

  for (const binding of ['[(ngModel)]="value"', '[formControl]="control"', 'name="letter"']) {
    it(`works without a group, with ${binding}`, async () => {
      const { all } = await render(
        `<igx-radio ${binding} value="a">A</igx-radio><igx-radio ${binding} value="b">B</igx-radio>`,
        IMPORTS,
        { value: 'a', control: new FormControl('a') },
      );
      for (const name of ['B', 'A', 'B']) {
        await click(radio(name));
        expect([checked(), all(IgxRadioComponent).map((each) => each.checked)]).toEqual([
          [name],
          [name === 'A', name === 'B'],
        ]);
      }
    });
  }

  it('has a harness', async () => {
    const { fixture, host } = await render(GROUP.replace('BINDING', '[(value)]="size"'), IMPORTS, { size: null });
    const group = await TestbedHarnessEnvironment.loader(fixture).getHarness(IgxRadioGroupHarness);
    expect(await group.getCheckedText()).toBeNull();
    await group.check({ text: 'Large' });
    const [small] = await group.getRadios();
    expect([host.size, await group.getCheckedText(), await small.isDisabled()]).toEqual(['l', 'Large', false]);
  });
});
