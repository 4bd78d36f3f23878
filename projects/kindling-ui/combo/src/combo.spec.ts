import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { IgxComboComponent, IgxComboModule } from 'kindling-ui/combo';
import { IgxComboHarness } from 'kindling-ui/testing';
import { click, expectAccessible, press, render, screen, settle, takeErrors, textOf } from '../../test-support';
import { describeCellEditor } from '../../test-support/cell-editor';
import { describeFormControl } from '../../test-support/forms';
import { pressAll, type } from '../../test-support/grid';

const CITIES = Object.freeze([
  { id: 0, name: 'São Paulo', region: 'Americas' },
  { id: '', name: 'Łódź', region: 'Europe' },
  { id: 2, name: 'Berlin', region: 'Europe' },
  { id: 3, name: 'Cairo', region: 'Africa' },
]);
const LETTERS = `<igx-combo aria-label="Letters" [data]="['a', 'b', 'c']" BINDING />`;
const field = () => screen.getAllByRole<HTMLInputElement>('combobox')[0];
const search = (text: string) => type(text, screen.getByRole<HTMLInputElement>('combobox', { name: 'Search' }));
const options = () => screen.queryAllByRole('option').map(textOf);
const option = (name: string) => screen.getByRole('option', { name });
const active = () => textOf(document.activeElement!.ariaActiveDescendantElement);

async function openCombo(attributes = '', props: object = {}, content = '') {
  const rendered = await render(
    `<igx-combo style="width: 300px" valueKey="id" displayKey="name" [data]="data" [formControl]="control" ${attributes}>
      <label igxLabel>Cities</label>${content}
    </igx-combo>`,
    [IgxComboModule, ReactiveFormsModule],
    { data: CITIES, control: new FormControl([]), log: [], ...props },
  );
  await click(field());
  return { ...rendered, combo: rendered.get(IgxComboComponent), control: rendered.host.control };
}

async function pickB() {
  await press('Alt+ArrowDown');
  await click(option('b'));
  await press('Escape');
}

describeFormControl('igx-combo', {
  template: LETTERS,
  imports: [IgxComboModule],
  role: 'combobox',
  values: [[], ['a'], ['a', 'b']],
  shown: ['', 'a'],
  read: (input) => input.value,
  enter: pickB,
});

describeCellEditor('igx-combo', {
  template: LETTERS,
  imports: [IgxComboModule],
  values: [['a'], ['a', 'b']],
  enter: pickB,
  hasPopup: true,
});

describe('igx-combo', () => {
  it('searches without regard to case and accents, and takes 0 and an empty string as keys', async () => {
    const { control, element } = await openCombo();
    for (const text of ['SAO p', 'lodz']) {
      await search(text);
      await press('Enter');
    }
    expect([control.value, field().value, options()]).toEqual([[0, ''], 'São Paulo, Łódź', ['Łódź']]);
    expect([option('Łódź').ariaSelected, control.touched]).toEqual(['true', false]);
    await expectAccessible(element);
    await search('.*');
    expect(textOf(screen.getByRole('status'))).toBe('Nothing found');
  });

  it('can match case', async () => {
    await openCombo('showSearchCaseIcon');
    await search('b');
    await click(screen.getByRole('button', { name: 'Match case' }));
    expect(options()).toEqual([]);
  });

  it('sorts groups, skips their titles, and names the group on each option', async () => {
    const { control, element } = await openCombo('groupKey="region"');
    expect(options()).toEqual(['Cairo', 'São Paulo', 'Łódź', 'Berlin']);
    await pressAll('ArrowDown', 'ArrowDown', 'Space', 'ArrowUp', 'ArrowUp');
    expect([active(), control.value]).toEqual(['Cairo', [0]]);
    const { ariaDescription, ariaPosInSet, ariaSetSize } = option('Berlin');
    expect([ariaDescription, ariaPosInSet, ariaSetSize]).toEqual(['Europe', '4', '4']);
    await expectAccessible(element);
  });

  it('renders a few of 100,000 items, and opens at the selection', async () => {
    const data = Array.from({ length: 100_000 }, (_, id) => ({ id, name: `Item ${id}` }));
    const { combo } = await openCombo('', { data, control: new FormControl([70_000]) });
    expect(active()).toBe('Item 70000');
    await press('End');
    expect([active(), options().length < 40]).toEqual(['Item 99999', true]);
    await search('item 5000');
    expect([active(), combo.filteredData.length]).toEqual(['Item 5000', 11]);
    combo.selectAllItems(true);
    combo.deselectAllItems();
    expect(combo.value.length).toBe(99_989);
  });

  it('keeps the selection and its text through a search on a server', async () => {
    const { host, control } = await openCombo('disableFiltering (searchInputUpdate)="log.push($event.searchText)"');
    await click(option('Berlin'));
    await search('osl');
    expect(active()).withContext('old results are not suggested').toBeUndefined();
    host.data = [{ id: 9, name: 'Oslo' }];
    await settle();
    await pressAll('Enter', 'Escape');
    expect([control.value, field().value, host.log]).toEqual([[2, 9], 'Berlin, Oslo', ['osl']]);
    await press('ArrowDown');
    expect(host.log).toEqual(['osl', '']);
  });

  it('loads remote data in chunks', async () => {
    const chunk = ({ startIndex, chunkSize }) =>
      Array.from({ length: chunkSize }, (_, at) => ({ id: startIndex + at, name: `Item ${startIndex + at}` }));
    const { control, combo } = await openCombo('[totalItemCount]="5000" (dataPreLoad)="load($event)"', {
      data: [],
      load(state) {
        setTimeout(() => ((this as any).data = chunk(state)));
      },
    });
    await settle();
    await pressAll('ArrowDown', 'Enter', 'End');
    await settle();
    await press('Enter');
    expect([control.value, field().value]).toEqual([[0, 4999], 'Item 0, Item 4999']);
    expect(combo.virtualizationState.startIndex).toBeGreaterThan(4900);
  });

  it('shows a key until its item arrives, and follows data that is changed in place', async () => {
    const { host, combo, control } = await openCombo('', { data: [], control: new FormControl([2]) });
    expect(field().value).toBe('2');
    host.data.push(CITIES[2]);
    combo.data = host.data;
    await settle();
    expect([field().value, options(), control.dirty]).toEqual(['Berlin', ['Berlin'], false]);
  });

  it('takes copies of its items as the items', async () => {
    const { combo, control } = await openCombo('', { control: new FormControl([]) });
    combo.valueKey = null;
    control.setValue([{ ...CITIES[2] }]);
    await settle();
    expect(option('Berlin').ariaSelected).toBe('true');
    await click(option('Berlin'));
    expect(control.value).toEqual([]);
  });

  it('adds a custom value as text, without changing frozen data', async () => {
    const { control } = await openCombo('allowCustomValues (addition)="$event.addedItem.id = 7"');
    await search('berlin');
    expect(options()).toEqual(['Berlin']);
    await search(' <b>Oslo ');
    expect(options()).toEqual(['Add “<b>Oslo”']);
    await press('Enter');
    expect([control.value, field().value, options().length]).toEqual([[7], '<b>Oslo', 5]);
  });

  it('lets selectionChanging cancel or rewrite a change', async () => {
    const { host, control } = await openCombo(
      '(selectionChanging)="check($event)" (selectionChanged)="log.push($event)"',
      {
        check(args) {
          args.cancel = args.added[0].name === 'Cairo';
          args.newValue = args.newValue.slice(-1);
          args.displayText = 'One city';
        },
      },
    );
    for (const name of ['Berlin', 'Cairo', 'Łódź']) {
      await click(option(name));
    }
    expect([control.value, field().value, host.log.length]).toEqual([[''], 'One city', 2]);
    expect(host.log[1]).toEqual(jasmine.objectContaining({ oldValue: [2], added: [CITIES[1]], removed: [CITIES[2]] }));
  });

  it('removes values by keyboard while closed, and leaves Enter to the form', async () => {
    const { control } = await openCombo('', { control: new FormControl([0, 2, 3]) });
    await pressAll('Escape', 'Backspace');
    expect([control.value, await press('Enter')]).toEqual([[0, 2], false]);
    await press('Delete');
    expect(control.value).toEqual([]);
  });

  it("renders the app's templates", async () => {
    const { element } = await openCombo(
      'groupKey="region"',
      { data: [CITIES[3]] },
      `<ng-template igxComboHeader>Top;</ng-template><ng-template igxComboFooter>Bottom</ng-template>
      <ng-template igxComboItem let-city let-key="displayKey">In {{ city[key] }};</ng-template>
      <ng-template igxComboHeaderItem let-group let-key="groupKey">All {{ group[key] }};</ng-template>
      <ng-template igxComboEmpty>None;</ng-template>
      <ng-template igxComboToggleIcon let-collapsed>{{ collapsed }};</ng-template>`,
    );
    expect(textOf(element)).toBe('Citiesfalse;Top; All Africa; In Cairo;Bottom');
    await search('x');
    expect(textOf(element)).toBe('Citiesfalse;Top;None;Bottom');
  });

  it('reports data and values that are no arrays', async () => {
    await openCombo('', { data: Promise.resolve([]), control: new FormControl(2) });
    expect(String(takeErrors())).toMatch(/igx-combo: its value is not an array[^]*igx-combo: its data is not an array/);
  });

  it('has a harness', async () => {
    const { fixture } = await render(LETTERS.replace('BINDING', ''), [IgxComboModule]);
    const combo = await TestbedHarnessEnvironment.loader(fixture).getHarness(IgxComboHarness);
    await combo.clickItem({ text: 'c' });
    await combo.search('A');
    await (await combo.getItems())[0].click();
    await combo.close();
    expect([await combo.getText(), await combo.isOpen()]).toEqual(['c, a', false]);
    await combo.clear();
    expect(await combo.getText()).toBe('');
  });
});
