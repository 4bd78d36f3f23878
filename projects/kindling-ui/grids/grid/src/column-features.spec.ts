import { ColumnPinningPosition } from 'kindling-ui/core';
import { RowPinningPosition } from 'kindling-ui/grids/core';
import { click, expectAccessible, press, settle, takeErrors, textOf } from '../../../test-support';
import {
  activeCell,
  announced,
  cell,
  columnTexts,
  drag,
  header,
  headers,
  isInView,
  numbered,
  people,
  pick,
  pressAll,
  record,
  renderGrid,
  rowOf,
  rows,
  scrollTo,
  scroller,
  selectedTexts,
  table,
  widthOf,
} from '../../../test-support/grid';

const handle = (name: string) => header(name).querySelector('.igx-grid__resizer')!;
const line = () => document.querySelector('.igx-grid__line');

describe('column resizing', () => {
  const setUp = (name: string, wrapper = '') =>
    renderGrid(
      `<div ${wrapper}><igx-grid [data]="data" [width]="width" height="300px">
        <igx-column field="name" resizable sortable ${name} /><igx-column field="city" width="100px" /><igx-column field="age" resizable />
      </igx-grid></div>`,
      { data: people(), width: 802 },
    );

  it('shows a line while dragging, and resizes on release', async () => {
    const { grid } = await setUp('width="100px"');
    const events = record(grid, 'columnResized', 'sortingDone');
    await drag(handle('name'), 50, () => {
      expect([widthOf('name'), (line() as HTMLElement).offsetLeft]).toEqual([100, 149]);
    });
    expect([widthOf('name'), line(), header('city').querySelector('.igx-grid__resizer')]).toEqual([150, null, null]);
    expect(events.map(([, { column, prevWidth, newWidth }]) => [column.field, prevWidth, newWidth])).toEqual([
      ['name', '100px', '150px'],
    ]);
  });

  it('is called off by Escape', async () => {
    await setUp('width="100px"');
    await drag(handle('name'), 50, () => press('Escape'));
    expect([widthOf('name'), line()]).toEqual([100, null]);
  });

  it('keeps a percentage responsive', async () => {
    const { grid, host } = await setUp('width="10%"');
    await drag(handle('name'), 120);
    expect(grid.columns[0].width).toBe('25%');
    host.width = 402;
    await settle();
    expect(widthOf('name')).toBe(100);
  });

  for (const [limits, min, max] of [
    ['width="10%" minWidth="60px" maxWidth="230px"', 60, 230],
    ['width="100px" minWidth="10%" maxWidth="15%"', 80, 120],
  ] as const) {
    it(`stays within ${limits} on every path`, async () => {
      const { grid, host } = await setUp(limits);
      await drag(handle('name'), 400, () => expect((line() as HTMLElement).offsetLeft).toBe(max - 1));
      expect(widthOf('name')).toBe(max);
      await drag(handle('name'), -(max - 5));
      await pick(header('name'));
      await press('Ctrl+Shift+ArrowLeft');
      expect(widthOf('name')).toBe(min);
      host.data = [{ name: 'W'.repeat(80) }];
      await settle();
      grid.columns[0].autosize();
      await settle();
      expect(widthOf('name')).toBe(max);
      grid.columns[0].width = '1px';
      await settle();
      expect(widthOf('name')).toBe(min);
    });
  }

  it('goes by keyboard, and says so', async () => {
    await setUp('width="100px"');
    await pick(cell('Ada'));
    await pressAll('ArrowUp', 'Ctrl+Shift+ArrowRight');
    expect([widthOf('name'), await announced()]).toEqual([110, 'name is 110 pixels wide']);
  });

  it('drops the edge where the pointer is, among columns that share the room', async () => {
    await setUp('');
    const edge = () => header('age').getBoundingClientRect().right;
    const before = edge();
    await drag(handle('age'), -100);
    expect(edge()).toBe(before - 100);
  });

  it('follows the pointer in a scaled container', async () => {
    await setUp('width="100px"', 'style="scale: 0.5"');
    await drag(handle('name'), 30);
    expect(widthOf('name')).toBe(160);
  });

  for (const [dir, side, distance] of [
    ['rtl', 'Start', -30],
    ['rtl', 'End', 30],
    ['ltr', 'End', -30],
  ] as const) {
    it(`widens a column pinned at the ${side} in ${dir}`, async () => {
      await setUp(`width="100px" pinned [pinningPosition]="${ColumnPinningPosition[side]}"`, `dir="${dir}"`);
      await drag(handle('name'), distance);
      expect(widthOf('name')).toBe(130);
    });
  }

  it('fits the rendered cells on a double click, for `auto`, and for a column out of view', async () => {
    const fits = (text: string) => cell(text).scrollWidth <= cell(text).clientWidth && cell(text).offsetWidth < 330;
    const [first, second, third] = ['a', 'b', 'c'].map((letter) => letter.repeat(24));
    const { grid, host } = await renderGrid(
      `<igx-grid [data]="data" width="700px" height="200px">
        <igx-column field="first" width="60px" resizable /><igx-column field="second" width="auto" />
        <igx-column field="gap" width="2000px" /><igx-column field="third" width="60px" />
      </igx-grid>`,
      { data: [] },
    );
    host.data = [{ first, second, third }, ...numbered(100), { second: 'W'.repeat(99) }];
    await settle();
    handle('first').dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    grid.getColumnByName('third').autosize();
    await settle();
    expect([fits(first), fits(second)]).toEqual([true, true]);
    await scrollTo({ left: 9999 });
    expect(fits(third)).toBeTrue();
  });
});

describe('pinned columns', () => {
  const setUp = (dir = 'ltr', width = 500) =>
    renderGrid(
      `<igx-grid dir="${dir}" [data]="data" width="${width}" height="300px" columnWidth="100px" rowSelection="multiple">
        <igx-column field="city" pinned [pinningPosition]="1" />
        @for (n of extra; track n) { <igx-column field="id" [header]="'C' + n" /> }
        <igx-column field="name" pinned />
      </igx-grid>`,
      { data: people(), extra: [...Array(30).keys()] },
    );

  for (const dir of ['ltr', 'rtl']) {
    it(`stay at both ends, and never cover the active cell, in ${dir}`, async () => {
      const [forward, back] = dir === 'ltr' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
      await setUp(dir);
      await pick(cell('Ada'));
      for (const key of [...Array(5).fill(forward), 'End', back, back, back, back]) {
        await press(key);
        expect([activeCell(), cell('Ada'), cell('New York'), header('name'), header('city')].map(isInView))
          .withContext(key)
          .not.toContain(false);
      }
      expect([headers()[0], headers().at(-1), headers().length < 12]).toEqual(['name', 'city', true]);
    });
  }

  it('scroll with the others when they would leave no room', async () => {
    await setUp('ltr', 260);
    await pick(cell('Ada'));
    await press('ArrowRight');
    expect(isInView(activeCell())).toBeTrue();
  });

  it('are pinned by API, with events that can cancel', async () => {
    const { grid } = await setUp();
    const events = record(grid, 'columnPin', 'columnPinned');
    expect([grid.columns[3].pin(0), grid.columns.find(({ header }) => header === 'C2')!.pin(), events.names()]).toEqual(
      [true, false, ['columnPin', 'columnPinned']],
    );
    grid.columnPin.subscribe((args) => (args.cancel = true));
    expect(grid.unpinColumn('name')).toBeFalse();
    expect(grid.pinnedColumns.map((column) => column.header || column.field)).toEqual(['C2', 'name', 'city']);
  });
});

describe('column groups', () => {
  const setUp = () =>
    renderGrid(
      `<igx-grid [data]="data" height="300px" width="900px" columnWidth="120px" moving columnSelection="multiple" aria-label="People">
        <igx-column field="id" />
        <igx-column-group header="Person" collapsible [(expanded)]="expanded">
          <igx-column field="name" [pinned]="false" />
          <igx-column-group header="More" [visibleWhenCollapsed]="false"><igx-column field="city" /><igx-column field="age" /></igx-column-group>
          <igx-column field="note" [visibleWhenCollapsed]="true" />
        </igx-column-group>
        @if (extra) { <igx-column field="extra" /> }
      </igx-grid>`,
      { data: people(), expanded: true, extra: false },
    );
  const fields = (grid) => grid.visibleColumns.map(({ field }) => field);

  it('span their columns, on several levels', async () => {
    const { element } = await setUp();
    expect([widthOf('Person'), widthOf('More'), header('id').offsetHeight, header('name').offsetHeight]).toEqual([
      360, 240, 120, 80,
    ]);
    expect([
      header('Person').ariaColSpan,
      header('id').ariaRowSpan,
      rows()[0].ariaRowIndex,
      scroller().ariaRowCount,
    ]).toEqual(['3', '3', '4', '7']);
    await expectAccessible(element);
  });

  it('are walked, collapsed and moved by keyboard', async () => {
    const { grid, host } = await setUp();
    await pick(cell('36'));
    for (const [key, expected] of [
      ['ArrowUp', 'age'],
      ['ArrowUp', 'More'],
      ['ArrowDown', 'age'],
      ['ArrowUp', 'More'],
      ['ArrowUp', 'Person'],
      ['ArrowLeft', 'id'],
      ['ArrowRight', 'Person'],
    ]) {
      await press(key);
      expect(textOf(activeCell())).withContext(key).toBe(expected);
    }
    await press('Alt+ArrowLeft');
    expect([fields(grid), host.expanded, header('Person').ariaExpanded]).toEqual([
      ['id', 'name', 'note'],
      false,
      'false',
    ]);
    await press('Shift+ArrowLeft');
    expect([fields(grid), textOf(activeCell()), await announced()]).toEqual([
      ['name', 'note', 'id'],
      'Person',
      'Person is column 1',
    ]);
  });

  it('keep a dragged column inside, and the order when columns are added', async () => {
    const { grid, host } = await setUp();
    const events = record(grid, 'columnMovingStart', 'columnMovingEnd');
    await drag(header('city'), header('id'));
    expect([fields(grid), events.names()]).toEqual([['id', 'name', 'city', 'age'], ['columnMovingStart']]);
    await drag(header('name'), 250);
    await drag(header('id'), 380);
    host.extra = true;
    await settle();
    expect(fields(grid)).toEqual(['city', 'age', 'name', 'extra', 'id']);
  });

  it('are pinned, hidden and selected as a whole', async () => {
    const { grid } = await setUp();
    grid.getColumnByName('age').pinned = true;
    await settle();
    await click(header('More'));
    expect([fields(grid), grid.selectedColumns().map(({ field }) => field)]).toEqual([
      ['name', 'city', 'age', 'id'],
      ['city', 'age'],
    ]);
    grid.columns[1].hidden = true;
    expect([fields(grid), grid.getColumnByName('city').hidden]).toEqual([['id'], true]);
    grid.getColumnByName('city').toggleVisibility(false);
    expect(fields(grid)).toEqual(['city', 'id']);
  });
});

describe('a multi-row layout', () => {
  const LAYOUT = `
    <igx-column-layout [pinned]="pinned"><igx-column rowStart="1" colStart="1" rowEnd="3" field="ID" /></igx-column-layout>
    <igx-column-layout>
      <igx-column rowStart="1" colStart="1" colEnd="3" field="Company" resizable />
      <igx-column rowStart="2" colStart="1" field="Contact" resizable /><igx-column rowStart="2" colStart="2" field="Title" maxWidth="130px" />
    </igx-column-layout>
    <igx-column-layout>
      <igx-column rowStart="1" colStart="1" colEnd="3" field="Country" /><igx-column rowStart="1" colStart="3" colEnd="5" field="Region" />
      <igx-column rowStart="1" colStart="5" colEnd="7" field="Code" />
      <igx-column rowStart="2" colStart="1" colEnd="4" field="City" resizable /><igx-column rowStart="2" colStart="4" colEnd="7" field="Address" />
    </igx-column-layout>
    <igx-column-layout><igx-column rowStart="1" colStart="1" field="Phone" /><igx-column rowStart="2" colStart="1" field="Fax" /></igx-column-layout>`;
  const FIELDS = ['ID', 'Company', 'Contact', 'Title', 'Country', 'Region', 'Code', 'City', 'Address', 'Phone', 'Fax'];
  const setUp = (width = 1100, pinned = false, options = '') =>
    renderGrid(
      `<igx-grid [data]="data" width="${width}" height="400px" columnWidth="100px" aria-label="Firms" ${options}>${LAYOUT}</igx-grid>`,
      {
        pinned,
        data: [0, 1, 2].map((row) => ({
          ...Object.fromEntries(FIELDS.map((field) => [field, field + row])),
          kind: row === 0,
        })),
      },
    );
  const walk = async (steps: string[][]) => {
    for (const [key, expected] of steps) {
      await press(key);
      expect([textOf(activeCell()), isInView(activeCell())])
        .withContext(key)
        .toEqual([expected, true]);
    }
  };

  it('places cells under their headers, and offers menus in place of the filter row', async () => {
    const { element } = await setUp(1100, false, 'allowFiltering moving');
    const box = (each: Element) => each.getBoundingClientRect();
    expect(FIELDS.map((field) => [box(cell(`${field}1`)).left, box(cell(`${field}1`)).width])).toEqual(
      FIELDS.map((field) => [box(header(field)).left, widthOf(field)]),
    );
    expect([
      rows()[0].offsetHeight,
      widthOf('City'),
      Math.round(box(cell('Fax0')).top - box(cell('ID0')).top),
      header('City').ariaHasPopup,
    ]).toEqual([80, 300, 40, 'dialog']);
    await expectAccessible(element);
  });

  it('remembers the starting cell, with a pinned block', async () => {
    await setUp(550, true);
    await pick(cell('Title0'));
    await walk([
      ['ArrowDown', 'Company1'],
      ['ArrowDown', 'Title1'],
      ['ArrowLeft', 'Contact1'],
      ['ArrowLeft', 'ID1'],
      ['ArrowRight', 'Contact1'],
      ['End', 'Fax1'],
      ['ArrowLeft', 'Address1'],
      ['ArrowUp', 'Code1'],
      ['Ctrl+ArrowDown', 'Code2'],
      ['Ctrl+ArrowLeft', 'ID2'],
      ['ArrowRight', 'Company2'],
      ['Ctrl+End', 'Fax2'],
      ['Ctrl+Home', 'ID0'],
    ]);
  });

  it('remembers it across group rows too, and keeps grouped columns', async () => {
    await setUp(1100, false, `hideGroupedColumns [groupingExpressions]="[{ fieldName: 'ID', dir: 1 }]"`);
    await pick(cell('Title0'));
    await walk([
      ['ArrowDown', 'ID: ID1 1'],
      ['ArrowDown', 'Company1'],
      ['ArrowDown', 'Title1'],
      ['Home', 'ID1'],
    ]);
  });

  it('renders, selects, pins and hides by block', async () => {
    const { grid } = await setUp(400);
    expect(headers()).toEqual(FIELDS.slice(0, 9));
    await pick(cell('Title0'));
    await press('Shift+ArrowDown');
    expect(selectedTexts()).toEqual(['Company0', 'Contact0', 'Title0', 'Company1', 'Contact1', 'Title1']);
    grid.getColumnByName('Fax').pinned = true;
    grid.getColumnByName('Region').hidden = true;
    expect(grid.visibleColumns.map(({ field }) => field)).toEqual([
      'Phone',
      'Fax',
      'ID',
      'Company',
      'Contact',
      'Title',
    ]);
  });

  it('resizes the tracks under a column, within the limits of all that share them', async () => {
    await setUp(1300);
    await drag(handle('City'), 60);
    expect(['City', 'Country', 'Region', 'Address'].map(widthOf)).toEqual([360, 240, 220, 300]);
    await drag(handle('Company'), 200);
    expect(['Company', 'Contact', 'Title'].map(widthOf)).toEqual([260, 130, 130]);
  });

  it('lets the app take over a key', async () => {
    const { grid } = await setUp();
    grid.gridKeydown.subscribe((args) => {
      args.cancel = true;
      grid.navigateTo(args.target.row.index + 2, args.target.column.visibleIndex, ({ target }) => target.activate());
    });
    await pick(cell('Region0'));
    await walk([['Enter', 'Region2']]);
  });

  for (const [second, message] of [
    ['rowStart="1" colStart="1"', /"a", "b" overlap at row 1, column 1/],
    ['rowStart="2" colStart="2"', /layout of "a", "b" has a gap at row 1, column 2/],
    ['', /"b" has no rowStart or colStart/],
  ] as const) {
    it(`reports ${message.source}`, async () => {
      await renderGrid(
        `<igx-grid [data]="[{ a: 1, b: 2 }]"><igx-column-layout><igx-column field="a" rowStart="1" colStart="1" /><igx-column field="b" ${second} /></igx-column-layout></igx-grid>`,
      );
      expect([table(), takeErrors()]).toEqual([[['1', '2']], [jasmine.stringMatching(message)]]);
    });
  }
});

describe('rows', () => {
  it('take classes and styles, which do not outlast recycling', async () => {
    await renderGrid(
      `<igx-grid [data]="data" height="300px" [rowClasses]="rowClasses" [rowStyles]="rowStyles">
        <igx-column field="name" headerClasses="loud" [headerStyles]="{ opacity: 0.5 }" [cellClasses]="cellClasses" [cellStyles]="cellStyles" />
      </igx-grid>`,
      {
        data: numbered(200),
        rowClasses: { first: (row) => row.index === 0 },
        rowStyles: { color: (row) => (row.data.id === 1 ? 'red' : null) },
        cellClasses: { two: (_record, field, value) => field === 'name' && value === 'Row 2' },
        cellStyles: { fontWeight: (record) => (record.id === 3 ? 900 : null), 'font-style': 'italic' },
      },
    );
    expect([
      rowOf('Row 0').matches('.first'),
      rowOf('Row 1').style.color,
      cell('Row 2').matches('.two'),
      cell('Row 3').style.fontWeight,
      cell('Row 3').style.fontStyle,
    ]).toEqual([true, 'red', true, '900', 'italic']);
    expect([header('name').matches('.loud'), header('name').style.opacity]).toEqual([true, '0.5']);
    await scrollTo({ top: 4000 });
    expect(scroller().querySelectorAll('.first, .two, [style*="red"], [style*="weight"]').length).toBe(0);
  });

  for (const side of ['Top', 'Bottom'] as const) {
    it(`are pinned at the ${side}, on every page`, async () => {
      const { grid, element } = await renderGrid(
        `<igx-grid [data]="data" primaryKey="id" height="360px" [pinning]="pinning" aria-label="Rows"><igx-column field="name" /><igx-paginator perPage="50" /></igx-grid>`,
        { data: numbered(200), pinning: { rows: RowPinningPosition[side] } },
      );
      grid.pinRow(120);
      grid.getRowByKey(1).pin();
      await settle();
      await scrollTo({ top: 600 });
      expect([
        side === 'Top' ? columnTexts().slice(0, 2) : columnTexts().slice(-2),
        isInView(cell('Row 120')),
        isInView(cell('Row 1')),
      ]).toEqual([['Row 120', 'Row 1'], true, true]);
      await pick(cell('Row 1'));
      await pressAll(...(side === 'Top' ? ['ArrowDown', 'ArrowDown'] : ['ArrowUp', 'ArrowUp']));
      expect([textOf(activeCell()), isInView(activeCell())]).toEqual([side === 'Top' ? 'Row 2' : 'Row 49', true]);
      await expectAccessible(element);
      grid.unpinRow(120);
      expect(grid.pinnedRows.map(({ key }) => key)).toEqual([1]);
    });
  }

  it('and cells send interactions, also for events that do not bubble', async () => {
    const seen: string[] = [];
    await renderGrid(
      `<igx-grid [data]="data" primaryKey="id" [igxRowInteraction]="{ start: ['pointerenter'], end: ['pointerleave'] }" [igxCellInteraction]="{ start: ['click'], end: ['pointerleave'] }"
        (onRowInteractionStart)="seen.push('row in ' + $event.key)" (onRowInteractionEnd)="seen.push('row out ' + $event.key)"
        (onCellInteractionStart)="seen.push('cell in ' + $event.value)" (onCellInteractionEnd)="seen.push('cell out ' + $event.value)">
        <igx-column field="name" /></igx-grid>`,
      { data: people(), seen },
    );
    const send = (type: string, ...targets: Element[]) =>
      targets.forEach((target) => target.dispatchEvent(new PointerEvent(type)));
    send('pointerenter', scroller(), header('name'), rowOf('Grace'), cell('Grace'));
    await click(cell('Grace'));
    send('pointerleave', cell('Grace'), rowOf('Grace'));
    expect(seen).toEqual(['row in 2', 'cell in Grace', 'cell out Grace', 'row out 2']);
  });

  it('show in a grid that starts hidden', async () => {
    const { host } = await renderGrid(
      `<div [hidden]="hidden"><igx-grid [data]="data" height="900px" rowHeight="20"><igx-column field="name" width="auto" /></igx-grid></div>`,
      { data: numbered(99), hidden: true },
    );
    host.hidden = false;
    await settle();
    expect([rows().length > 42, widthOf('name') < 120]).toEqual([true, true]);
  });
});
