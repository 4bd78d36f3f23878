import {
  AutoPositionStrategy,
  BlockScrollStrategy,
  CloseScrollStrategy,
  ConnectedPositioningStrategy,
  GlobalPositionStrategy,
  HorizontalAlignment,
  NoOpScrollStrategy,
  VerticalAlignment,
} from 'kindling-ui/core';
import {
  IgxToggleDirective,
  IgxToggleModule,
  IgxTooltipModule,
  IgxTooltipTargetDirective,
} from 'kindling-ui/directives';
import { click, press, render, screen, settle, textOf, waitFor } from '../../../test-support';

const box = (text: string) => screen.getByText(text).getBoundingClientRect();
const isShown = (text: string) => !!screen.queryByText(text)?.checkVisibility();

async function renderToggle(settings: object = {}, anchorStyle = 'top: 100px; left: 200px', dir = 'ltr') {
  const rendered = await render(
    `<div id="scroller" dir="${dir}" style="position: fixed; inset: 0; overflow: auto; color: rgb(1, 2, 3)"><div style="height: 3000px">
      @if (present) {
        <button style="position: absolute; width: 80px; height: 30px; ${anchorStyle}" [igxToggleAction]="panel" [overlaySettings]="settings">Anchor</button>
        <div igxToggle #panel="toggle" style="display: flex; width: 150px; height: 100px">Panel<button>Inside</button></div>
      }
    </div></div>`,
    [IgxToggleModule],
    { settings, present: true },
  );
  screen.getByText('Anchor').focus({ preventScroll: true });
  await click(screen.getByText('Anchor'));
  return { ...rendered, toggle: rendered.get(IgxToggleDirective), scroller: document.getElementById('scroller')! };
}

const offset = () => [box('Panel').left - box('Anchor').left, box('Panel').top - box('Anchor').top].map(Math.round);

describe('igxToggle', () => {
  it('opens below its anchor with its theme, and closes from it', async () => {
    await renderToggle();
    expect([
      offset(),
      getComputedStyle(screen.getByText('Panel')).color,
      screen.getByText('Anchor').ariaExpanded,
    ]).toEqual([[0, 30], 'rgb(1, 2, 3)', 'true']);
    await click(screen.getByText('Inside'));
    expect(isShown('Panel')).toBeTrue();
    await click(screen.getByText('Anchor'));
    expect([isShown('Panel'), screen.getByText('Anchor').ariaExpanded]).toEqual([false, 'false']);
  });

  const { Left, Right } = HorizontalAlignment;
  const beside = { horizontalStartPoint: Right, verticalStartPoint: VerticalAlignment.Top, offset: 5 };
  for (const [name, strategy, style, dir, expected] of [
    ['beside, with a gap', new ConnectedPositioningStrategy(beside), undefined, 'ltr', [85, 0]],
    ['mirrored in RTL', new ConnectedPositioningStrategy(beside), undefined, 'rtl', [-155, 0]],
    [
      'by anchor margins',
      new ConnectedPositioningStrategy({ anchorMargins: { bottom: 7, left: 3 } }),
      undefined,
      'ltr',
      [3, 37],
    ],
    [
      'flipped at the bottom',
      new AutoPositionStrategy({ offset: 5 }),
      'top: calc(100vh - 40px); left: 200px',
      'ltr',
      [0, -105],
    ],
    [
      'flipped at the side',
      new AutoPositionStrategy({ horizontalDirection: Left, horizontalStartPoint: Right }),
      'top: 100px; left: 0',
      'ltr',
      [0, 30],
    ],
    [
      'unflipped when connected',
      new ConnectedPositioningStrategy(),
      'top: calc(100vh - 40px); left: 200px',
      'ltr',
      [0, 30],
    ],
  ] as const) {
    it(`is placed ${name}`, async () => {
      await renderToggle({ positionStrategy: strategy }, style, dir);
      expect(offset()).toEqual([...expected]);
    });
  }

  it('is placed in the window, and moved by setOffset', async () => {
    const { toggle } = await renderToggle({
      positionStrategy: new GlobalPositionStrategy({
        horizontalDirection: Left,
        verticalDirection: VerticalAlignment.Top,
        offset: 10,
      }),
    });
    toggle.setOffset(5, 0);
    expect([box('Panel').left, box('Panel').top]).toEqual([15, 10]);
  });

  for (const [name, scrollStrategy, expected] of [
    ['follows its anchor', undefined, [true, 60, 30]],
    ['stays put', new NoOpScrollStrategy(), [true, 60, 90]],
    ['blocks', new BlockScrollStrategy(), [true, 0, 30]],
    ['closes', new CloseScrollStrategy(), [false, 60, jasmine.anything()]],
  ] as const) {
    it(`${name} when an ancestor scrolls`, async () => {
      const { scroller } = await renderToggle({ scrollStrategy });
      scroller.scrollTop = 60;
      await settle();
      expect([isShown('Panel'), scroller.scrollTop, offset()[1]]).toEqual([...expected] as any);
    });
  }

  it('closes on an outside click only when asked to', async () => {
    const { host } = await renderToggle();
    await click(document.body);
    expect(isShown('Panel')).toBeFalse();
    host.settings = { closeOnOutsideClick: false };
    await settle();
    await click(screen.getByText('Anchor'));
    await click(document.body);
    expect(isShown('Panel')).toBeTrue();
  });

  it('as a modal takes focus, covers the page and gives focus back', async () => {
    await renderToggle({ modal: true });
    expect([textOf(document.activeElement), document.elementFromPoint(5, 5)!.className]).toEqual([
      'Inside',
      jasmine.stringContaining('igx-overlay__backdrop'),
    ]);
    await press('Escape');
    expect([isShown('Panel'), textOf(document.activeElement)]).toEqual([false, 'Anchor']);
  });

  it('emits events in order, which can cancel', async () => {
    const { toggle } = await renderToggle();
    const events: string[] = [];
    ['opening', 'opened', 'closing', 'closed'].forEach((name) => toggle[name].subscribe(() => events.push(name)));
    toggle.close();
    toggle.open();
    toggle.open();
    toggle.closing.subscribe((args) => (args.cancel = true));
    toggle.close();
    expect([events, toggle.collapsed]).toEqual([['closing', 'closed', 'opening', 'opened', 'closing'], false]);
  });

  it('can be reopened while its closing animation plays', async () => {
    const { toggle } = await renderToggle({ positionStrategy: new AutoPositionStrategy({ closeAnimation: 'fade' }) });
    toggle.close();
    expect(isShown('Panel')).toBeTrue();
    toggle.open();
    await new Promise((resolve) => setTimeout(resolve, 250));
    expect([isShown('Panel'), document.querySelectorAll('.igx-overlay').length]).toEqual([true, 1]);
  });

  it('leaves nothing behind when destroyed while open', async () => {
    const { host } = await renderToggle({ modal: true });
    host.present = false;
    await settle();
    expect(document.querySelectorAll('.igx-toggle, [popover], .cdk-overlay-backdrop').length).toBe(0);
  });

  it('closes one layer an Escape, and inner layers with their outer one', async () => {
    const { all } = await render(
      `<button igxToggleAction="outer">One</button>
      <div igxToggle id="outer"><button [igxToggleAction]="inner">Two</button><div igxToggle #inner="toggle"><button>Three</button></div></div>`,
      [IgxToggleModule],
    );
    const states = () => all(IgxToggleDirective).map((toggle) => toggle.collapsed);
    const toggles = all(IgxToggleDirective);
    for (const name of ['One', 'Two']) {
      screen.getByText(name).focus();
      await click(screen.getByText(name));
    }
    screen.getByText('Three').focus();
    await press('Escape');
    expect([toggles.map((toggle) => toggle.collapsed), textOf(document.activeElement)]).toEqual([[false, true], 'Two']);
    await click(screen.getByText('Two'));
    toggles[0].close();
    expect([states(), textOf(document.activeElement)]).toEqual([[true, true], 'One']);
  });

  it('goes into an outlet', async () => {
    await render(
      `<p igxOverlayOutlet #outlet="overlay-outlet"></p><button [igxToggleAction]="t" [igxToggleOutlet]="outlet">Open</button><b igxToggle #t="toggle">Panel</b>`,
      [IgxToggleModule],
    );
    await click(screen.getByText('Open'));
    expect(screen.getByText('Panel').closest('p')).not.toBeNull();
  });
});

describe('igxTooltip', () => {
  const hover = (element: Element, type: string) =>
    element.dispatchEvent(new PointerEvent(type, { pointerType: 'mouse' }));
  const renderTooltips = () =>
    render(
      `@for (name of names; track name) { <button aria-describedby="own" [igxTooltipTarget]="tip" [tooltip]="name" showDelay="10" hideDelay="30">{{ name }}</button> }
      <div igxTooltip #tip="tooltip" id="tip">About {{ tip.context }}</div>`,
      [IgxTooltipModule],
      { names: ['a', 'b'] },
    );

  it('shows after a delay, moves between targets, and stays while pointed at', async () => {
    await renderTooltips();
    const [a, b] = screen.getAllByRole('button');
    hover(a, 'pointerenter');
    expect([screen.queryByRole('tooltip'), a.getAttribute('aria-describedby')]).toEqual([null, 'own tip']);
    await screen.findByRole('tooltip', { name: 'About a' });
    hover(a, 'pointerleave');
    hover(b, 'pointerenter');
    const tooltip = await screen.findByRole('tooltip', { name: 'About b' });
    hover(b, 'pointerleave');
    hover(tooltip, 'pointerenter');
    await new Promise((resolve) => setTimeout(resolve, 80));
    expect(tooltip.checkVisibility()).toBeTrue();
    hover(tooltip, 'pointerleave');
    await waitFor(() => throwUnless(tooltip.checkVisibility()).toBeFalse());
  });

  it('goes on Escape, and with its target', async () => {
    const { get, host } = await renderTooltips();
    const target = get(IgxTooltipTargetDirective);
    target.showTooltip();
    await press('Escape', document.body);
    expect(target.tooltipHidden).toBeTrue();
    target.showTooltip();
    host.names = [];
    await settle();
    expect([screen.queryByRole('tooltip'), !!document.getElementById('tip')]).toEqual([null, true]);
  });
});
