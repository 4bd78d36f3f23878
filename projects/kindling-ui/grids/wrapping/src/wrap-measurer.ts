import { GridParts, RowMeasuring, RowRef, RowSurface, shownRows } from 'kindling-ui/grids/kernel';
import { MeasuredSizes } from 'kindling-ui/internal';

/** Rows that turn out shorter bring more into view, but not for ever. */
const MAX_ROUNDS = 8;
/** Above and under the text together, in pixels. */
const MAX_PADDING = 20;
const MAX_ROWS = 2 ** 30;

type WrapNeeds<T> = Pick<GridParts<T>, 'host' | 'cols' | 'rows' | 'viewport'>;

/**
 * What each row needs beyond the usual height. It is kept by place and not by record: after a sort or new data the old
 * figures serve as estimates, and so nothing moves until the rows in view have been measured again.
 */
export class Growth extends MeasuredSizes {
  header = 0;

  constructor() {
    super(MAX_ROWS, 0);
  }
}

/** How tall a cell must be to show its content, where `usual` has room for one line. */
function heightFor(cell: HTMLElement, usual: number): number {
  const content = cell.ownerDocument.createRange();
  content.selectNodeContents(cell.querySelector('.igx-grid__th-title, .igx-grid__text') ?? cell);
  // A dialog may be scaled while it opens.
  const scale = cell.getBoundingClientRect().width / cell.offsetWidth || 1;
  const { lineHeight, fontSize } = getComputedStyle(cell);
  const padding = Math.min(MAX_PADDING, usual - (parseFloat(lineHeight) || 1.5 * parseFloat(fontSize)));
  return Math.round(content.getBoundingClientRect().height / scale + Math.max(0, padding));
}

/** Makes the rendered rows, and the header, as tall as their wrapped text. */
export class WrapMeasurer<T> implements RowMeasuring {
  /** The places of the rows that were measured last time. The user may have seen where these stand. */
  #known = new Set<number>();
  readonly #listeners = new AbortController();

  constructor(
    private readonly needs: WrapNeeds<T>,
    private readonly surface: RowSurface,
    private readonly growth: Growth,
  ) {
    const { element } = needs.host;
    const { signal } = this.#listeners;
    const render = (): void => needs.viewport.view?.render();
    element.ownerDocument.fonts.addEventListener('loadingdone', render, { signal });
    element.addEventListener('load', render, { signal, capture: true });
  }

  measure(revealedRow: number): void {
    const { host, viewport } = this.needs;
    const { y } = viewport;
    const isShown = host.element.getClientRects().length > 0;
    // Whoever jumped to the end wants to stay there while estimates give way to heights.
    const staysAtEnd = y.offset > y.viewport && y.offset >= y.maxOffset - 1 && !this.#known.has(y.sizes.count - 1);
    for (let round = 0; isShown && round < MAX_ROUNDS; round++) {
      const hasHeaderChanged = this.#measureHeader();
      if (!this.#measureRows(staysAtEnd) && !hasHeaderChanged) {
        return;
      }
      viewport.layout();
      viewport.revealRow(revealedRow);
      this.surface.paint();
    }
  }

  stop(): void {
    this.#listeners.abort();
  }

  #measureHeader(): boolean {
    const { cols, viewport } = this.needs;
    const header = this.surface.header();
    const { lineHeight } = viewport;
    const cells = cols.arrangement().hasLayouts ? [] : header.querySelectorAll<HTMLElement>('.igx-grid__wrapped');
    const missing = [...cells]
      .filter((cell) => cell.role === 'columnheader')
      .map((cell) => heightFor(cell, lineHeight) - lineHeight * Number(cell.ariaRowSpan ?? 1));
    const growth = Math.max(0, ...missing);
    const hasChanged = growth !== this.growth.header;
    this.growth.header = growth;
    if (header.classList.toggle('igx-grid__thead--grown', growth > 0)) {
      header.style.setProperty('--_header-height', `${viewport.headerRows * lineHeight + growth}px`);
    }
    header.style.setProperty('--_growth', `${growth}px`);
    return hasChanged;
  }

  #measureRows(staysAtEnd: boolean): boolean {
    const { y } = this.needs.viewport;
    const measured = this.#renderedGrowths();
    const { start, end } = y.range();
    // After scrolling up, the new rows are at the top. They must grow upwards, not push down what was there.
    const anchor = measured.find(([place]) => place >= start && place < end && this.#known.has(place))?.[0] ?? start;
    const distance = y.offset - y.sizes.offsetOf(anchor);
    const changed = measured.filter(([place, growth]) => this.growth.measure(place, growth));
    this.#known = new Set(measured.map(([place]) => place));
    if (changed.length > 0) {
      y.correct(y.sizes, staysAtEnd ? Infinity : y.offset && y.sizes.offsetOf(anchor) + distance);
    }
    return changed.length > 0;
  }

  /** By place, ascending. */
  #renderedGrowths(): [place: number, growth: number][] {
    const { rows } = this.needs;
    const { top, body } = rows.list();
    return this.surface
      .rowElements()
      .map((element) => [shownRows.get(element) as RowRef<T>, element] as const)
      .filter(([row]) => row.index >= top && row.index < top + body && rows.at(row.index)?.trackId === row.trackId)
      .map(([row, element]): [number, number] => [row.index - top, row.isRecord ? this.#growthOf(row, element) : 0])
      .sort(([a], [b]) => a - b);
  }

  #growthOf(row: RowRef<T>, element: HTMLElement): number {
    const { cols, viewport } = this.needs;
    const { rowHeight } = viewport;
    const heightOf = (cell: HTMLElement): number => {
      if (cell.classList.contains('igx-grid__td--editing')) {
        // An editor fills its cell, so the row keeps its height, and grows only for text that would not fit.
        const area = cell.querySelector('textarea');
        const needed = area && area.scrollHeight > area.clientHeight + 1 ? area.scrollHeight + MAX_PADDING : 0;
        return Math.max(needed, viewport.recordHeightAt(row.index));
      }
      return heightFor(cell, rowHeight);
    };
    const cells = cols.arrangement().hasLayouts
      ? []
      : element.querySelectorAll<HTMLElement>(':scope > .igx-grid__wrapped');
    return Math.max(rowHeight, ...[...cells].map(heightOf)) - rowHeight;
  }
}
