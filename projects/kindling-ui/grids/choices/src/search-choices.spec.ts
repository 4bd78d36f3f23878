import { TestBed } from '@angular/core/testing';
import { searchedChoices } from 'kindling-ui/grids/core';
import { click, expectAccessible, press, screen, settle, textOf, waitFor } from '../../../test-support';
import { sendClipboard } from '../../../test-support/clipboard';
import {
  alertText,
  button,
  cell,
  cellAt,
  columnTexts,
  editor,
  header,
  openEditor,
  pick,
  renderGrid,
  type,
} from '../../../test-support/grid';
import { productServer } from '../../../test-support/searches';
import { IgxCsvExporterOptions } from '../../export/src/exporter-options';
import { IgxCsvExporterService } from '../../export/src/exporters';

const COLUMNS = `
  <igx-column field="product" header="Product" editable sortable [searchChoices]="search" valueKey="id" displayKey="name" />
  <igx-column field="qty" dataType="number" editable />`;

const options = () => screen.queryAllByRole('option').map(textOf);
const showing = (...labels: string[]) => waitFor(() => throwUnless(columnTexts()).toEqual(labels));

async function setUp({ server = productServer(), columns = COLUMNS, ...props }: any = {}) {
  const data: any[] = [3, 1, 3, null].map((product, at) => ({ id: at + 1, product, qty: 1 }));
  const attributes = columns ? '' : '[columnDefs]="defs"';
  const template = `<igx-grid [data]="data" primaryKey="id" height="400px" aria-label="Lines" ${attributes}>${columns}</igx-grid>`;
  const rendered = await renderGrid(template, { data, search: server.search, ...props });
  if (!server.isDown) {
    await showing('Oak desk', 'Floor lamp', 'Oak desk', '');
  }
  return { data, server, ...rendered };
}

describe('a column with searchChoices', () => {
  it('gets the labels of all stored keys in one request, and sorts and exports them', async () => {
    const { server, grid } = await setUp();
    await click(header('Product'));
    expect(columnTexts()).toEqual(['', 'Floor lamp', 'Oak desk', 'Oak desk']);
    grid.updateCell(2, 4, 'product');
    const options = Object.assign(new IgxCsvExporterOptions('lines'), { download: false });
    const file = await TestBed.inject(IgxCsvExporterService).export(grid, options);
    expect([await file?.text(), server.asked]).toEqual([jasmine.stringContaining('Lamp,1'), [[3, 1], [2]]]);
  });

  it('works in a definition', async () => {
    const server = productServer();
    const choices = searchedChoices(server.search, { valueKey: 'id', displayKey: 'name' });
    await setUp({ server, columns: '', defs: [{ field: 'product', choices }] });
    expect(server.asked).toEqual([[3, 1]]);
  });

  it('asks once for quick typing, puts the exact match first, and stores its key', async () => {
    const { server, data, element } = await setUp();
    await openEditor(cell('Floor lamp'));
    await waitFor(() => throwUnless(options().length).toBe(5));
    for (const text of ['l', 'la', 'lamp']) {
      editor()!.value = text;
      editor()!.dispatchEvent(new Event('input'));
    }
    await server.answer('lamp');
    expect([options(), server.asked.slice(1)]).toEqual([
      ['Lamp', 'Floor lamp'],
      ['', 'lamp'],
    ]);
    await expectAccessible(element);
    await press('Enter');
    expect([data[1].product, columnTexts()[1], server.asked.length]).toEqual([2, 'Lamp', 3]);
  });

  it('drops the late answer to an earlier text', async () => {
    const { server, data } = await setUp();
    server.isSlow = true;
    await openEditor(cellAt(3, 0));
    await type('lamp');
    await server.received('lamp');
    await type('d-20');
    await server.answer('d-20');
    await server.answer('lamp');
    expect([options(), server.signals.get('lamp').aborted]).toEqual([['Oak desk'], true]);
    await press('Enter');
    expect(data[3].product).toBe(3);
  });

  it('keeps the keys that are typed before the answer, and never takes a choice of an earlier one', async () => {
    const { server, data } = await setUp();
    await openEditor(cellAt(3, 0));
    await waitFor(() => throwUnless(options().length).toBe(5));
    server.isSlow = true;
    await type('l-10');
    for (const key of ['Tab', '2', '5', 'Enter']) {
      await press(key);
    }
    expect(data[3].product).toBeNull();
    await server.answer('l-10');
    expect([data[3], editor()]).toEqual([{ id: 4, product: 2, qty: 25 }, undefined]);
  });

  it('lets Escape end the wait', async () => {
    const { server, data } = await setUp();
    server.isSlow = true;
    await openEditor(cellAt(3, 0));
    await type('lamp');
    await press('Enter');
    await press('Escape');
    await server.answer('lamp');
    expect([data[3].product, editor()?.value]).toEqual([null, 'lamp']);
  });

  it('keeps the text when the search fails, and says so', async () => {
    const { server, data } = await setUp();
    server.isDown = true;
    await openEditor(cellAt(3, 0));
    await type('lamp');
    await press('Enter');
    await server.answer('lamp');
    expect([data[3].product, editor()?.value]).toEqual([null, 'lamp']);
    expect(screen.getAllByText('The choices for Product could not be loaded.').length).toBeGreaterThan(0);
  });

  it('offers a retry when the labels fail', async () => {
    const server = Object.assign(productServer(), { isDown: true });
    await setUp({ server });
    await waitFor(() => throwUnless(alertText()).toContain('The server is down.'));
    server.isDown = false;
    await click(button('Retry'));
    await showing('Oak desk', 'Floor lamp', 'Oak desk', '');
    expect(alertText()).toBeUndefined();
  });

  it('asks about each pasted label once, and takes only a sure one', async () => {
    const { server, data } = await setUp();
    await pick(cellAt(0, 0));
    await sendClipboard('paste', 'lamp\nStool\nsofa\nlamp');
    await waitFor(() => throwUnless(data[0].product).toBe(2));
    await settle();
    expect([data.map(({ product }) => product), server.asked.slice(1)]).toEqual([
      [2, 1, 3, 2],
      ['lamp', 'Stool', 'sofa'],
    ]);
    expect(alertText()).toMatch(/Several choices match.*not one of the choices/s);
  });
});
