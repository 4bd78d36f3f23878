import { IgxNumberFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { click, press, screen, settle, textOf } from '../../../test-support';
import {
  activeCell,
  columnTexts,
  header,
  headers,
  isInView,
  numbered,
  renderGrid,
  rows,
  scrollTo,
  scroller,
  topCell,
} from '../../../test-support/grid';

const WIDE = `
  <div [dir]="dir"><igx-grid [data]="data" primaryKey="id" width="600px" height="400px" rowHeight="30" columnWidth="100px">
    <igx-column field="name" sortable />
    @for (n of extra; track n) { <igx-column field="id" [header]="'C' + n" /> }
  </igx-grid></div>`;
const renderWide = (count = 1000, dir = 'ltr') =>
  renderGrid(WIDE, { dir, data: numbered(count), extra: Array.from({ length: 99 }, (_, n) => n + 1) });
const position = () => [Number(activeCell().parentElement!.ariaRowIndex), Number(activeCell().ariaColIndex)];

describe('igx-grid virtualization', () => {
  it('renders a window of rows and columns, in reading order', async () => {
    await renderWide();
    expect([scroller().ariaRowCount, scroller().ariaColCount, screen.getAllByRole('row')[0].ariaRowIndex]).toEqual([
      '1001',
      '100',
      '1',
    ]);
    for (const top of [3000, 3090, 2940]) {
      await scrollTo({ top, left: 5000 });
      const indexes = rows().map((row) => Number(row.ariaRowIndex));
      expect(indexes).toEqual(indexes.map((_, offset) => indexes[0] + offset));
      expect(indexes.length).toBeLessThan(25);
      expect([textOf(topCell()), topCell()!.ariaColIndex]).toEqual([String(top / 30), '51']);
    }
    expect(headers().length).toBeLessThan(10);
  });

  it('reuses row elements', async () => {
    await renderWide();
    await scrollTo({ top: 3000 });
    const before = rows();
    await scrollTo({ top: 3150 });
    await scrollTo({ top: 9000 });
    expect(rows()).toEqual(jasmine.arrayWithExactContents(before));
  });

  it('keeps a focused control alive, and never shows its text in another row', async () => {
    const { grid } = await renderGrid(
      `<igx-grid [data]="data" height="300px"><igx-column field="id"><ng-template igxCell let-id><input [attr.aria-label]="id" /></ng-template></igx-column></igx-grid>`,
      { data: numbered(500) },
    );
    const input = screen.getByRole<HTMLInputElement>('textbox', { name: '2' });
    input.focus();
    input.value = 'typed';
    expect(await press('Home')).toBeFalse();
    await scrollTo({ top: 8000 });
    grid.sort({ fieldName: 'id', dir: SortingDirection.Desc });
    await settle();
    expect([document.activeElement, input.ariaLabel]).toEqual([input, '2']);
    await click(topCell()!);
    await scrollTo({ top: 4000 });
    expect(screen.getAllByRole<HTMLInputElement>('textbox').filter(({ value }) => value)).toEqual([]);
  });

  it('shows the last rows when the data shrinks under the viewport', async () => {
    const { host } = await renderWide(500_000);
    await scrollTo({ top: 3_000_000 });
    host.data = numbered(50);
    await settle();
    expect(isInView(screen.getByRole('gridcell', { name: 'Row 49' }))).toBeTrue();
  });

  it('keeps its place when hidden, moved or re-attached', async () => {
    const { grid } = await renderWide();
    const element = grid.nativeElement;
    const parent = element.parentElement!;
    await scrollTo({ top: 3000 });
    for (const [away, back] of [
      [() => (element.style.display = 'none'), () => (element.style.display = '')],
      [() => element.remove(), () => parent.append(element)],
      [() => parent.append(element), () => undefined],
    ]) {
      away();
      await settle();
      back();
      await settle();
      expect(textOf(topCell())).toBe('Row 100');
    }
  });

  for (const [parent, height, expected] of [
    ['height: 600px', `'50%'`, 300],
    ['', `250`, 250],
    ['', `'100%'`, 11 * 40 + 2],
    ['', `null`, 61 * 40 + 2],
  ] as const) {
    it(`is ${expected}px tall for ${height} in a parent with "${parent}"`, async () => {
      const { grid } = await renderGrid(
        `<div style="${parent}"><igx-grid [data]="data" autoGenerate [height]="${height}" /></div>`,
        { data: numbered(60) },
      );
      expect(grid.nativeElement.offsetHeight).toBe(expected);
      expect(rows().length === 60).toBe(height === 'null');
    });
  }

  it('takes its row height from --ig-size', async () => {
    const { element } = await renderGrid(`<igx-grid [data]="data" autoGenerate height="300px" />`, {
      data: numbered(60),
    });
    for (const [size, height] of [
      ['small', 32],
      ['large', 50],
    ] as const) {
      element.style.setProperty('--ig-size', `var(--ig-size-${size})`);
      await settle();
      expect([rows()[1].offsetTop, rows()[1].offsetHeight]).toEqual([height, height]);
    }
  });
});

describe('igx-grid keyboard', () => {
  it('moves the active cell and keeps it in view', async () => {
    await renderWide();
    await click(screen.getByRole('gridcell', { name: 'Row 0' }));
    for (const [key, expected] of [
      ['ArrowDown', [3, 1]],
      ['ArrowLeft', [3, 1]],
      ['ArrowRight', [3, 2]],
      ['End', [3, 100]],
      ['PageDown', [14, 100]],
      ['Home', [14, 1]],
      ['PageUp', [3, 1]],
      ['PageUp', [2, 1]],
      ['Ctrl+End', [1001, 100]],
      ['ArrowDown', [1001, 100]],
      ['Ctrl+ArrowUp', [2, 100]],
      ['Ctrl+Home', [2, 1]],
      ['ArrowUp', [1, 1]],
    ] as const) {
      expect(await press(key, scroller())).toBeTrue();
      expect([position(), isInView(activeCell())])
        .withContext(key)
        .toEqual([[...expected], true]);
    }
  });

  it('sorts from the header', async () => {
    const { grid } = await renderWide(5);
    grid.getCellByColumn(0, 'name').activate();
    for (const [key, sort] of [
      ['ArrowUp', 'none'],
      ['Enter', 'ascending'],
      ['Space', 'descending'],
      ['Ctrl+ArrowUp', 'ascending'],
      ['Ctrl+ArrowUp', 'none'],
    ]) {
      await press(key);
      expect(header('name').ariaSort).toBe(sort);
    }
  });

  it('mirrors in RTL', async () => {
    await renderWide(100, 'rtl');
    await click(screen.getByRole('gridcell', { name: 'Row 0' }));
    await press('ArrowLeft', scroller());
    expect(position()).toEqual([2, 2]);
    await press('End', scroller());
    expect([position(), isInView(activeCell()), scroller().scrollLeft < 0]).toEqual([[2, 100], true, true]);
  });

  it('keeps the active cell with its record, and with a neighbour when that goes', async () => {
    const { grid, host } = await renderWide();
    await click(screen.getByRole('gridcell', { name: 'Row 3' }));
    grid.sort({ fieldName: 'id', dir: SortingDirection.Desc });
    host.data = numbered(1000).reverse();
    await scrollTo({ left: 4000 });
    expect([textOf(activeCell()), position()]).toEqual(['Row 3', [998, 1]]);
    grid.filter('id', 10, IgxNumberFilteringOperand.instance().condition('greaterThan'));
    await settle();
    expect(textOf(activeCell())).toBe('Row 996');
  });

  it('navigates by API', async () => {
    const { grid } = await renderWide(1_000_000);
    const changed = jasmine.createSpy();
    grid.activeNodeChange.subscribe(changed);
    grid.navigateTo(654_321, 0, ({ target }) => target.activate());
    await settle();
    expect([textOf(activeCell()), isInView(activeCell()), document.activeElement]).toEqual([
      'Row 654321',
      true,
      scroller(),
    ]);
    expect(changed).toHaveBeenCalledOnceWith({ row: 654_321, column: 0, tag: 'dataCell' });
    expect(columnTexts().length).toBeLessThan(25);
  });
});
