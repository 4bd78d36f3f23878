import { ApplicationRef, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { SortingDirection } from 'kindling-ui/core';
import { settle, textOf } from '../test-support';
import { activeCell, cellAt, columnTexts, pick, renderGrid, scroller } from '../test-support/grid';

const COUNT = 200_000;
const MATCHES = COUNT / 4;

const rowCount = () => Number(scroller().ariaRowCount) - 1;
const firstIds = () => columnTexts().slice(0, 2);

async function prepared() {
  await settle();
  await TestBed.inject(ApplicationRef).whenStable();
  await settle();
}

async function setUp({ options = '', column = '', content = '' } = {}) {
  const data = signal(Array.from({ length: COUNT }, (_, at) => ({ id: `id ${at}`, size: at })));
  const { grid } = await renderGrid<any>(
    `<igx-grid primaryKey="id" height="400px" ${options} [data]="data()">
      <igx-column field="id" /><igx-column field="size" dataType="number" ${column} />${content}
    </igx-grid>`,
    { data },
  );
  await prepared();

  /** Resolves as soon as other rows show, with how many records had been tested by then. */
  const filter = (passes = (size: number) => size % 4 === 1) => {
    let tested = 0;
    const before = firstIds().join();
    grid.filter('size', null, { name: 'own', isUnary: true, iconName: '', logic: (size) => ++tested && passes(size) });
    return new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        if (firstIds().join() !== before) {
          observer.disconnect();
          resolve(tested);
        }
      });
      observer.observe(scroller(), { subtree: true, childList: true, characterData: true });
    });
  };
  return { grid, data, filter };
}

describe('a filter on hundreds of thousands of records', () => {
  it('shows its first matches before it has tested the rest', async () => {
    const { filter } = await setUp();
    expect(await filter()).toBeLessThan(COUNT / 10);
    expect(firstIds()).toEqual(['id 1', 'id 5']);
    await prepared();
    expect([firstIds(), rowCount()]).toEqual([['id 1', 'id 5'], MATCHES]);
  });

  it('shows them in the order of the sort', async () => {
    const { grid, filter } = await setUp();
    grid.sort({ fieldName: 'size', dir: SortingDirection.Desc });
    await prepared();
    expect(await filter()).toBeLessThan(COUNT / 10);
    expect(firstIds()).toEqual(['id 199997', 'id 199993']);
  });

  it('gives code all matches meanwhile', async () => {
    const { grid, filter } = await setUp();
    await filter();
    expect([rowCount() < MATCHES, grid.dataView.length]).toEqual([true, MATCHES]);
  });

  it('finds the rest in one go once the user is in a cell', async () => {
    const { filter } = await setUp();
    let [isSlow, isInSlice, slices] = [false, false, 0];
    await filter((size) => {
      const until = isSlow && size % 10_000 === 0 ? performance.now() + 15 : 0;
      while (until > 0 && performance.now() < until) {
        // Left alone, the filter would take a slice for each of these twenty records.
      }
      if (isSlow && !isInSlice) {
        [isInSlice, slices] = [true, slices + 1];
        queueMicrotask(() => (isInSlice = false));
      }
      return size % 4 === 1;
    });
    isSlow = true;
    await pick(cellAt(1, 0));
    await prepared();
    expect(slices).toBeLessThan(4);
    expect([rowCount(), textOf(activeCell())]).toEqual([MATCHES, 'id 5']);
  });

  it("keeps them with their records while a store's shifted ones wait", async () => {
    const { data, filter } = await setUp({ options: 'immutable' });
    await filter();
    data.update((all) => all.slice(2));
    TestBed.tick();
    expect(firstIds()).toEqual(['id 1', 'id 5']);
    await prepared();
    expect([firstIds(), rowCount()]).toEqual([['id 5', 'id 9'], MATCHES - 1]);
  });

  for (const [name, parts, passes] of [
    ['its matches are too rare to fill the view', {}, (size: number) => size % 10_000 === 1],
    ['a paginator counts them', { content: '<igx-paginator />' }, undefined],
    ['a summary adds them up', { column: 'hasSummary' }, undefined],
  ] as const) {
    it(`waits for all when ${name}`, async () => {
      const { filter } = await setUp(parts);
      expect(await filter(passes)).toBeGreaterThanOrEqual(COUNT);
    });
  }
});
