// npm run bench:database -- [--rows 10000000]
// Scrolls the demo's remote page over a large table in PostgreSQL. The peer is the same page at the top.
import { type Page, chromium } from '@playwright/test';
import { sql } from 'kysely';
import { parseArgs } from 'node:util';
import { launchOptions } from '../scripts/browsers.ts';
import { startDemoServer } from '../scripts/demo-server.ts';
import { startPostgres } from '../scripts/postgres.ts';
import { run } from '../scripts/run.ts';
import { serve } from '../scripts/static-server.ts';
import { connect } from '../server/database.ts';
import { median } from './scenario.ts';

const { values: options } = parseArgs({ options: { rows: { type: 'string', default: '10000000' } } });
const PAGES = 100;
const PLACES = [0, 0.25, 0.5, 0.99];
const SORTS = { key: null, 'text, 77 values': 'Customer', number: 'Total' };
/** How many times the cost at the top a place may have. */
const TARGET = 1.5;

function untilLoaded(page: Page): Promise<unknown> {
  return page.waitForFunction(
    `document.querySelector('.igx-grid__tr--record') && !document.querySelector('.igx-grid__tr--placeholder')`,
    undefined,
    { timeout: 120_000 },
  );
}

async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Milliseconds for the jump to a place, for each page from there, and for each block that this fetches. */
async function measureAt(page: Page, place: number): Promise<{ jump: number; perPage: number; perBlock: number }> {
  const nextFrame = (): Promise<unknown> =>
    page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
  const jump = await timeOf(async () => {
    await page.getByRole('grid').evaluate((grid, share) => grid.scrollTo({ top: share * grid.scrollHeight }), place);
    await nextFrame();
    await untilLoaded(page);
  });
  await page.mouse.click(700, 400);
  await page.evaluate('performance.clearResourceTimings()');
  const total = await timeOf(async () => {
    for (let step = 0; step < PAGES; step++) {
      await page.keyboard.press('PageDown');
      await nextFrame();
      await untilLoaded(page);
    }
  });
  const blocks = await page.evaluate<number[]>(
    `performance.getEntriesByType('resource').filter(({ name }) => name.includes('/api/')).map(({ duration }) => duration)`,
  );
  return { jump, perPage: total / PAGES, perBlock: median(blocks) };
}

run('ng build demo --no-progress');
const postgres = await startPostgres(['shared_buffers=1GB', 'maintenance_work_mem=512MB', 'max_wal_size=8GB']);
const browser = await chromium.launch(launchOptions());
try {
  const backEnd = await startDemoServer({ DATABASE_URL: postgres.url, ORDER_COUNT: options.rows });
  const site = await serve('tmp/demo', {}, async () => backEnd.url);
  const db = connect(postgres.url);
  await sql`vacuum analyze demo_orders`.execute(db);
  const { rows } = await sql<{ server_version: string }>`show server_version`.execute(db);
  await db.destroy();
  console.log(`PostgreSQL ${rows[0].server_version}, ${Number(options.rows).toLocaleString('en')} rows\n`);
  console.log(
    '| Sorted by | Place | Getting there | A page from there | A block | A block, against the top |\n| --- | --- | --- | --- | --- | --- |',
  );
  for (const [sort, header] of Object.entries(SORTS)) {
    const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
    const opening = await timeOf(() => page.goto(`${site.url}/remote-data`).then(() => untilLoaded(page)));
    await page.getByText('Sum', { exact: true }).waitFor({ timeout: 120_000 });
    if (header) {
      await page.getByRole('columnheader', { name: header }).getByText(header).click();
    }
    let atTop = NaN;
    for (const place of PLACES) {
      const { jump, perPage, perBlock } = await measureAt(page, place);
      atTop = place === 0 ? perBlock : atTop;
      const missed = !(perBlock / atTop <= TARGET);
      const times = [place === 0 && !header ? opening : jump, perPage, perBlock].map((time) => `${time.toFixed(0)} ms`);
      console.log(
        `| ${sort} | ${place * 100}% | ${times.join(' | ')} | ${(perBlock / atTop).toFixed(2)}×${missed ? ' MISSED' : ''} |`,
      );
      process.exitCode ||= Number(missed);
    }
    await page.close();
  }
  site.close();
  await backEnd.kill();
} finally {
  await browser.close();
  postgres.stop();
}
