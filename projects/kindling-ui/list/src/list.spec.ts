import { NgForOf } from '@angular/common';
import { IgxForOfModule } from 'kindling-ui/directives';
import { IgxListComponent, IgxListModule, IgxListPanState } from 'kindling-ui/list';
import { click, expectAccessible, press, render, screen, settle, textOf } from '../../test-support';

const { NONE, LEFT, RIGHT } = IgxListPanState;
const item = (text: string) => screen.getByText(text).closest<HTMLElement>('[role=listitem]')!;

async function renderList(attributes = '') {
  const rendered = await render(
    `<igx-list style="width: 400px" ${attributes}>
      <ng-template igxListItemLeftPanning let-item>Delete {{ item.index }}</ng-template>
      <igx-list-item isHeader="true">Sweet</igx-list-item>
      <igx-list-item><span igxListThumbnail>T</span><p igxListLineTitle>Gala</p><p igxListLineSubTitle>Red</p><button igxListAction>Buy</button></igx-list-item>
      <igx-list-item hidden>Rome</igx-list-item>
      <igx-list-item isHeader>Sour</igx-list-item>
      <igx-list-item>Fuji</igx-list-item>
    </igx-list>`,
    [IgxListModule],
  );
  const list = rendered.get(IgxListComponent);
  const events: string[] = [];
  for (const name of ['startPan', 'endPan', 'leftPan', 'rightPan', 'resetPan', 'panStateChange', 'itemClicked']) {
    list[name].subscribe((args) => events.push(`${name} ${args.direction ?? args.newState ?? ''}`.trim()));
  }
  return { ...rendered, list, events };
}

async function swipe(target: Element, moves: number[][], end: string | null = 'pointerup') {
  const send = (type, [clientX, clientY]) =>
    target.dispatchEvent(new PointerEvent(type, { clientX, clientY, bubbles: true }));
  send('pointerdown', [0, 0]);
  moves.forEach((move) => send('pointermove', move as [number, number]));
  if (end) {
    send(end, [0, 0]);
  }
  await settle();
}

describe('igx-list', () => {
  it('comes to rest when each check gives it new items, as an impure pipe does', async () => {
    let checks = 0;
    const { element } = await render(
      '<igx-list><igx-list-item *ngFor="let fruit of copies()">{{ fruit.name }}</igx-list-item></igx-list>',
      [IgxListModule, NgForOf],
      { copies: () => (checks++, [{ name: 'Gala' }, { name: 'Fuji' }]) },
    );
    expect(checks).toBeLessThan(10);
    expect([...element.querySelectorAll<HTMLElement>('igx-list-item')].map((each) => each.tabIndex)).toEqual([0, -1]);
  });

  it('shows items and headers with their roles', async () => {
    const { list, element } = await renderList('displayDensity="compact"');
    expect([
      list.items.length,
      list.headers.length,
      list.children.map(({ role }) => role[0]).join(''),
      list.role,
    ]).toEqual([3, 2, 'sllsl', 'list']);
    expect([
      screen.getByRole('separator', { name: 'Sour' }).checkVisibility(),
      item('Rome').checkVisibility(),
      item('Fuji').offsetHeight,
    ]).toEqual([true, false, 40]);
    expect([list.items[0].width, list.items[0].maxLeft, list.items[0].maxRight, list.items[2].index]).toEqual([
      400, -400, 400, 4,
    ]);
    await expectAccessible(element);
  });

  it('shows the empty and loading messages, or templates', async () => {
    const { all, element, host } = await render(
      `<igx-list [isLoading]="loading" /><igx-list [isLoading]="loading"><ng-template igxEmptyList>Nothing</ng-template><ng-template igxDataLoading>Wait</ng-template></igx-list>
      <igx-list [isLoading]="loading"><igx-list-item>A</igx-list-item></igx-list>`,
      [IgxListModule],
      { loading: true },
    );
    expect([...element.children].map(textOf)).toEqual(['Loading…', 'Wait', 'A Loading…']);
    await expectAccessible(element);
    host.loading = false;
    await settle();
    expect([...element.children].map(textOf)).toEqual(['The list is empty.', 'Nothing', 'A']);
    expect(all(IgxListComponent)[0].innerStyle).toBe('igx-list--empty');
  });

  it('activates and focuses by click and key', async () => {
    const { list, events } = await renderList();
    screen.getByRole('list').focus();
    for (const [key, text] of [
      ['Space', 'Gala'],
      ['ArrowUp', 'Gala'],
      ['ArrowDown', 'Fuji'],
      ['ArrowDown', 'Fuji'],
      ['Home', 'Gala'],
      ['End', 'Fuji'],
      ['Enter', 'Fuji'],
    ]) {
      await press(key);
      expect([document.activeElement, list.activeItem!.element, item(text).tabIndex, item(text).ariaCurrent]).toEqual([
        item(text),
        item(text),
        0,
        'true',
      ]);
    }
    list.wrapAround = true;
    await press('ArrowDown');
    expect(document.activeElement).toBe(item('Gala'));
    await press('Escape');
    expect(document.activeElement).toBe(screen.getByRole('list'));
    await click(screen.getByText('Sour'));
    await click(item('Fuji'));
    expect([document.activeElement, events]).toEqual([item('Fuji'), ['itemClicked 0', 'itemClicked 0']]);
    expect(await press('Home', screen.getByRole('button'))).toBeFalse();
  });

  it('pans in the allowed direction, showing its template', async () => {
    const { list, events } = await renderList('allowLeftPanning');
    await swipe(item('Fuji'), [[300, 0]]);
    expect(events).toEqual([]);
    await swipe(
      item('Fuji'),
      [
        [-20, 2],
        [-120, 90],
      ],
      null,
    );
    expect([list.items[2].left, !!screen.getByText('Delete 4')]).toEqual([-120, true]);
    item('Fuji').dispatchEvent(new PointerEvent('pointerup', { bubbles: true }));
    expect(events.splice(0)).toEqual([`startPan ${LEFT}`, `endPan ${LEFT}`, 'resetPan', `itemClicked ${LEFT}`]);
    await swipe(item('Fuji'), [[-250, 0]]);
    expect(events).toEqual([
      `startPan ${LEFT}`,
      `endPan ${LEFT}`,
      `leftPan ${LEFT}`,
      `panStateChange ${LEFT}`,
      `itemClicked ${LEFT}`,
    ]);
    expect([list.items[2].panState, list.items[2].left]).toEqual([LEFT, -400]);
    await swipe(item('Fuji'), [[350, 0]]);
    expect(list.items[2].panState).toBe(NONE);
  });

  it('never pans after a vertical start or a cancel, and can keep the item', async () => {
    const { list, events } = await renderList('allowRightPanning');
    await swipe(item('Fuji'), [
      [2, 20],
      [300, 20],
    ]);
    await swipe(item('Fuji'), [[300, 0]], 'pointercancel');
    expect(events.splice(0)).toEqual([`startPan ${RIGHT}`, `endPan ${RIGHT}`, 'resetPan']);
    list.rightPan.subscribe((args) => (args.keepItem = true));
    await press('Shift+ArrowRight', item('Fuji'));
    expect([events.at(-1), list.items[2].panState]).toEqual([`rightPan ${RIGHT}`, NONE]);
  });

  it('works with igxFor, where state stays with the record', async () => {
    const { get, element } = await render(
      `<igx-list allowLeftPanning><igx-list-item *igxFor="let n of data; containerSize: 300">#{{ n }}</igx-list-item></igx-list>`,
      [IgxListModule, IgxForOfModule],
      {
        data: Array.from({ length: 100_000 }, (_, n) => n),
      },
    );
    await swipe(item('#1'), [[-1200, 0]]);
    await press('End');
    expect([
      textOf(document.activeElement),
      get(IgxListComponent).items.filter((each) => each.panState !== NONE),
    ]).toEqual(['#99999', []]);
    await expectAccessible(element);
    element.querySelector('igx-display-container')!.scrollTop = 0;
    await settle();
    expect([element.querySelectorAll('[aria-current]').length, item('#0').tabIndex]).toEqual([0, 0]);
    await press('ArrowUp');
    expect(textOf(document.activeElement)).toBe('#99998');
  });
});
