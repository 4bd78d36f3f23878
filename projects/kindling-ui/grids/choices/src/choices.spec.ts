import { IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { Subject } from 'rxjs';
import { click, expectAccessible, press, screen, settle, takeErrors, textOf, waitFor } from '../../../test-support';
import { sendClipboard } from '../../../test-support/clipboard';
import {
  alertText,
  button,
  cell,
  cellAt,
  columnTexts,
  editor,
  header,
  lookAt,
  openEditor,
  pick,
  pressAll,
  renderGrid,
  rows,
  type,
} from '../../../test-support/grid';
import { IgxCsvExporterOptions } from '../../export/src/exporter-options';
import { IgxCsvExporterService } from '../../export/src/exporters';
import { TestBed } from '@angular/core/testing';

const COUNTRIES = [
  { code: 1, name: 'Sweden' },
  { code: 2, name: 'Austria' },
  { code: 3, name: 'Perú' },
];
const CITIES = { 1: ['Lund', 'Umeå'], 2: ['Graz'], 3: ['Lima'] };
const LOOKUP =
  'field="country" header="Country" sortable editable [choices]="choices" valueKey="code" displayKey="name"';

async function setUp({ options = '', more = '', ...props }: any = {}) {
  const data: any[] = [
    { id: 1, country: 1, city: 'Lund' },
    { id: 2, country: 2, city: 'Graz' },
    { id: 3, country: 3, city: 'Lima' },
  ];
  const template = `<igx-grid [data]="data" primaryKey="id" height="400px" aria-label="Trips" ${options}><igx-column ${LOOKUP} />${more}</igx-grid>`;
  return { data, ...(await renderGrid(template, { data, choices: COUNTRIES, ...props })) };
}

const options = () => screen.queryAllByRole('option').map(textOf);

describe('a lookup column', () => {
  it('shows, sorts, filters, groups and finds labels', async () => {
    const { grid } = await setUp();
    await click(header('Country'));
    expect([columnTexts(), grid.findNext('swe')]).toEqual([['Austria', 'Perú', 'Sweden'], 1]);
    grid.filter('country', 'r', IgxStringFilteringOperand.instance().condition('contains'));
    grid.groupBy({ fieldName: 'country', dir: SortingDirection.Desc });
    await settle();
    expect(columnTexts()).toEqual(['Country: Perú 1', 'Perú', 'Country: Austria 1', 'Austria']);
  });

  it('copies and exports labels', async () => {
    const { grid } = await setUp();
    await pick(cell('Austria'));
    expect((await sendClipboard('copy')).getData('text/plain')).toBe('Country\r\nAustria');
    const file = await TestBed.inject(IgxCsvExporterService).export(
      grid,
      Object.assign(new IgxCsvExporterOptions('trips'), { download: false }),
    );
    expect(await file?.text()).toContain('Sweden\r\nAustria\r\nPerú');
  });

  it('opens its list on typing, and stores the key', async () => {
    const { data, element } = await setUp();
    await pick(cell('Sweden'));
    await press('p');
    expect(options()).toEqual(['Perú']);
    await expectAccessible(element);
    await press('Enter');
    expect([data[0].country, columnTexts()[0], editor()]).toEqual([3, 'Perú', undefined]);
  });

  it('takes a choice by arrows or by click', async () => {
    const { data } = await setUp();
    await openEditor(cell('Sweden'));
    await pressAll('ArrowDown', 'Enter');
    await openEditor(cell('Perú'));
    await click(screen.getByRole('option', { name: 'Sweden' }));
    expect(data.map(({ country }) => country)).toEqual([2, 2, 1]);
  });

  it('keeps the editor open for an unknown label', async () => {
    const { data } = await setUp();
    await openEditor(cell('Sweden'));
    await type('Atlantis');
    await press('Enter');
    expect([editor().value, data[0].country]).toEqual(['Atlantis', 1]);
  });

  it('matches pasted labels, and refuses unknown ones', async () => {
    const { data } = await setUp();
    await pick(cell('Sweden'));
    await sendClipboard('paste', 'peru\nAtlantis\n SWEDEN ');
    expect(data.map(({ country }) => country)).toEqual([3, 2, 1]);
    expect(alertText()).toContain('Atlantis');
  });

  it('shows a key that has no choice, and keeps it through an edit', async () => {
    const { data } = await setUp({ choices: COUNTRIES.slice(1) });
    await openEditor(cell('1'));
    await press('Enter');
    expect(data[0].country).toBe(1);
  });

  it('follows the row, also for a fill', async () => {
    const { data } = await setUp({
      options: 'igxSheet',
      more: '<igx-column field="city" editable [choices]="citiesOf" />',
      citiesOf: ({ country }) => CITIES[country],
    });
    await openEditor(cell('Lund'));
    expect(options()).toEqual(['Lund', 'Umeå']);
    await pressAll('Escape', 'Escape');
    await pick(cell('Graz'));
    await press('Ctrl+d');
    expect([data[1].city, alertText()]).toEqual(['Graz', jasmine.stringContaining('Lund')]);
    await pick(cellAt(1, 0));
    await press('Ctrl+d');
    await pick(cell('Graz'));
    await press('Ctrl+d');
    expect(data[1]).toEqual({ id: 2, country: 1, city: 'Lund' });
  });

  describe('whose keys mean other cities in each country', () => {
    const NUMBERED = { 1: ['Lund', 'Berg'], 2: ['Graz', 'Wien', 'Berg'], 3: ['Lima'] };
    async function setUpCities(order = ['country', 'city']) {
      const data = [
        { id: 1, country: 1, city: 1 },
        { id: 2, country: 2, city: 0 },
      ];
      const answers: (() => void)[] = [];
      const citiesOf = ({ country }) =>
        new Promise((resolve) => answers.push(() => resolve(NUMBERED[country]?.map((name, code) => ({ code, name })))));
      const columns = {
        country: `<igx-column ${LOOKUP} />`,
        city: '<igx-column field="city" editable [choices]="citiesOf" dependsOn="country" valueKey="code" displayKey="name" />',
      };
      const inside = order.map((field) => columns[field]).join('');
      const template = `<igx-grid igxSheet [data]="data" primaryKey="id" height="400px">${inside}</igx-grid>`;
      const { grid } = await renderGrid(template, { data, choices: COUNTRIES, citiesOf });
      const answer = async () => {
        await waitFor(() => throwUnless(answers.length).toBeGreaterThan(0));
        answers.splice(0).forEach((resolve) => resolve());
      };
      await answer();
      await settle();
      return { data, grid, answer };
    }

    it('fills by label, and refuses a city that the row does not have', async () => {
      const { data, grid } = await setUpCities();
      await pick(cell('Graz'));
      await press('Ctrl+d');
      expect(data[1].city).toBe(2);
      grid.updateCell(0, 1, 'city');
      await press('Ctrl+d');
      expect([data[1].city, alertText()]).toEqual([2, jasmine.stringContaining('Lund')]);
    });

    for (const [order, text] of [
      [['country', 'city'], 'Perú\tLima\nSweden\tBerg\nPerú\tLima'],
      [['city', 'country'], 'Lima\tPerú\nBerg\tSweden\nLima\tPerú'],
    ] as [string[], string][]) {
      it(`waits for the cities of a pasted country, in the order ${order}`, async () => {
        const { data, answer } = await setUpCities(order);
        await pick(cellAt(0, 0));
        await Promise.all([sendClipboard('paste', text), answer()]);
        await settle();
        expect(data.map(({ country, city }) => `${country}/${city}`)).toEqual(['3/0', '1/1', '3/0']);
        expect(alertText()).toBeUndefined();
      });
    }

    it('does not paste over what was changed during the wait', async () => {
      const { data, grid, answer } = await setUpCities();
      await pick(cellAt(0, 0));
      const pasted = sendClipboard('paste', 'Perú\tLima');
      await waitFor(() => throwUnless(alertText()).toBe('Loading'));
      grid.updateCell(0, 1, 'city');
      await Promise.all([pasted, answer()]);
      await settle();
      expect([data[0], alertText()]).toEqual([{ id: 1, country: 1, city: 0 }, 'Nothing was pasted. Try again.']);
    });
  });

  it('loads the choices once for rows that share them', async () => {
    const citiesOf = jasmine.createSpy().and.callFake(async ({ country }) => CITIES[country]);
    const { grid } = await setUp({
      more: '<igx-column field="city" editable [choices]="citiesOf" dependsOn="country" />',
      citiesOf,
    });
    grid.updateCell(1, 2, 'country');
    await settle();
    await openEditor(cell('Graz'));
    expect([options(), citiesOf.calls.count()]).toEqual([['Lund', 'Umeå'], 3]);
  });

  it('keeps what was typed while the choices load, and sorts again when they come', async () => {
    const choices = new Subject();
    const { data } = await setUp({ choices });
    await click(header('Country'));
    await openEditor(cell('1'));
    await type('peru');
    await press('Enter');
    choices.next(COUNTRIES);
    await settle();
    await press('Enter');
    expect([data[0].country, columnTexts()]).toEqual([3, ['Austria', 'Perú', 'Perú']]);
  });

  it('offers to load again after a failure', async () => {
    const answers = [() => Promise.reject(new Error('Offline')), () => Promise.resolve(COUNTRIES)];
    await setUp({ choices: () => answers.shift()!() });
    await settle();
    expect(alertText()).toContain('Offline');
    await click(button('Retry'));
    expect(columnTexts()).toEqual(['Sweden', 'Austria', 'Perú']);
  });

  it("keeps HttpClient's words from the user", async () => {
    await setUp({ choices: Promise.resolve().then(() => Promise.reject({ message: 'Http failure response' })) });
    await settle();
    expect([alertText(), takeErrors().length]).toEqual([jasmine.stringMatching(/Country(?!.*Http)/), 1]);
  });

  it('names the fix for a valueKey that the choices lack', async () => {
    await setUp({ choices: [{ id: 1, name: 'Sweden' }] });
    expect(String(takeErrors())).toContain('no value in the valueKey "code"');
  });

  it('asks a server for the keys of the labels that pass a filter', async () => {
    const load = jasmine.createSpy().and.resolveTo({ data: [], total: 0 });
    const { grid } = await renderGrid(
      `<igx-grid primaryKey="id" height="300px" [dataSource]="source"><igx-column ${LOOKUP} /></igx-grid>`,
      { source: { load }, choices: COUNTRIES },
    );
    for (const [name, sent] of [
      ['contains', ['in', new Set([2, 3])]],
      ['doesNotContain', ['notIn', new Set([2, 3])]],
    ] as const) {
      grid.filter('country', 'R', IgxStringFilteringOperand.instance().condition(name));
      await waitFor(() => {
        const [{ filteringOperands }] = load.calls.mostRecent().args[0].filteringExpressionsTree.filteringOperands;
        throwUnless([filteringOperands[0].conditionName, filteringOperands[0].searchVal]).toEqual(sent);
      });
    }
    expect(grid.filteringExpressionsTree.filteringOperands[0]['filteringOperands'][0].searchVal).toBe('R');
  });

  describe('over a dataSource', () => {
    const contains = IgxStringFilteringOperand.instance().condition('contains');
    const CITY =
      'field="city" header="City" [choices]="citiesOf" dependsOn="country" valueKey="code" displayKey="name"';
    const citiesOf = ({ country }) => CITIES[country].map((name, code) => ({ code, name }));
    const conditionsIn = (node) =>
      node.filteringOperands?.flatMap(conditionsIn) ?? [[node.fieldName, node.conditionName, node.searchVal]];

    async function overSource({ country = '', city = '', options = '', choices = COUNTRIES as unknown } = {}) {
      const load = jasmine.createSpy().and.resolveTo({ data: [{ id: 1, country: 1, city: 1 }], total: 1 });
      const loadGroups = jasmine.createSpy().and.resolveTo([{ value: '2', count: 1 }]);
      const loadValues = jasmine.createSpy().and.resolveTo({ values: ['Umeå', '0'] });
      const { grid } = await renderGrid(
        `<igx-grid primaryKey="id" height="400px" [dataSource]="source" allowFiltering ${options}>
          <igx-column ${LOOKUP} groupable ${country} /><igx-column ${CITY} ${city} />
        </igx-grid>`,
        { source: { load, loadGroups, loadValues }, choices, citiesOf },
      );
      await waitFor(() => cell('Umeå') ?? Promise.reject(new Error('No rows')));
      const sorts = () => load.calls.allArgs().flatMap(([{ sortingExpressions }]) => sortingExpressions);
      const filters = () => load.calls.allArgs().flatMap(([request]) => conditionsIn(request.filteringExpressionsTree));
      return { grid, loadGroups, loadValues, sorts, filters };
    }

    it('offers nothing that the server would do by keys', async () => {
      const { grid } = await overSource();
      await click(header('Country'));
      expect([grid.sortingExpressions, header('Country').ariaSort]).toEqual([[], null]);
      expect(screen.getAllByRole('textbox').length).toBe(1);
    });

    it('takes back what code asks for, and says so', async () => {
      const { grid, loadGroups, sorts, filters } = await overSource();
      grid.groupBy({ fieldName: 'country', dir: SortingDirection.Asc });
      grid.sort({ fieldName: 'city', dir: SortingDirection.Asc });
      await settle();
      expect(alertText()).toContain('cannot be sorted or grouped by Country.');
      expect([grid.groupingExpressions, grid.sortingExpressions]).toEqual([[], []]);
      grid.filter('city', 'Ume', contains);
      await settle();
      expect(alertText()).toBe('These rows cannot be filtered by City, so that filter was removed.');
      expect([grid.filteringExpressionsTree.filteringOperands, sorts(), filters()]).toEqual([[], [], []]);
      expect(loadGroups).not.toHaveBeenCalled();
    });

    it('sorts, groups and filters by the labelField', async () => {
      const { grid, loadGroups, sorts, filters } = await overSource({
        country: 'labelField="countryName"',
        city: 'labelField="cityName"',
      });
      await click(header('Country'));
      await waitFor(() => throwUnless(sorts()[0]?.fieldName).toBe('countryName'));
      grid.filter('city', 'Ume', contains);
      await waitFor(() => throwUnless(filters()[0]).toEqual(['cityName', 'contains', 'Ume']));
      grid.groupBy({ fieldName: 'country', dir: SortingDirection.Asc });
      // The label "2" is not the key of Austria.
      await waitFor(() => throwUnless(textOf(rows()[0])).toMatch(/Country\W*2/));
      expect(loadGroups.calls.mostRecent().args[0].groupingExpressions[0].fieldName).toBe('countryName');
    });

    it('lists the labels of the server where the choices depend on the row', async () => {
      const { loadValues, filters } = await overSource({
        city: 'labelField="cityName"',
        options: 'filterMode="excelStyleFilter"',
      });
      await click(header('City').querySelector('.igx-grid__menu-button')!);
      await click(await screen.findByRole('option', { name: '0' }));
      await click(screen.getByRole('button', { name: 'Apply' }));
      expect(loadValues.calls.mostRecent().args[0].field).toBe('cityName');
      await waitFor(() => throwUnless(filters()[0]?.[0]).toBe('cityName'));
      expect([
        ['in', 'Umeå'],
        ['notIn', '0'],
      ]).toContain([filters()[0][1], ...filters()[0][2]]);
    });

    it('never sends a typed label while the choices are on their way', async () => {
      const choices = new Subject();
      const { grid, filters } = await overSource({ choices });
      grid.filter('country', 'swe', contains);
      await waitFor(() => throwUnless(filters()).toEqual([['country', 'in', new Set()]]));
      choices.next(COUNTRIES);
      await waitFor(() => throwUnless(filters().at(-1)).toEqual(['country', 'in', new Set([1])]));
      expect(filters().some(([, , value]) => value === 'swe')).toBeFalse();
    });
  });

  it('works in a child grid', async () => {
    const trips = [{ id: 1, country: 1 }];
    const { grid } = await renderGrid<any>(
      `<igx-hierarchical-grid expandChildren [data]="data" primaryKey="id" height="500px">
        <igx-column field="id" /><igx-row-island key="trips" primaryKey="id"><igx-column ${LOOKUP} /></igx-row-island>
      </igx-hierarchical-grid>`,
      { data: [{ id: 1, trips }], choices: COUNTRIES },
    );
    lookAt(grid.gridAPI.getChildGrids()[0]);
    await openEditor(cell('Sweden'));
    await type('aus');
    await press('Enter');
    expect([trips[0].country, columnTexts()]).toEqual([2, ['Austria']]);
  });
});
