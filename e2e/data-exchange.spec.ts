import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { serveOData } from './odata-server.ts';
import { cell, expect, header, test } from './support.ts';

async function download(page, format: string): Promise<string> {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const started = page.waitForEvent('download', { timeout: 50_000 });
  await page.getByRole('menuitem', { name: `Export to ${format}` }).click();
  return (await started).path();
}

for (const timezoneId of ['America/Los_Angeles', 'Pacific/Kiritimati']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('another reader finds real cells in the workbook, as the grid shows them', async ({ page, fixtures }) => {
      await page.goto(`${fixtures}/export`);
      const workbook = await new ExcelJS.Workbook().xlsx.readFile(await download(page, 'Excel'));
      const [, first, second, third] = workbook.worksheets[0]
        .getRows(1, 4)!
        .map((row) => (row.values as unknown[]).slice(1));
      const wall = (text: string) => new Date(`${text}Z`);
      expect(first).toEqual([
        '=1+1',
        1234.5,
        -1234.5,
        0.256,
        wall('2024-03-10T00:00'),
        wall('2024-03-11T01:30'),
        wall('1899-12-30T14:30'),
        true,
      ]);
      expect(second.slice(4, 6)).toEqual([wall('2024-01-01T00:00'), wall('1970-01-01T05:30')]);
      expect(third).toEqual(['007', '12345678901234567', 'n/a', undefined, '1815-12-10']);
      expect([2, 3, 4, 5, 6, 7].map((column) => workbook.worksheets[0].getCell(2, column).numFmt)).toEqual([
        '#,##0.0;"-"#,##0.0',
        '"€"#,##0.00;"-€"#,##0.00',
        '#,##0.0%;"-"#,##0.0%',
        '[$-409]mmm" "d", "yyyy',
        '[$-409]yyyy"-"mm"-"dd" "hh":"mm',
        '[$-409]h":"mm" "AM/PM',
      ]);
      expect(readFileSync(await download(page, 'CSV'), 'utf8')).toContain(
        "'=1+1,1234.5,-1234.5,0.256,2024-03-10,2024-03-11 01:30,14:30,TRUE\r\n",
      );
    });
  });
}

test('more rows than a sheet holds go on to the next, while the page stays in use', async ({ page, fixtures }) => {
  await page.goto(`${fixtures}/huge-export`);
  const file = download(page, 'Excel');
  await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', /^[1-8]\d?$/);
  await cell(page, '3').click();
  await expect(page.getByRole('button', { name: 'Cancel the export' })).toBeVisible();
  const parts = unzipSync(readFileSync(await file), { filter: ({ name }) => name.endsWith('sheet2.xml') });
  expect(strFromU8(Object.values(parts)[0]).match(/(?<=<v>)\d+/g)).toEqual([
    '1048575',
    '1048576',
    '1048577',
    '1048578',
    '1048579',
  ]);
});

test('the real clipboard goes out to a text field and back in', async ({ page, fixtures }) => {
  await page.goto(`${fixtures}/export`);
  const elsewhere = page.getByRole('textbox', { name: 'Elsewhere' });
  await cell(page, '=1+1').click();
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('Control+c');
  await cell(page, '007').click();
  await page.keyboard.press('Control+v');
  await expect(page.getByRole('row').nth(3)).toContainText('=1+11,234.5');
  await elsewhere.press('Control+v');
  await expect(elsewhere).toHaveValue("text\tnumber\n'=1+1\t1234.5");
  await elsewhere.fill('From outside\t$2,000');
  await elsewhere.press('Control+a');
  await elsewhere.press('Control+c');
  await cell(page, '=1+1').click();
  await page.keyboard.press('Control+v');
  await expect(page.getByRole('row').nth(1)).toContainText('From outside2,000');
});

test('the demo takes a dropped file, and asks for its encoding', async ({ page, demo }) => {
  await page.goto(`${demo}/import-export`);
  await expect(header(page, 'precipitation')).toBeVisible();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(
      new File([Uint8Array.from('Ort;Preis\nKöln;1,5\n', (char) => char.charCodeAt(0))], 'preise.csv'),
    );
    return transfer;
  });
  await page.getByRole('grid').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByText('line 2 is not UTF-8')).toBeVisible();
  await page.getByRole('combobox', { name: 'Encoding' }).click();
  await page.getByRole('option', { name: 'windows-1252' }).click();
  await expect(page.getByRole('gridcell')).toHaveText(['Köln', '1.5']);
});

test.describe('where the clocks skip an hour', () => {
  test.use({ timezoneId: 'Europe/Berlin' });

  test('an imported time in that hour is shown, edited and exported as it is written', async ({ page, demo }) => {
    await page.goto(`${demo}/import-export`);
    await expect(header(page, 'precipitation')).toBeVisible();
    const buffer = Buffer.from('At,Rate\n2024-03-31 02:30,7.25%\n');
    await page.locator('input[type=file]').setInputFiles({ name: 'log.csv', mimeType: 'text/csv', buffer });
    await expect(page.getByRole('gridcell')).toHaveText([/Mar 31, 2024, 2:30:00\sAM/, '7.25%']);
    expect(readFileSync(await download(page, 'CSV'), 'utf8')).toContain('2024-03-31 02:30,0.0725');
    await page.getByRole('gridcell').first().dblclick();
    const editor = page.getByRole('gridcell').first().locator('input');
    await expect(editor).toHaveValue(/2:30/);
    await editor.fill('3/31/2024 2:45 AM');
    await editor.press('Enter');
    await expect(page.getByRole('gridcell').first()).toHaveText(/2:45:00\sAM/);
  });
});

test('a grid on an OData service outlasts late, out-of-order and failed replies', async ({
  page,
  fixtures,
  errors,
}) => {
  const server = await serveOData(
    Array.from({ length: 3000 }, (_, id) => ({ id, name: `Person ${id}` })),
    40,
  );
  try {
    await page.route('**/odata/**', async (route) => {
      const response = await fetch(`${server.url}/People${new URL(route.request().url()).search}`);
      await route.fulfill({ status: response.status, body: await response.text() }).catch(() => undefined);
    });
    await page.goto(`${fixtures}/odata`);
    await cell(page, 'Person 1').click();
    await page.keyboard.type('Edited\n');

    const late = Promise.withResolvers();
    const asked = Promise.withResolvers();
    server.intercept = (query) => decodeURIComponent(query).includes("'2'") && (asked.resolve(null), late.promise);
    const filter = page.getByRole('textbox', { name: 'Filter name' });
    await filter.fill('2');
    await asked.promise;
    await filter.fill('299');
    await expect(cell(page, 'Person 1299')).toBeVisible();
    late.resolve(null);

    server.intercept = () => Promise.reject(new Error('Busy'));
    await filter.fill('');
    await expect(page.getByRole('alert').filter({ hasText: 'status 503: Busy' })).toBeVisible();
    await expect(cell(page, 'Person 2')).toHaveCount(0);
    expect(errors.splice(0)).toEqual([expect.stringContaining('503')]);
    server.intercept = () => undefined;
    await page.getByRole('button', { name: 'Retry' }).click();
    await expect(cell(page, 'Edited')).toBeVisible();
    await page.keyboard.press('Control+End');
    await expect(cell(page, 'Person 2999')).toBeVisible();
  } finally {
    server.close();
  }
});

test("the demo opens another program's workbook, shows progress, and offers its sheets", async ({ page, demo }) => {
  const workbook = new ExcelJS.Workbook();
  const orders = workbook.addWorksheet('Orders');
  orders.addRows([['Orders in March'], [], ['Day', 'Price', 'Double']]);
  orders.addRow([new Date('2024-03-04'), 12.5, { formula: 'B4*2', result: 25 }]).getCell(2).numFmt = '[$€-407]0.00';
  workbook.addWorksheet('Log').addRows([['Line'], ...Array.from({ length: 100_000 }, (_, line) => [line])]);
  const buffer = Buffer.from(await workbook.xlsx.writeBuffer());
  await page.goto(`${demo}/import-export`);
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a CSV or Excel file' }).click();
  await (await choosing).setFiles({ name: 'orders.xlsx', mimeType: 'application/octet-stream', buffer });
  await expect(page.getByRole('gridcell')).toHaveText(['Mar 4, 2024', '€12.50', '25']);
  await expect(page.getByText('Row 3 was taken as the header')).toBeVisible();
  await page.getByRole('combobox', { name: 'Sheet' }).click();
  const showsProgress = page.waitForFunction(() =>
    /^[1-9]\d?$/.test(document.querySelector('[role=progressbar][aria-label=Import]')?.ariaValueNow ?? ''),
  );
  await page.getByRole('option', { name: 'Log' }).click();
  await showsProgress;
  await expect(header(page, 'Line')).toBeVisible();
});
