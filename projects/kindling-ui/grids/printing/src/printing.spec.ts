import { SortingDirection } from 'kindling-ui/core';
import { settle, textOf } from '../../../test-support';
import { numbered, people, renderGrid } from '../../../test-support/grid';

async function print() {
  await settle();
  window.dispatchEvent(new Event('beforeprint'));
  const table = document.querySelector<HTMLTableElement>('.igx-grid__printout > table')!;
  const textsOf = (section: HTMLTableSectionElement) => [...section.rows].map((row) => [...row.cells].map(textOf));
  const printed = { head: textsOf(table.tHead!), body: textsOf(table.tBodies[0]), note: textOf(table.caption) };
  window.dispatchEvent(new Event('afterprint'));
  expect(table.isConnected).toBeFalse();
  return printed;
}

describe('printing a grid', () => {
  it('gives the rows of all pages, with templates and pending values', async () => {
    const { grid } = await renderGrid(
      `<igx-grid [data]="data" primaryKey="id" height="300px" batchEditing>
        <igx-column-group header="Both"><igx-column field="name" />
          <igx-column field="id"><ng-template igxCell let-id>No. {{ id }}</ng-template></igx-column></igx-column-group>
        <igx-column field="id" hidden /><igx-paginator perPage="10" />
      </igx-grid>`,
      { data: numbered(100) },
    );
    grid.updateCell('<b>Last</b>', 99, 'name');
    const { head, body, note } = await print();
    expect([head, body.length, body[99], note]).toEqual([
      [['Both'], ['name', 'id']],
      100,
      ['<b>Last</b>', 'No. 99'],
      undefined,
    ]);
  });

  it('gives groups and summaries', async () => {
    const { grid } = await renderGrid(
      `<igx-grid [data]="data" height="300px" summaryCalculationMode="rootLevelOnly"><igx-column field="name" hasSummary /><igx-column field="city" /></igx-grid>`,
      { data: people() },
    );
    grid.groupBy({ fieldName: 'city', dir: SortingDirection.Asc });
    const { body } = await print();
    expect([body[0], body[1], body.at(-1)]).toEqual([['city: London (2)'], ['Ada', 'London'], ['Count: 4', '']]);
  });

  it('goes on with the columns that a sheet has no room for, after the first one again', async () => {
    const fields = Array.from({ length: 30 }, (_, at) => `field${at}`);
    await renderGrid(`<igx-grid [data]="data" height="300px" autoGenerate />`, {
      data: [Object.fromEntries(fields.map((field) => [field, `The value of ${field}`]))],
    });
    window.dispatchEvent(new Event('beforeprint'));
    const bands = [...document.querySelectorAll('.igx-grid__printout-narrow')].map((table) =>
      [...table.querySelectorAll('th')].map(textOf),
    );
    window.dispatchEvent(new Event('afterprint'));
    expect([...new Set(bands.map(([first]) => first)), ...bands.flatMap((band) => band.slice(1))]).toEqual(fields);
    expect(document.querySelector('[data-igx-printing]')).toBeNull();
  });

  it('leaves out a grid that is folded away', async () => {
    await renderGrid(
      `<div [style.height.px]="0" [style.overflow]="'hidden'"><igx-grid [data]="data" height="300px" autoGenerate /></div>`,
      { data: people() },
    );
    window.dispatchEvent(new Event('beforeprint'));
    expect(document.querySelector('.igx-grid__printout')).toBeNull();
    window.dispatchEvent(new Event('afterprint'));
  });

  it('says so when it stops at its limit', async () => {
    await renderGrid(`<igx-grid [data]="data" height="300px"><igx-column field="name" /></igx-grid>`, {
      data: numbered(5001),
    });
    const { body, note } = await print();
    expect([body.length, note]).toEqual([5000, 'This printout is incomplete. Rows printed: 5,000']);
  });

  it('gives the child grids of expanded rows, also those out of view', async () => {
    await renderGrid(
      `<igx-hierarchical-grid [data]="data" primaryKey="id" height="300px" expandChildren>
        <igx-column field="name" /><igx-row-island key="pets"><igx-column field="pet" /></igx-row-island>
      </igx-hierarchical-grid>`,
      { data: numbered(50).map((row) => ({ ...row, pets: [{ pet: `Cat ${row.id}` }] })) },
    );
    const { body } = await print();
    expect(body.slice(-4)).toEqual([['Row 48'], ['petCat 48'], ['Row 49'], ['petCat 49']]);
  });
});
