import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { FormsModule } from '@angular/forms';
import { IgxAutocompleteModule } from 'kindling-ui/autocomplete';
import { IgxForOfDirective } from 'kindling-ui/directives';
import { IgxDropDownModule } from 'kindling-ui/drop-down';
import { IgxInputDirective } from 'kindling-ui/input-group';
import { IgxAutocompleteHarness } from 'kindling-ui/testing';
import { click, expectAccessible, press, render, screen, settle, textOf } from '../../test-support';
import { describeCellEditor } from '../../test-support/cell-editor';
import { describeFormControl } from '../../test-support/forms';
import { pressAll, type } from '../../test-support/grid';

const IMPORTS = [IgxAutocompleteModule, IgxDropDownModule, IgxForOfDirective, IgxInputDirective];
const FIXED = `<input igxInput aria-label="City" [igxAutocomplete]="list" BINDING />
  <igx-drop-down #list><igx-drop-down-item>Berlin</igx-drop-down-item></igx-drop-down>`;
const input = () => screen.getAllByRole<HTMLInputElement>('combobox')[0];
const options = () => screen.queryAllByRole('option').map(textOf);

async function completeBerlin() {
  await type('b', input());
  await press('Enter');
}

async function focusInput(
  attributes = '',
  props: object = {},
  repeater = '@for (city of cities | igxAutocompleteFilter: text; track city) { ITEM }',
) {
  const rendered = await render(
    `<input aria-label="City" [igxAutocomplete]="list" [(ngModel)]="text" ${attributes} />
    <input aria-label="Other" [igxAutocomplete]="list" [(ngModel)]="other" />
    <igx-drop-down #list>${repeater.replace('ITEM', '<igx-drop-down-item [value]="city">{{ city }}</igx-drop-down-item>')}</igx-drop-down>`,
    [IMPORTS, FormsModule],
    { cities: ['Århus', 'Arles', 'Berlin'], text: '', other: '', ...props },
  );
  input().focus();
  return rendered;
}

describeFormControl('igxAutocomplete', {
  template: FIXED,
  imports: IMPORTS,
  role: 'combobox',
  values: ['', 'Oslo', 'Berlin'],
  shown: ['', 'Oslo'],
  read: (element) => element.value,
  enter: completeBerlin,
});

describeCellEditor('igxAutocomplete', {
  template: FIXED,
  imports: IMPORTS,
  values: ['Oslo', 'Berlin'],
  enter: completeBerlin,
  hasPopup: true,
});

describe('igxAutocomplete', () => {
  it('suggests as the user types, and writes the choice to its own input only', async () => {
    const { host, element } = await focusInput();
    await type('AR', input());
    expect([options(), textOf(input().ariaActiveDescendantElement)]).toEqual([['Århus', 'Arles'], 'Århus']);
    await expectAccessible(element);
    await pressAll('ArrowDown', 'Enter');
    expect([host.text, host.other, input().ariaExpanded]).toEqual(['Arles', '', 'false']);
  });

  it('shows no empty list, and opens when suggestions arrive', async () => {
    const { host } = await focusInput();
    await type('osl', input());
    expect([input().ariaExpanded, await press('Enter')]).toEqual(['false', false]);
    host.cities = ['Oslo'];
    await settle();
    expect(options()).toEqual(['Oslo']);
    await press('Escape');
    host.cities = ['Oslo', 'Goslar'];
    await settle();
    expect([options(), host.text]).toEqual([[], 'osl']);
  });

  it('lets a handler rewrite the text, and can be disabled', async () => {
    const { host } = await focusInput(
      `[igxAutocompleteDisabled]="off" (selectionChanging)="$event.value = $event.value + '!'"`,
      { off: false },
    );
    await press('ArrowDown');
    await click(screen.getByRole('option', { name: 'Berlin' }));
    expect(host.text).toBe('Berlin!');
    host.off = true;
    await settle();
    await type('b', input());
    expect(options()).toEqual([]);
  });

  it('takes 100,000 suggestions through igxFor, and has a harness', async () => {
    const { fixture } = await focusInput(
      '',
      { cities: Array.from({ length: 100_000 }, (_, id) => `City ${id}`) },
      '<ng-container *igxFor="let city of cities | igxAutocompleteFilter: text; containerSize: 200; itemSize: 32">ITEM</ng-container>',
    );
    const harness = await TestbedHarnessEnvironment.loader(fixture).getHarness(IgxAutocompleteHarness);
    await harness.setText('city 7');
    await settle();
    expect(options().length).toBeLessThan(30);
    await (await harness.getItems({ text: 'City 71' }))[0].click();
    expect([await harness.getText(), await harness.isOpen()]).toEqual(['City 71', false]);
  });

  for (const track of ['name', '$index']) {
    it(`stays on the suggestion that the user moved to when late ones arrive, tracked by ${track}`, async () => {
      const { host } = await render(
        `<input aria-label="City" [igxAutocomplete]="list" />
        <igx-drop-down #list>
          @for (name of names; track ${track}) { <igx-drop-down-item [value]="name">{{ name }}</igx-drop-down-item> }
        </igx-drop-down>`,
        [IgxAutocompleteModule, IgxDropDownModule],
        { names: ['Lima', 'Lyon', 'Oslo'] },
      );
      const field = screen.getByRole<HTMLInputElement>('combobox');
      field.focus();
      await press('ArrowDown');
      await press('ArrowDown');
      host.names = ['Lagos', 'Lima', 'Lyon'];
      await settle();
      await press('Enter');
      expect(field.value).toBe('Lyon');
    });
  }
});
