import { SortingDirection } from 'kindling-ui/core';
import { expectAccessible, press, settle } from '../../../test-support';
import {
  activeCell,
  cell,
  cellAt,
  cellsOf,
  edit,
  header,
  isInView,
  pick,
  renderGrid,
  rowOf,
  rows,
  scrollTo,
  scroller,
} from '../../../test-support/grid';

const notes = (count: number) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}`, note: 'some words here '.repeat(id % 7).trim() }));

const setUp = (data: any[] = notes(100_000), more = '') =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" width="600px" height="400px" aria-label="Notes">
      <igx-column field="name" width="150px" pinned /><igx-column field="note" width="150px" [wrap]="wraps" editable />${more}
    </igx-grid>`,
    { data, wraps: true },
  );

const topOf = (element: Element) => element.getBoundingClientRect().top;

function expectSnugRows() {
  // The active row is rendered also when it is far away.
  const all = rows()
    .filter((row) => !row.contains(activeCell()))
    .toSorted((a, b) => topOf(a) - topOf(b));
  const cut = all.flatMap(cellsOf).filter((each) => each.scrollHeight > each.clientHeight + 1);
  const gaps = all.slice(1).filter((row, at) => Math.abs(topOf(row) - all[at].getBoundingClientRect().bottom) > 1);
  expect([cut.length, gaps.length]).toEqual([0, 0]);
}

describe('a column with wrap', () => {
  it('makes each rendered row as tall as its text', async () => {
    const { element } = await setUp();
    expectSnugRows();
    expect(rowOf('Row 3').offsetHeight).toBeGreaterThan(1.5 * rowOf('Row 0').offsetHeight);
    expect(rowOf('Row 3').offsetHeight).toBeLessThan(rowOf('Row 4').offsetHeight);
    expect(rows().length).toBeLessThan(20);
    await expectAccessible(element);
  });

  it('moves the rows by just as much as is scrolled, on the way up', async () => {
    await setUp();
    await scrollTo({ top: 500_000 });
    for (const step of [60, 250, 120, 300, 250, 40, 280]) {
      const { top } = scroller().getBoundingClientRect();
      const row = rows().find((each) => each.getBoundingClientRect().bottom > top + 60)!;
      const [name, before] = [cellsOf(row)[0].textContent!.trim(), topOf(row)];
      await scrollTo({ top: scroller().scrollTop - step });
      expect(topOf(rowOf(name)) - before).toBeCloseTo(step, 0);
    }
    expectSnugRows();
  });

  it('reaches the last row by scrollbar and by keyboard', async () => {
    await setUp(notes(1000));
    await scrollTo({ top: 1e7 });
    expect(isInView(cell('Row 999'))).toBeTrue();
    await pick(cell('Row 999'));
    await press('Ctrl+Home');
    await press('Ctrl+End');
    expect(isInView(activeCell())).toBeTrue();
  });

  it('follows edits, sorting, the width and the input', async () => {
    const { grid, host } = await setUp(notes(30));
    const usual = rowOf('Row 0').offsetHeight;
    await edit(cellAt(0, 1), 'one\ntwo\nthree');
    expect(rowOf('Row 0').offsetHeight).toBeGreaterThan(1.5 * usual);
    grid.sort({ fieldName: 'note', dir: SortingDirection.Desc });
    grid.getColumnByName('note').width = '300px';
    await settle();
    expectSnugRows();
    host.wraps = false;
    await settle();
    expect([...new Set(rows().map((row) => row.offsetHeight))]).toEqual([usual]);
  });

  it('keeps the heights when it is scrolled out of view', async () => {
    await setUp(notes(30), '<igx-column field="id" width="900px" /><igx-column field="id" width="900px" />');
    const height = rowOf('Row 3').offsetHeight;
    await scrollTo({ left: 1400 });
    expect(rowOf('Row 3').offsetHeight).toBe(height);
  });

  it('grows the header with wrapHeader, also under a group', async () => {
    const title = 'A title that is far too long for one line';
    await setUp(
      notes(100),
      `<igx-column-group header="Group"><igx-column field="id" header="${title}" width="100px" wrapHeader /></igx-column-group>`,
    );
    const bottoms = [title, 'name'].map((name) => header(name).getBoundingClientRect().bottom);
    expect(header(title).scrollHeight).toBeLessThanOrEqual(header(title).clientHeight + 1);
    expect(header(title).offsetHeight).toBeGreaterThan(1.5 * header('Group').offsetHeight);
    expect(bottoms).toEqual([topOf(rowOf('Row 0')), topOf(rowOf('Row 0'))]);
    await pick(cell('Row 0'));
    await press('Ctrl+End');
    expect(isInView(activeCell())).toBeTrue();
  });
});
