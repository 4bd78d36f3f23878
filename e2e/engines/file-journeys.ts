import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { eventually } from './driver.ts';
import { seesColumn } from './grid-parts.ts';
import type { Journey } from './session.ts';
import type { User } from './user.ts';

async function choose(user: User, name: string, content: string | Uint8Array): Promise<void> {
  const path = join(user.home, name);
  writeFileSync(path, content);
  await user.driver.chooseFile(path);
}

async function download(user: User, format: string, name: string): Promise<string> {
  await user.click('igx-grid-toolbar-exporter button');
  await user.click(['[role=menuitem]', format]);
  const path = join(user.home, name);
  await eventually(() => existsSync(path) && readFileSync(path).length).toBeTruthy();
  return path;
}

export function fileJourneys(journey: Journey): void {
  journey('imports a CSV file in UTF-16', 'files', async (user) => {
    const text = '\uFEFFOrt;Preis;Tag\r\n"Köln; ""Süd""";1.234,5;31.12.2024\r\nOslo;-2;10.03.2024\r\n';
    await choose(user, 'prices.csv', Buffer.from(text, 'utf16le'));
    await seesColumn(user, 1, ['Köln; "Süd"', 'Oslo']);
    await seesColumn(user, 2, ['1,234.5', '-2']);
    await seesColumn(user, 3, ['Dec 31, 2024', 'Mar 10, 2024']);
  });

  journey("imports another program's workbook", 'files', async (user) => {
    const workbook = new ExcelJS.Workbook();
    const sheet = workbook.addWorksheet('Prices');
    sheet.addRow(['City', 'Price', 'Day']);
    sheet.addRow(['Köln & <Süd>', 12.5, new Date('2024-03-04')]).getCell(2).numFmt = '[$€-407]0.00';
    await choose(user, 'prices.xlsx', new Uint8Array(await workbook.xlsx.writeBuffer()));
    await seesColumn(user, 1, ['Köln & <Süd>']);
    await seesColumn(user, 2, ['€12.50']);
    await seesColumn(user, 3, ['Mar 4, 2024']);
  });

  journey('exports a CSV file', 'export', async (user) => {
    assert.equal(
      readFileSync(await download(user, 'CSV', 'sales.csv'), 'utf8'),
      '\uFEFFcity,price,day\r\n"Köln, ""Süd""",1234.5,2024-03-10\r\nOslo,-2,2024-12-31\r\n',
    );
  });

  journey('exports a workbook that another program reads', 'export', async (user) => {
    const workbook = await new ExcelJS.Workbook().xlsx.readFile(await download(user, 'Excel', 'sales.xlsx'));
    assert.deepEqual(
      workbook.worksheets[0].getRows(1, 4)?.map(({ values }) => Object.values(values)),
      [
        ['city', 'price', 'day'],
        ['Köln, "Süd"', 1234.5, new Date('2024-03-10')],
        ['Oslo', -2, new Date('2024-12-31')],
        [],
      ],
    );
  });
}
