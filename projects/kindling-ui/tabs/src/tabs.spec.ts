import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { Router, RouterLink, RouterLinkActive, provideRouter } from '@angular/router';
import { IgxTabsComponent, IgxTabsModule } from 'kindling-ui/tabs';
import { click, expectAccessible, press, render, screen, settle, textOf, waitFor } from '../../test-support';

const tab = (name: string) => screen.getByRole('tab', { name });
const selected = () => screen.queryAllByRole('tab', { selected: true }).map(textOf).join();
const panel = () => screen.getAllByRole('tabpanel').map(textOf).join();
const list = () => screen.getByRole('tablist');
const isWhollyShown = (name: string) => {
  const [inner, outer] = [tab(name), list()].map((element) => element.getBoundingClientRect());
  return (
    inner.left >= outer.left - 1 &&
    inner.right <= outer.right + 1 &&
    inner.top >= outer.top - 1 &&
    inner.bottom <= outer.bottom + 1
  );
};
const eventually = (check: () => unknown) => waitFor(() => throwUnless(!!check()).toBeTrue());

async function renderTabs(attributes = '', props: object = {}, style = 'width: 600px') {
  const rendered = await render(
    `<div style="${style}"><igx-tabs ${attributes}>
      @for (name of names; track name) {
        <igx-tab-item [disabled]="name === 'A' || name === 'D'" [selected]="name === preset">
          <igx-tab-header><span igxTabHeaderLabel>{{ name }}</span></igx-tab-header>
          <igx-tab-content>About {{ name }}</igx-tab-content>
        </igx-tab-item>
      }
    </igx-tabs></div>`,
    [IgxTabsModule],
    { names: [...'ABCDE'], preset: '', ...props },
  );
  return { ...rendered, tabs: rendered.get(IgxTabsComponent) };
}

describe('igx-tabs selection', () => {
  it('starts on the first enabled tab, linked to its panel', async () => {
    const { element } = await renderTabs();
    expect(screen.getByRole('tabpanel', { name: 'B' }).id).toBe(tab('B').getAttribute('aria-controls')!);
    expect(screen.getAllByRole('tab').map(({ tabIndex }) => tabIndex)).toEqual([-1, 0, -1, -1, -1]);
    await expectAccessible(element);
  });

  it('selects by click and API, with events that can cancel', async () => {
    const { tabs } = await renderTabs();
    const events: unknown[] = [];
    tabs.selectedIndexChanging.subscribe(
      (args) => (events.push(`${args.oldIndex}>${args.newIndex}`), (args.cancel = args.newIndex === 1)),
    );
    tabs.selectedIndexChange.subscribe((index) => events.push(index));
    tabs.selectedItemChange.subscribe(({ newItem }) => events.push(newItem === tabs.selectedItem));
    for (const name of 'CDB') {
      await click(tab(name));
    }
    tabs.selectedIndex = 4;
    tabs.select(tabs.items[2].id);
    await settle();
    expect([events, panel()]).toEqual([['1>2', 2, true, '2>1', '2>4', 4, true, '4>2', 2, true], 'About C']);
  });

  for (const activation of ['auto', 'manual']) {
    it(`moves by keyboard with ${activation} activation`, async () => {
      await renderTabs(`activation="${activation}"`);
      tab('B').focus();
      for (const [key, name] of [
        ['ArrowLeft', 'E'],
        ['ArrowLeft', 'C'],
        ['End', 'E'],
        ['ArrowRight', 'B'],
        ['End', 'E'],
        ['Home', 'B'],
        ['ArrowRight', 'C'],
      ]) {
        await press(key);
        expect([textOf(document.activeElement), selected()]).toEqual([name, activation === 'auto' ? name : 'B']);
      }
      await press('Space');
      expect(selected()).toBe('C');
    });
  }

  it('has the chosen panel ready for a Tab that follows an arrow at once', async () => {
    await renderTabs();
    tab('B').focus();
    for (const key of ['ArrowRight', 'Tab']) {
      document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    }
    expect(panel()).toBe('About C');
  });

  it('keeps exactly one selected as tabs come, go and move', async () => {
    const { host } = await renderTabs('[(selectedIndex)]="index"', { names: [], index: 2 });
    for (const [change, name, index] of [
      [{ names: [...'ABCDE'] }, 'C', 2],
      [{ names: [...'CEB'] }, 'C', 0],
      [{ names: [...'CEBF'], preset: 'F' }, 'F', 3],
      [{ names: [...'CEB'] }, 'B', 2],
      [{ names: [...'GBCE'], index: 0 }, 'G', 0],
      [{ names: [...'BCE'] }, 'B', 0],
      [{ index: 9 }, 'B', 0],
    ] as const) {
      Object.assign(host, change);
      await settle();
      expect([selected(), panel(), host.index]).toEqual([name, `About ${name}`, index]);
    }
  });

  it('hands focus on when the focused tab is closed', async () => {
    const { host } = await renderTabs();
    tab('B').focus();
    host.names = [...'ACE'];
    await settle();
    expect(document.activeElement).toBe(tab('C'));
  });

  it('takes the label shorthand, the panel alias, lazy content and nesting', async () => {
    const { all, element } = await render(
      `<igx-tabs><igx-tab-item label="Outer"><igx-suffix><button tabindex="-1" aria-hidden="true">x</button></igx-suffix>
          <igx-tabs><igx-tab-item label="One">First</igx-tab-item><igx-tab-item label="Two">Second</igx-tab-item></igx-tabs></igx-tab-item>
        <igx-tab-item label="Lazy"><igx-tab-panel><ng-template igxTabLazyContent><input /></ng-template></igx-tab-panel></igx-tab-item></igx-tabs>`,
      [IgxTabsModule],
    );
    tab('One').focus();
    await press('ArrowRight');
    expect([selected(), element.querySelector('input')]).toEqual(['Outerx,Two', null]);
    all(IgxTabsComponent)[0].select('Lazy');
    await settle();
    const input = screen.getByRole('textbox');
    await click(screen.getByText('x'));
    expect(selected()).toBe('Lazy');
    await click(tab('Outer'));
    expect(input.isConnected).toBeTrue();
  });

  it('follows a router, also to a route that is no tab', async () => {
    await render(
      `<igx-tabs>@for (path of ['a', 'b']; track path) {
        <igx-tab-item routerLinkActive #link="routerLinkActive" [selected]="link.isActive"><igx-tab-header [routerLink]="'/' + path">{{ path }}</igx-tab-header></igx-tab-item> }</igx-tabs>`,
      [IgxTabsModule, RouterLink, RouterLinkActive],
      {},
      [provideRouter([{ path: '**', children: [] }]), provideLocationMocks()],
    );
    const router = TestBed.inject(Router);
    for (const [url, name] of [
      ['/b', 'b'],
      ['/other', ''],
      ['/a', 'a'],
    ]) {
      await router.navigateByUrl(url);
      await settle();
      expect(selected()).toBe(name);
    }
    tab('a').focus();
    await press('ArrowRight');
    expect([router.url, selected(), tab('b').getAttribute('aria-controls'), tab('a').tabIndex]).toEqual([
      '/b',
      'b',
      null,
      -1,
    ]);
  });
});

describe('igx-tabs layout', () => {
  const many = { names: Array.from({ length: 12 }, (_, index) => `T${index}`) };

  for (const [attribute, left, width] of [
    ['', 0, 90],
    ['tabAlignment="center"', 75, 90],
    ['tabAlignment="end"', 150, 90],
    ['tabAlignment="justify"', 0, 120],
    ['headerSizing="fluid"', 0, 120],
  ] as const) {
    it(`aligns with "${attribute}"`, async () => {
      await renderTabs(attribute);
      expect([tab('A').offsetLeft, tab('A').offsetWidth, tab('A').offsetHeight]).toEqual([left, width, 48]);
    });
  }

  it('wraps a label to two lines at most, and stacks an icon over it', async () => {
    await render(
      `<igx-tabs><igx-tab-item><igx-tab-header><i igxTabHeaderIcon>i</i><span igxTabHeaderLabel>Short</span></igx-tab-header></igx-tab-item></igx-tabs><igx-tabs><igx-tab-item label="${'Long '.repeat(60)}" /></igx-tabs>`,
      [IgxTabsModule],
    );
    const [stacked, long] = screen.getAllByRole('tab');
    expect([stacked.offsetHeight, long.offsetWidth, screen.getByText(/Long/).offsetHeight]).toEqual([72, 360, 40]);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`steps by tab with buttons that disable at the ends, ${dir}`, async () => {
      await renderTabs('', many, `width: 400px; direction: ${dir}`);
      const [back, forward] = screen.getAllByRole<HTMLButtonElement>('button');
      expect([back.disabled, forward.disabled, isWhollyShown('T3')]).toEqual([true, false, false]);
      await click(forward);
      await eventually(() => isWhollyShown('T3') && !back.disabled);
      expect(isWhollyShown('T4')).toBeFalse();
      await press('End', tab('T0'));
      await eventually(() => isWhollyShown('T11') && forward.disabled);
      await click(back);
      await eventually(() => isWhollyShown('T8'));
    });
  }

  it('follows its size, also after starting hidden', async () => {
    const { element, tabs } = await renderTabs('[selectedIndex]="11"', many, 'width: 400px; display: none');
    const { style } = element.firstElementChild as HTMLElement;
    style.display = '';
    await eventually(() => screen.queryAllByRole('button').length === 2 && isWhollyShown('T11'));
    expect(getComputedStyle(tab('T11'), '::after').width).toBe('90px');
    style.width = '1085px';
    await eventually(() => screen.queryAllByRole('button').length === 0);
    style.width = '300px';
    tabs.tabAlignment = 'justify';
    await settle();
    expect(screen.queryAllByRole('button')).toEqual([]);
  });

  it('turns the wheel sideways until an end', async () => {
    await renderTabs('', many);
    const wheel = (deltaY) => !list().dispatchEvent(new WheelEvent('wheel', { deltaY, cancelable: true }));
    expect([wheel(-50), wheel(50), list().scrollLeft]).toEqual([false, true, 50]);
  });

  it('lists the hidden tabs in a menu', async () => {
    await renderTabs('overflow="menu"', many, 'width: 500px');
    await click(await screen.findByRole('button', { name: 'More tabs' }));
    expect(screen.getAllByRole('menuitem').map(textOf)).toEqual(many.names.slice(5));
    await click(screen.getByRole('menuitem', { name: 'T9' }));
    await eventually(() => selected() === 'T9' && isWhollyShown('T9'));
  });

  it('stands upright, with the indicator on either edge', async () => {
    const { tabs } = await renderTabs('orientation="vertical" style="height: 200px"', many);
    tab('T0').focus();
    expect(await press('ArrowRight')).toBeFalse();
    await press('ArrowUp');
    await eventually(() => isWhollyShown('T11'));
    const indicator = getComputedStyle(tab('T11'), '::after');
    expect([list().ariaOrientation, indicator.right, indicator.height]).toEqual(['vertical', '0px', '48px']);
    tabs.indicatorPosition = 'start';
    await settle();
    expect(indicator.left).toBe('0px');
  });

  it('animates a switch unless told not to', async () => {
    const { tabs } = await renderTabs();
    const animate = spyOn(Element.prototype, 'animate').and.callThrough();
    await click(tab('C'));
    tabs.disableAnimation = true;
    await click(tab('E'));
    expect(animate.calls.all().map(({ object }) => textOf(object as Element))).toEqual(['C', 'About C']);
  });
});
