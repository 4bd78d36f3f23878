import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { IgxSimpleComboModule } from 'kindling-ui/simple-combo';
import { IgxComboHarness } from 'kindling-ui/testing';
import { click, expectAccessible, press, render, screen, settle } from '../../test-support';
import { describeCellEditor } from '../../test-support/cell-editor';
import { describeFormControl } from '../../test-support/forms';
import { type } from '../../test-support/grid';

const COMBO = `<igx-simple-combo aria-label="City" valueKey="id" displayKey="name" BINDING
  [data]="[{ id: 0, name: 'Århus' }, { id: 1, name: 'New York' }, { id: 2, name: 'York' }]" />`;
const input = () => screen.getByRole<HTMLInputElement>('combobox');

async function focusCombo(attributes = '', value: unknown = 0) {
  const control = new FormControl(value);
  const rendered = await render(
    COMBO.replace('BINDING', `[formControl]="control" ${attributes}`),
    [IgxSimpleComboModule, ReactiveFormsModule],
    { control, log: [] },
  );
  input().focus();
  return { ...rendered, control };
}

async function pickNewYork() {
  await type('new', input());
  await press('Enter');
}

describeFormControl('igx-simple-combo', {
  template: COMBO,
  imports: [IgxSimpleComboModule],
  role: 'combobox',
  values: [null, 0, 1],
  shown: ['', 'Århus'],
  read: (element) => element.value,
  enter: pickNewYork,
});

describeCellEditor('igx-simple-combo', {
  template: COMBO,
  imports: [IgxSimpleComboModule],
  values: [0, 1],
  enter: pickNewYork,
  hasPopup: true,
});

describe('igx-simple-combo', () => {
  const LEAVE = {
    Enter: () => press('Enter'),
    Tab: () => press('Tab'),
    Escape: () => press('Escape'),
    blur: async () => input().blur(),
    'a press elsewhere': () => click(document.body),
  };
  for (const [text, way, attributes, value, shown] of [
    ['york', 'Enter', '', 2, 'York'],
    ['yor', 'Tab', '', 1, 'New York'],
    ['york', 'Escape', '', 0, 'Århus'],
    ['york', 'blur', '', 2, 'York'],
    ['yor', 'blur', '', 0, 'Århus'],
    ['Oslo', 'Enter', '', 0, 'Århus'],
    ['', 'Tab', '', null, ''],
    ['', 'a press elsewhere', '', null, ''],
    ['Oslo', 'Enter', 'allowCustomValues', 'Oslo', 'Oslo'],
    ['Yor', 'a press elsewhere', 'allowCustomValues', 'Yor', 'Yor'],
    ['york', 'Enter', '(selectionChanging)="$event.cancel = true"', 0, 'Århus'],
  ] as const) {
    it(`gives ${value} for "${text}" and ${way} ${attributes}`, async () => {
      const { control } = await focusCombo(attributes);
      await type(text, input());
      expect(control.value).toBe(0);
      await LEAVE[way]();
      await settle();
      expect([control.value, input().value, input().ariaExpanded]).toEqual([value, shown, 'false']);
    });
  }

  it('shows all items when it is opened again, and sends no search for a choice', async () => {
    const { host, element } = await focusCombo('(searchInputUpdate)="log.push($event.searchText)"');
    await pickNewYork();
    expect(host.log).toEqual(['new']);
    await press('ArrowDown');
    expect([screen.getAllByRole('option').length, input().ariaActiveDescendantElement]).toEqual([
      3,
      screen.getByRole('option', { selected: true }),
    ]);
    await expectAccessible(element);
  });

  it('leaves the Enter that ends a composition alone', async () => {
    const { control } = await focusCombo();
    await type('york', input());
    input().dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }));
    await settle();
    expect([control.value, input().ariaExpanded]).toEqual([0, 'true']);
  });

  it('works with the harness', async () => {
    const { fixture, control } = await focusCombo('', null);
    const combo = await TestbedHarnessEnvironment.loader(fixture).getHarness(IgxComboHarness);
    await combo.search('arh');
    await combo.clickItem({ text: 'Århus' });
    expect(control.value).toBe(0);
    await combo.clear();
    expect([control.value, await combo.getText()]).toEqual([null, '']);
  });

  it('keeps its highlight on the item when a server answers, so that Tab changes nothing', async () => {
    const fetch = (...ids: number[]) => ids.map((id) => ({ id, name: `City ${id}` }));
    const { host } = await render(
      '<igx-simple-combo aria-label="City" valueKey="id" displayKey="name" disableFiltering [data]="data" [(value)]="id" />',
      [IgxSimpleComboModule],
      { data: fetch(3), id: 3 },
    );
    for (const [keys, answer, id] of [
      [[], fetch(1, 2, 3, 4), 3],
      [['ArrowDown'], fetch(4, 5, 6, 7), 4],
      [['ArrowDown'], fetch(8, 9), 4],
    ] as const) {
      input().focus();
      for (const key of ['Alt+ArrowDown', ...keys]) {
        await press(key);
      }
      host.data = answer;
      await settle();
      await press('Tab');
      expect(host.id).toBe(id);
    }
  });
});
