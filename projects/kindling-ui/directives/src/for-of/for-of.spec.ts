import * as fc from 'fast-check';
import { IgxForOfDirective, IgxForOfModule } from 'kindling-ui/directives';
import { MeasuredSizes } from 'kindling-ui/internal';
import { SEEDED, expectAccessible, render, screen, settle, takeErrors, textOf } from '../../../test-support';

const range = (count: number, from = 0) => Array.from({ length: count }, (_, index) => from + index);
const scroller = () => document.querySelector<HTMLElement>('igx-display-container')!;
const distance = (text: string, side = 'top') =>
  Math.round(screen.getByText(text).getBoundingClientRect()[side] - scroller().getBoundingClientRect()[side]);
const texts = (selector = '.item') => [...document.querySelectorAll(selector)].map(textOf);

async function scrollBy(top: number, left = 0) {
  scroller().dispatchEvent(new WheelEvent('wheel'));
  scroller().scrollBy({ top, left });
  await settle();
}

async function renderFor(template: string, props: object) {
  const rendered = await render(template, [IgxForOfModule], props);
  return { ...rendered, forOf: rendered.get(IgxForOfDirective) as IgxForOfDirective };
}

const renderFixed = (data: unknown[], style = '') =>
  renderFor(
    `<div style="${style}"><div class="item" style="height: 50px" *igxFor="let n of data; containerSize: '300px'; itemSize: 50">#{{ n }}</div></div>`,
    { data },
  );
const renderVaried = (count: number) =>
  renderFor(
    `<div class="item" [style.height.px]="heightOf(i)" *igxFor="let n of data; index as i; containerSize: 300; trackBy: byIndex">#{{ i }}</div>`,
    {
      data: new Array(count).fill(0),
      byIndex: (index) => index,
      heightOf: (index) => 20 + ((index * 7919) % 110),
    },
  );

describe('MeasuredSizes', () => {
  it('agrees with a plain array of sizes', async () => {
    await fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(99), fc.integer({ min: 1, max: 200 }))),
        fc.nat(99),
        (measurements, probe) => {
          const [sizes, model] = [new MeasuredSizes(100, 30), new Array(100).fill(30)];
          measurements.forEach(([index, size]) => sizes.measure(index, (model[index] = size)));
          const offset = model.slice(0, probe).reduce((sum, size) => sum + size, 0);
          expect([sizes.offsetOf(probe), sizes.indexAt(offset), sizes.indexAt(offset + model[probe] - 0.5)]).toEqual([
            offset,
            probe,
            probe,
          ]);
        },
      ),
      SEEDED,
    );
  });
});

describe('igxFor', () => {
  it('renders a window of table rows, with the context and events', async () => {
    const loads: object[] = [];
    const { forOf, element } = await renderFor(
      `<table style="height: 500px; width: 400px; overflow: hidden; position: relative">
        <ng-template igxFor let-item [igxForOf]="data" [igxForScrollOrientation]="'vertical'" [igxForContainerSize]="'500px'" [igxForItemSize]="'50px'" (chunkLoad)="loads.push($event)"
          let-i="index" let-even="even" let-odd="odd" let-first="first" let-last="last" let-count="count">
          <tr class="item" style="height: 50px">{{ i }}:{{ item }} {{ even }} {{ odd }} {{ first }} {{ last }} {{ count }}</tr>
        </ng-template>
      </table>`,
      { data: range(1000, 10), loads },
    );
    expect(texts()[0]).toBe('0:10 true false true false 1000');
    forOf.scrollTo(999);
    expect(texts().at(-1)).toBe('999:1009 false true false true 1000');
    expect([texts().length < 16, loads.at(-1)]).toEqual([true, forOf.state]);
    expect(forOf.state.startIndex + forOf.state.chunkSize).toBe(1000);
    expect(distance(texts().at(-1)!, 'bottom')).toBeGreaterThanOrEqual(-2);
    expect(element.querySelector('table')!.offsetHeight).toBeLessThan(510);
  });

  it('steps by item and by page, and is accessible', async () => {
    const { forOf, element } = await renderFixed(range(100));
    const positions = (['scrollNext', 'scrollNext', 'scrollPrev', 'scrollNextPage', 'scrollPrevPage'] as const).map(
      (step) => (forOf[step](), scroller().scrollTop),
    );
    expect(positions).toEqual([50, 100, 50, 350, 50]);
    await expectAccessible(element);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`scrolls sideways through measured cells, ${dir}`, async () => {
      const { forOf } = await renderFor(
        `<table dir="${dir}"><tbody style="display: grid; position: relative"><tr style="width: 500px; height: 118px; overflow: hidden">
          <ng-template igxFor let-item [igxForOf]="data" igxForScrollOrientation="horizontal" igxForContainerSize="500px">
            <td class="item" [style.width.px]="60 + (item % 5) * 30" style="height: 100px">#{{ item }}</td>
          </ng-template></tr></tbody></table>`,
        { data: range(5000) },
      );
      const [start, sign] = dir === 'rtl' ? ['right', -1] : ['left', 1];
      forOf.scrollTo(3000, 'start');
      await settle();
      expect([Math.abs(distance('#3000', start)), scroller().offsetWidth, texts().length < 12]).toEqual([0, 500, true]);
      await scrollBy(0, sign * -140);
      expect(distance('#3000', start)).toBe(sign * 140);
    });
  }

  it('scrolls both ways, with all rows in line', async () => {
    await renderFor(
      `<table style="width: 500px; height: 300px; overflow: hidden; position: relative">
        <ng-template igxFor let-row [igxForOf]="data" igxForContainerSize="300px" igxForItemSize="50px">
          <tr style="display: flex; height: 50px">
            <ng-template igxFor let-column [igxForOf]="data" igxForScrollOrientation="horizontal" [igxForScrollContainer]="parent" igxForContainerSize="500px">
              <td class="item" style="box-sizing: border-box; min-width: 100px">{{ row }},{{ column }}</td>
            </ng-template>
          </tr>
        </ng-template></table>`,
      { data: range(1000) },
    );
    await scrollBy(0, 20_000);
    await scrollBy(5000);
    expect([distance('100,200', 'left'), distance('100,200'), distance('104,203', 'left')]).toEqual([0, 0, 300]);
    expect(texts().length).toBeLessThan(110);
  });

  it('lands on an item that was never measured, and scrolls up from it without a jump', async () => {
    const { forOf } = await renderVaried(100_000);
    forOf.scrollTo(60_000);
    expect(distance('#60000', 'bottom')).toBeCloseTo(0);
    forOf.scrollTo(50_000, 'start');
    await settle();
    expect(distance('#50000')).toBe(0);
    for (const step of [40, 90, 250, 30, 250, 250, 120]) {
      const watched = texts().find((text) => distance(text!) >= -20)!;
      const before = distance(watched);
      await scrollBy(-step);
      expect(distance(watched)).toBe(before + step);
    }
  });

  it('reaches the very top by hand after a jump', async () => {
    const { forOf } = await renderVaried(1000);
    forOf.scrollTo(40, 'start');
    for (let step = 0; step < 30 && scroller().scrollTop > 0; step++) {
      await scrollBy(-280);
    }
    expect(distance('#0')).toBe(0);
  });

  it('keeps its place when an item above grows', async () => {
    const { forOf } = await renderVaried(1000);
    forOf.scrollTo(500, 'start');
    await settle();
    screen.getByText('#499').style.height = '400px';
    await settle();
    expect(distance('#500')).toBe(0);
  });

  it('ends ten million items flush with the edge', async () => {
    await renderVaried(10_000_000);
    scroller().scrollTop = scroller().scrollHeight;
    await settle();
    expect(distance('#9999999', 'bottom')).toBeCloseTo(0);
  });

  it('keeps its items in view when data comes or goes above them', async () => {
    const { forOf, host } = await renderFixed(range(1000));
    forOf.scrollPosition = 5020;
    for (const change of [
      () => (host.data = [...range(30, -30), ...host.data]),
      () => (host.data = host.data.slice(90, 500)),
      () => (host.data.splice(0, 7), forOf.cdr.markForCheck()),
    ]) {
      change();
      await settle();
      expect(distance('#100')).toBe(-20);
    }
    host.data = host.data.filter((n) => n !== 100);
    await settle();
    expect(distance('#101')).toBe(30);
    host.data = range(3);
    await settle();
    expect([texts(), distance('#0')]).toEqual([['#0', '#1', '#2'], 0]);
  });

  it('keeps its place through hiding, re-attaching, zoom and resizing', async () => {
    const { forOf, element } = await renderFixed(range(1_000_000));
    const wrapper = element.firstElementChild as HTMLElement;
    forOf.scrollTo(700_000, 'start');
    for (const change of [
      () => (wrapper.hidden = true),
      () => (wrapper.hidden = false),
      () => wrapper.remove(),
      () => element.append(wrapper),
      () => element.append(wrapper),
      () => (wrapper.style.zoom = '1.5'),
      () => (forOf.igxForContainerSize = 500),
    ]) {
      change();
      await settle();
      if (wrapper.checkVisibility()) {
        expect(Math.abs(distance('#700000')))
          .withContext(String(change))
          .toBeLessThanOrEqual(1);
      }
    }
  });

  it('carries out a scrollTo that came while hidden', async () => {
    const { forOf, element } = await renderFixed(range(1000), 'display: none');
    forOf.scrollTo(400, 'start');
    (element.firstElementChild as HTMLElement).style.display = '';
    await settle();
    expect(distance('#400')).toBe(0);
  });

  it('blurs a focused control that leaves, and shows its text nowhere else', async () => {
    const blurred = jasmine.createSpy();
    await renderFor(
      `<p *igxFor="let n of data; containerSize: 200"><input [attr.aria-label]="n" (blur)="blurred(n)" /></p>`,
      { data: range(500), blurred },
    );
    const input = screen.getByRole<HTMLInputElement>('textbox', { name: '1' });
    input.focus();
    input.value = 'typed';
    await scrollBy(5000);
    expect(screen.getAllByRole<HTMLInputElement>('textbox').filter(({ value }) => value)).toEqual([]);
    expect([document.activeElement, blurred.calls.allArgs()]).toEqual([scroller(), [[1]]]);
  });

  it('keeps views with their keys, and reuses the others unless told not to', async () => {
    const { host, forOf } = await renderFor(
      `<p class="item" *igxFor="let r of data; containerSize: 200; trackBy: byId">{{ r.id }}</p>`,
      { data: range(200).map((id) => ({ id })), byId: (_, r) => r.id },
    );
    const elements = () => [...document.querySelectorAll('.item')];
    const second = screen.getByText('1');
    host.data = host.data.slice(1).map((record) => ({ ...record }));
    await settle();
    expect(elements()[0]).toBe(second);
    forOf.scrollTo(100);
    expect(elements()).toContain(second);
    forOf.igxForRecycle = false;
    forOf.scrollTo(150);
    expect(elements()).not.toContain(second);
  });

  it('asks for remote chunks, and never shows a record in the wrong place', async () => {
    const requests: any[] = [];
    const { forOf, host } = await renderFor(
      `<ng-template igxFor let-n [igxForOf]="chunk" [igxForRemote]="true" igxForContainerSize="300px" igxForItemSize="50px" (chunkPreload)="requests.push($event)"><div class="item" style="height: 50px">#{{ n }}</div></ng-template>`,
      { chunk: null, requests },
    );
    const answer = async () => ((host.chunk = range(requests.at(-1).chunkSize, requests.at(-1).startIndex)), settle());
    expect(forOf.state).toEqual({ startIndex: 0, chunkSize: 0 });
    host.chunk = range(3);
    forOf.totalItemCount = 50_000;
    await settle();
    await answer();
    expect(distance('#5')).toBe(250);
    await scrollBy(100_000);
    expect(texts()).toEqual([]);
    await answer();
    expect(distance('#2000')).toBe(0);
    await scrollBy(100);
    expect(distance('#2002')).toBe(0);
  });

  it('takes the short form, and reports data that is no array', async () => {
    const { host } = await renderFor(`<b class="item" *igxFor="data">x</b>`, { data: [1, 2] });
    expect(texts()).toEqual(['x', 'x']);
    host.data = {};
    await settle();
    expect(takeErrors()).toEqual([jasmine.stringMatching(/igxFor: its data is not an array/)]);
  });
});
