import { TestBed } from '@angular/core/testing';
import * as fc from 'fast-check';
import { IgxGridComponent } from 'kindling-ui/grids/grid';
import { IgxStringFilteringOperand } from 'kindling-ui/core';
import { SEEDED, click, expectAccessible, press, screen, settle, takeErrors, textOf } from '../../../test-support';
import {
  activeCell,
  alertText,
  announced,
  cell,
  columnTexts,
  drag,
  edit,
  header,
  lookAt,
  people,
  pick,
  pressAll,
  record,
  renderGrid,
  rowOf,
  rows,
  scroller,
} from '../../../test-support/grid';
import { IgxRowReorderDirective } from 'kindling-ui/grids/core';

const COLUMNS = '<igx-column field="name" sortable editable /><igx-column field="city" />';
const OPTIONS = 'primaryKey="id" height="280px" aria-label="People"';
const handleOf = (name: string) =>
  screen.getByText(name).closest('[role=row]')!.querySelector('.igx-grid-drag__handle')!;
const dragRow = (name: string, to: string, share: number) =>
  drag(handleOf(name), screen.getByText(to).closest('[role=gridcell]')!, undefined, share);
const namesIn = (records) => records.map(({ name }) => name).join(' ');
function freeze(value) {
  Object.values(value).forEach((each) => Object(each) === each && freeze(each));
  return Object.freeze(value);
}
const setUp = (options: string, data: any[] = people(), inside = '', outside = '', props = {}) =>
  renderGrid(`<igx-grid [data]="data" ${OPTIONS} ${options}>${COLUMNS}${inside}</igx-grid>${outside}`, {
    data,
    ...props,
  }).then((rendered) => ({ ...rendered, data }));

describe('rowDraggable', () => {
  const AREA = '<p igxDrop (dropped)="dropped($event)">Bin</p>';

  it('gives a drop area the row, with the other selected ones', async () => {
    const dropped = jasmine.createSpy();
    const { grid, element } = await setUp(
      'rowDraggable rowSelection="multiple" [selectedRows]="[3, 1]"',
      people(),
      '',
      AREA,
      { dropped },
    );
    const events = record(grid, 'rowDragStart', 'rowDragEnd');
    await expectAccessible(element);
    await drag(handleOf('Alan'), screen.getByText('Bin'), () => {
      expect([screen.getByText('Bin').className, textOf(document.querySelector('.igx-grid__tr--ghost'))]).toEqual([
        'dragOver',
        jasmine.stringMatching(/Alan\s*London/),
      ]);
    });
    const [
      {
        dragData,
        drag: { rows: dragged },
      },
    ] = dropped.calls.first().args;
    expect([dragData.data.name, dragged.map(({ key }) => key), events.names()]).toEqual([
      'Alan',
      [1, 3],
      ['rowDragStart', 'rowDragEnd'],
    ]);
    expect([grid.selectedRows, document.querySelector('.igx-grid__tr--ghost')]).toEqual([[3, 1], null]);
  });

  it('drops nothing after Escape, or when the app cancels', async () => {
    const dropped = jasmine.createSpy();
    const { grid } = await setUp('rowDraggable', people(), '', AREA, { dropped });
    await drag(handleOf('Ada'), screen.getByText('Bin'), () => press('Escape'));
    grid.rowDragStart.subscribe((args) => (args.cancel = true));
    await drag(handleOf('Ada'), screen.getByText('Bin'));
    expect([dropped.calls.count(), screen.getByText('Bin').className]).toEqual([0, '']);
  });

  it('takes templates for the ghost and the handle, and can be switched off', async () => {
    const inside =
      '<ng-template igxRowDragGhost let-person><i>Moving {{ person.name }}</i></ng-template><ng-template igxDragIndicatorIcon>=</ng-template>';
    const { grid } = await setUp('rowDraggable', people(), inside);
    await drag(handleOf('Ada'), 50, () =>
      expect([textOf(handleOf('Ada')), !!screen.getByText('Moving Ada')]).toEqual(['=', true]),
    );
    grid.rowDraggable = false;
    await settle();
    expect([handleOf('Ada'), screen.queryByText('Moving Ada')]).toEqual([null as any, null]);
  });

  it('saves the open edit first', async () => {
    const { data } = await setUp('rowReorder');
    await edit(cell('Ada'), 'Ann', null);
    await dragRow('Alan', 'Grace', 0.2);
    expect(namesIn(data)).toBe('Ann Alan Grace Edsger');
  });
});

describe('rowReorder', () => {
  it('moves records in place, before or after the row under the pointer', async () => {
    const { data, get } = await setUp('rowReorder');
    const events = record(get(IgxRowReorderDirective), 'rowReordered');
    await dragRow('Ada', 'Alan', 0.8);
    await dragRow('Edsger', 'Grace', 0.2);
    expect([namesIn(data), columnTexts().join(' ')]).toEqual(['Edsger Grace Alan Ada', 'Edsger Grace Alan Ada']);
    expect(events.map(([, { rows, beforeKey }]) => [rows[0].key, beforeKey])).toEqual([
      [1, 4],
      [4, 2],
    ]);
  });

  it('gives a frozen store a new array', async () => {
    const { grid } = await setUp('rowReorder immutable', freeze(people()));
    const events = record(grid, 'dataChange');
    await dragRow('Ada', 'Edsger', 0.8);
    expect(events.map(([, data]) => namesIn(data))).toEqual(['Grace Alan Edsger Ada']);
  });

  it('names the fix for frozen data without immutable', async () => {
    await setUp('rowReorder', freeze(people()));
    await dragRow('Ada', 'Edsger', 0.8);
    expect([String(takeErrors()), columnTexts()[0]]).toEqual([jasmine.stringContaining('Set immutable'), 'Ada']);
  });

  it('moves by keyboard, past hidden rows, and keeps pending edits with their records', async () => {
    const { grid, data } = await setUp('rowReorder batchEditing');
    await edit(cell('Ada'), 'Ann');
    grid.filter('city', 'London', IgxStringFilteringOperand.instance().condition('equals'));
    await settle();
    await press('Alt+Shift+ArrowDown');
    expect([namesIn(data), columnTexts(), textOf(activeCell()), await announced()]).toEqual([
      'Grace Alan Ada Edsger',
      ['Alan', 'Ann'],
      'Ann',
      'Rows moved: 1, to row 2',
    ]);
  });

  for (const [other, act] of Object.entries({
    'a drag': () => dragRow('Grace', 'Alan', 0.8),
    'a move by keyboard': () => (scroller().focus(), press('Alt+Shift+ArrowUp')),
    'a click on a cell': () => pick(cell('Alan')),
  })) {
    it(`lets go of a picked-up row after ${other}`, async () => {
      const { data } = await setUp('rowReorder');
      await click(handleOf('Edsger'));
      await act();
      const order = namesIn(data);
      await click(handleOf('Ada'));
      expect(namesIn(data)).toBe(order);
    });
  }

  for (const flow of ['', 'immutable']) {
    for (const [shape, tag] of Object.entries({
      '': 'grid',
      'foreignKey="parent"': 'tree-grid',
      'childDataKey="team"': 'tree-grid',
    })) {
      it(`is a step of a batch, which undo and clear take back, with "${flow} ${shape}"`, async () => {
        const { grid, host, get } = await renderGrid<any>(
          `<igx-${tag} [(data)]="data" ${OPTIONS} rowReorder batchEditing rowSelection="multiple" ${flow} ${shape}>${COLUMNS}</igx-${tag}>`,
          { data: people() },
        );
        const reports = record(get(IgxRowReorderDirective), 'rowReordered');
        const after = async (step: () => unknown) => {
          await step();
          await settle();
          expect(namesIn(host.data).replace('Ada', '')).toBe(
            columnTexts()
              .join(' ')
              .replace(/Ada|Ann/, ''),
          );
          return columnTexts().join(' ');
        };
        await edit(cell('Ada'), 'Ann');
        grid.selectRows([1, 3]);
        expect([
          await after(() => dragRow('Alan', 'Edsger', 0.9)),
          await after(() => grid.transactions.undo()),
          await after(() => grid.transactions.redo()),
          await after(() => grid.transactions.clear(1)),
          await after(() => grid.transactions.clear()),
        ]).toEqual([
          'Grace Edsger Ann Alan',
          'Ann Grace Alan Edsger',
          'Grace Edsger Ann Alan',
          'Grace Edsger Ada Alan',
          'Ada Grace Alan Edsger',
        ]);
        expect(
          reports.slice(1, 3).map(
            ([
              ,
              {
                rows: [row],
                beforeKey,
              },
            ]) => [row.key, beforeKey],
          ),
        ).toEqual([
          [1, 2],
          [3, 4],
        ]);
      });
    }
  }

  for (const [ending, end] of Object.entries<(grid, host) => unknown>({
    'a commit': (grid, host) => grid.transactions.commit(host.data),
    'a save': (grid) => grid.saveChanges(async () => undefined),
    'a save with an edit': (grid) => (grid.updateCell('Oslo', 1, 'city'), grid.saveChanges(async () => undefined)),
    'data that was fetched again': (_, host) => (host.data = structuredClone(host.data)),
  })) {
    it(`keeps a batch's order through ${ending}`, async () => {
      const { grid, host } = await setUp('rowReorder batchEditing');
      await dragRow('Ada', 'Edsger', 0.8);
      await end(grid, host);
      await settle();
      grid.transactions.clear();
      expect(namesIn(host.data)).toBe('Grace Alan Edsger Ada');
    });
  }

  it('moves without a drag, by two clicks or by Ctrl+M twice', async () => {
    const { data } = await setUp('rowReorder');
    await click(handleOf('Edsger'));
    await click(handleOf('Ada'));
    await pick(cell('Alan'));
    await pressAll('Ctrl+m', 'ArrowUp', 'Ctrl+m', 'Ctrl+m', 'Escape', 'ArrowUp', 'Ctrl+m');
    expect(namesIn(data)).toBe('Edsger Ada Alan Grace');
  });

  it('says why sorted rows stay, and lets the app refuse', async () => {
    const { grid, data, get } = await setUp('rowReorder');
    await click(header('name'));
    await dragRow('Ada', 'Grace', 0.8);
    expect(alertText()).toContain('sorted');
    grid.clearSort();
    get(IgxRowReorderDirective).rowReordering.subscribe((args) => (args.cancel = true));
    await settle();
    await dragRow('Ada', 'Grace', 0.8);
    expect(data).toEqual(people());
  });

  describe('between grids', () => {
    const setUpTwo = async (others: any[], options = 'rowReorderGroup="staff"') => {
      const second = `<igx-grid [data]="others" ${OPTIONS} rowReorder ${options}>${COLUMNS}</igx-grid>`;
      const rendered = await setUp('rowReorder rowReorderGroup="staff" rowSelection="multiple"', people(), '', second, {
        others,
      });
      return { ...rendered, target: rendered.all(IgxGridComponent)[1] };
    };

    it('moves the selected rows', async () => {
      const others = [{ id: 9, name: 'Kay' }];
      const { grid, data } = await setUpTwo(others);
      grid.selectRows([1, 3]);
      await dragRow('Alan', 'Kay', 0.2);
      expect([namesIn(data), namesIn(others)]).toEqual(['Grace Edsger', 'Ada Alan Kay']);
    });

    it('reaches an empty grid by keyboard', async () => {
      const others = [];
      const { target } = await setUpTwo(others);
      await pick(cell('Ada'));
      await press('Ctrl+m');
      lookAt(target);
      await pick(header('city'));
      await press('Ctrl+m', scroller());
      expect(namesIn(others)).toBe('Ada');
    });

    it('loses no row whose key is taken, or that the app refuses', async () => {
      const others = [{ id: 1, name: 'Kay' }];
      const { data, target } = await setUpTwo(others);
      await dragRow('Ada', 'Kay', 0.2);
      expect(alertText()).toBeTruthy();
      target.rowAdd.subscribe((args) => (args.cancel = true));
      await dragRow('Alan', 'Kay', 0.2);
      expect([data, namesIn(others)]).toEqual([people(), 'Kay']);
    });

    it('takes nothing from another group', async () => {
      const { data } = await setUpTwo([{ id: 9, name: 'Kay' }], '');
      await dragRow('Ada', 'Kay', 0.2);
      expect(data).toEqual(people());
    });
  });

  const SHAPES = {
    'foreignKey="boss"': () => people().map((person) => ({ ...person, boss: person.id === 2 ? 1 : -1 })),
    'childDataKey="staff"': () => [{ ...people()[0], staff: [people()[1]] }, ...people().slice(2)],
  };
  for (const [shape, create] of Object.entries(SHAPES)) {
    for (const immutable of ['', 'immutable']) {
      const setUpTree = () =>
        renderGrid(
          `<igx-tree-grid rowReorder [(data)]="data" ${OPTIONS} ${shape} ${immutable}>${COLUMNS}</igx-tree-grid>`,
          { data: immutable ? freeze(create()) : create() },
        );
      const outline = () =>
        rows()
          .map((row, at) => '>'.repeat(Number(row.ariaLevel) - 1) + columnTexts()[at])
          .join(' ');

      it(`moves branches in a tree with ${shape} ${immutable}, but not into themselves`, async () => {
        await setUpTree();
        await dragRow('Ada', 'Grace', 0.5);
        expect(alertText()).toBe('The rows cannot go there.');
        await dragRow('Ada', 'Edsger', 0.5);
        expect(outline()).toBe('Alan Edsger >Ada >>Grace');
        await dragRow('Grace', 'Alan', 0.1);
        expect(outline()).toBe('Grace Alan Edsger >Ada');
        await pick(rowOf('Alan').querySelector('.igx-grid__td:last-of-type')!);
        await pressAll('Alt+Shift+ArrowDown', 'Alt+Shift+ArrowRight', 'Alt+Shift+ArrowUp');
        expect(outline()).toBe('Grace Edsger >Alan >Ada');
        await press('Alt+Shift+ArrowLeft');
        expect(outline()).toBe('Grace Edsger >Ada Alan');
      });

      it(`keeps every record through random moves with ${shape} ${immutable}`, async () => {
        const move = fc.tuple(
          fc.constantFrom('Ada', 'Grace', 'Alan', 'Edsger'),
          fc.constantFrom('Up', 'Down', 'Left', 'Right'),
        );
        await fc.assert(
          fc.asyncProperty(fc.array(move, { minLength: 6, maxLength: 6 }), async (moves) => {
            TestBed.resetTestingModule();
            const { host } = await setUpTree();
            for (const [name, arrow] of moves) {
              await pick(cell(name));
              await press(`Alt+Shift+Arrow${arrow}`);
            }
            const all = (records) => records.flatMap((each) => [each.name, ...all(each.staff ?? [])]);
            expect([all(host.data).sort(), columnTexts().sort()]).toEqual(
              Array(2).fill(['Ada', 'Alan', 'Edsger', 'Grace']),
            );
          }),
          { ...SEEDED, numRuns: 2 },
        );
      });
    }
  }
});
