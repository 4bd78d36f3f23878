import { IgxDividerModule, IgxForOfModule, IgxToggleModule } from 'kindling-ui/directives';
import { IgxDropDownComponent, IgxDropDownModule } from 'kindling-ui/drop-down';
import { click, expectAccessible, press, render, screen, settle, textOf } from '../../test-support';

const IMPORTS = [IgxDividerModule, IgxDropDownModule, IgxForOfModule, IgxToggleModule];
const option = (name: string) => screen.getByRole('option', { name });
const active = () => textOf(document.getElementById(document.activeElement!.getAttribute('aria-activedescendant')!));

async function open(template: string, props: object = {}) {
  const rendered = await render(
    `<button style="margin: 250px 300px; height: 30px" [igxToggleAction]="d" [igxDropDownItemNavigation]="d">Food</button>${template}`,
    IMPORTS,
    props,
  );
  screen.getByRole('button').focus();
  await click(screen.getByRole('button'));
  return { ...rendered, dropDown: rendered.get(IgxDropDownComponent) };
}

const openFood = (attributes = '') =>
  open(
    `<igx-drop-down #d ${attributes}>
      <igx-drop-down-item isHeader>Today</igx-drop-down-item>
      <igx-drop-down-item value="soup" (click)="clicks.push('soup')">Soup</igx-drop-down-item>
      <igx-drop-down-item [disabled]="off">Salad</igx-drop-down-item>
      <igx-divider />
      <igx-drop-down-item-group label="Fruit"><igx-drop-down-item [value]="0">Éclair</igx-drop-down-item><igx-drop-down-item>Sour plum</igx-drop-down-item><b>Stray</b></igx-drop-down-item-group>
      <igx-drop-down-item-group label="Sold out" disabled><igx-drop-down-item>Truffle</igx-drop-down-item></igx-drop-down-item-group>
    </igx-drop-down>`,
    { off: true, clicks: [] },
  );

describe('igx-drop-down', () => {
  it('shows items, headers and groups, and is accessible', async () => {
    const { dropDown, element } = await openFood();
    expect([dropDown.items.map((item) => item.disabled), dropDown.headers.length, dropDown.selectedItem]).toEqual([
      [false, true, false, false, true],
      1,
      null,
    ]);
    expect(textOf(screen.getByRole('group', { name: 'Fruit' }))).toBe('FruitÉclairSour plum');
    expect(document.activeElement).toBe(screen.getByRole('listbox', { name: 'Food' }));
    await expectAccessible(element);
  });

  it('moves past what cannot be chosen, without selecting', async () => {
    const { dropDown, host } = await openFood();
    for (const [key, text] of [
      ['ArrowDown', 'Soup'],
      ['ArrowUp', 'Soup'],
      ['ArrowDown', 'Éclair'],
      ['End', 'Sour plum'],
      ['ArrowDown', 'Sour plum'],
      ['Home', 'Soup'],
    ]) {
      await press(key);
      expect(active()).toBe(text);
    }
    await click(option('Salad'));
    expect([active(), dropDown.collapsed]).toEqual(['Soup', false]);
    host.off = false;
    await settle();
    await press('ArrowDown');
    expect(active()).toBe('Salad');
    await press('Escape');
    expect([dropDown.collapsed, dropDown.selectedItem, textOf(document.activeElement)]).toEqual([true, null, 'Food']);
  });

  for (const key of ['Enter', 'Space']) {
    it(`selects and closes on ${key}, and reopens on the selection`, async () => {
      const { dropDown, host } = await openFood();
      await press('ArrowDown');
      await press(key);
      expect([dropDown.selectedItem.value, dropDown.collapsed, host.clicks]).toEqual(['soup', true, ['soup']]);
      await press('ArrowDown');
      expect([active(), option('Soup').ariaSelected]).toEqual(['Soup', 'true']);
    });
  }

  it('finds items by typing, without regard to accents', async () => {
    await openFood();
    await press('e');
    expect(active()).toBe('Éclair');
    await press('Escape');
    await press('ArrowDown');
    for (const key of ['s', 'o', 'u', 'r', 'Space', 'p']) {
      await press(key);
    }
    expect(active()).toBe('Sour plum');
  });

  it('emits selectionChanging for the user and the API, but not for the setter', async () => {
    const { dropDown } = await openFood();
    const changes: unknown[] = [];
    dropDown.onSelection.subscribe((args) => changes.push([args.oldSelection?.index, args.newSelection?.index]));
    await click(option('Éclair'));
    dropDown.select(1);
    [0, 2, 99, -1].forEach((index) => dropDown.setSelectedItem(index));
    dropDown.items[3].isSelected = true;
    dropDown.selectionChanging.subscribe((args) => (args.cancel = true));
    dropDown.show();
    await click(option('Soup'));
    expect(changes).toEqual([
      [undefined, 3],
      [3, 1],
      [4, 1],
    ]);
    expect([dropDown.selectedItem.index, dropDown.collapsed]).toEqual([4, false]);
  });

  it('follows [(selected)]', async () => {
    const { host, dropDown } = await open(
      `<igx-drop-down #d><igx-drop-down-item [(selected)]="a">A</igx-drop-down-item><igx-drop-down-item [(selected)]="b">B</igx-drop-down-item></igx-drop-down>`,
      { a: false, b: true },
    );
    expect(active()).toBe('B');
    await click(option('A'));
    expect([host.a, host.b]).toEqual([true, false]);
    host.a = false;
    await settle();
    expect(dropDown.selectedItem).toBeNull();
  });

  it('gives items real focus when allowed', async () => {
    await openFood('allowItemsFocus');
    await press('End');
    await press('ArrowUp');
    expect(document.activeElement).toBe(option('Éclair'));
  });

  it('changes size at run time, scrolls to the active item and cuts long text', async () => {
    const { dropDown } = await openFood('size="small"');
    Object.assign(dropDown, { width: '70px', height: 100 });
    await settle();
    await press('End');
    const [list, item] = [screen.getByRole('listbox'), option('Sour plum')];
    expect([list.offsetWidth, list.offsetHeight, item.offsetHeight]).toEqual([70, 100, 28]);
    expect(item.getBoundingClientRect().bottom).toBeLessThanOrEqual(list.getBoundingClientRect().bottom);
    expect(item.firstElementChild!.scrollWidth).toBeGreaterThan(item.firstElementChild!.clientWidth);
  });

  for (const [placement, listSide, anchorSide, gap, aligned] of [
    ['bottom-start', 'top', 'bottom', 4, 'left'],
    ['top-end', 'bottom', 'top', -4, 'right'],
    ['right-start', 'left', 'right', 4, 'top'],
    ['left-end', 'right', 'left', -4, 'bottom'],
  ] as const) {
    it(`opens at ${placement}`, async () => {
      await openFood(`placement="${placement}" maxHeight="120px"`);
      const [list, anchor] = [screen.getByRole('listbox'), screen.getByRole('button')].map((element) =>
        element.getBoundingClientRect(),
      );
      expect(list[listSide] - anchor[anchorSide]).toBeCloseTo(gap, 0);
      expect(list[aligned]).toBeCloseTo(anchor[aligned], 0);
    });
  }

  it('can lay the selected item over the anchor', async () => {
    const { dropDown } = await openFood('placement="selected"');
    await click(option('Éclair'));
    dropDown.open();
    await settle();
    expect(option('Éclair').getBoundingClientRect().top + 1).toBeCloseTo(
      screen.getByRole('button').getBoundingClientRect().top,
      0,
    );
  });

  it('makes an input a combo box that keeps focus and its editing keys', async () => {
    const { get, element } = await render(
      `<input aria-label="City" [igxDropDownItemNavigation]="d" /><igx-drop-down #d><igx-drop-down-item>Oslo</igx-drop-down-item></igx-drop-down>`,
      IMPORTS,
    );
    screen.getByRole('combobox').focus();
    await press('ArrowDown');
    expect([
      document.activeElement!.ariaExpanded,
      active(),
      await press('Space'),
      await press('Home'),
      await press('o'),
    ]).toEqual(['true', 'Oslo', false, false, false]);
    await expectAccessible(element);
    await press('Enter');
    expect(get(IgxDropDownComponent).selectedItem.index).toBe(0);
  });
});

describe('igx-drop-down with igxFor', () => {
  const openMany = () =>
    open(
      `<igx-drop-down #d><div style="height: 320px; overflow: hidden">
        <igx-drop-down-item *igxFor="let item of items; index as index; scrollOrientation: 'vertical'; containerSize: 320; itemSize: 32" [value]="item" [index]="index" [isHeader]="index === 0" [disabled]="index > 99950">{{ item.name }}</igx-drop-down-item>
      </div></igx-drop-down>`,
      {
        items: Array.from({ length: 100_000 }, (_, index) => ({ name: index === 70_000 ? 'Zebra' : `Item ${index}` })),
      },
    );

  it('reaches items that are not rendered, by key and by typing', async () => {
    const { element } = await openMany();
    expect(screen.getAllByRole('option').length).toBeLessThan(20);
    for (const [key, text] of [
      ['End', 'Item 99950'],
      ['ArrowDown', 'Item 99950'],
      ['z', 'Zebra'],
      ['Home', 'Item 1'],
    ]) {
      await press(key);
      const item = option(text);
      const { left, top } = item.getBoundingClientRect();
      expect([active(), item.contains(document.elementFromPoint(left + 20, top + 16))]).toEqual([text, true]);
    }
    await expectAccessible(element);
  });

  it('keeps the selection with its record', async () => {
    const { dropDown, host } = await openMany();
    dropDown.close();
    dropDown.setSelectedItem(50_000);
    host.items = host.items.slice(10);
    await settle();
    expect([dropDown.selectedItem.value.name, dropDown.selectedItem.index]).toEqual(['Item 50000', 49_990]);
    dropDown.open();
    await settle();
    expect([active(), screen.getAllByRole('option', { selected: true }).map(textOf)]).toEqual([
      'Item 50000',
      ['Item 50000'],
    ]);
    await press('Home');
    expect(screen.queryAllByRole('option', { selected: true })).toEqual([]);
  });
});
