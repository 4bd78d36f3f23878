import { computed, signal } from '@angular/core';
import { ItemRange, KeyedMap, Virtualizer, clamp, memo, toPixels } from 'kindling-ui/internal';
import { Body } from '../arranging/row-extras';
import { Arrangement } from '../columns/arrangement';
import { trackWidths } from '../columns/column-widths';
import { RowKind, kindOf, numberOf } from '../data/entries';
import { Needs } from '../host/needs';
import { fixFor } from '../records/refusal';
import { RowRef } from '../rows/row-ref';
import { CellPosition } from './cell-position';
import { ColumnGeometry } from './column-geometry';
import { RowGrowth, RowSizes } from './row-sizes';
import { ViewHandle } from './view-handle';

declare const ngDevMode: unknown;

/** What the first render assumes, on the server and in the browser alike, so that it hydrates. */
const ESTIMATE = { width: 1280, rows: 20, rowHeight: 40, detailRows: 4 };
/** A grid whose percentage height has nothing to refer to shows this many rows. */
const FALLBACK_ROWS = { min: 3, max: 10 };
/** With `height` null the grid grows with its rows, up to this many; then it scrolls. */
const MAX_UNBOUNDED_ROWS = 2000;
const MARGIN_ROWS = 4;
const SELECTOR_WIDTH = 40;

export interface Measurements {
  readonly width: number;
  readonly height: number;
  /** The theme's row height, which each line of the header has too. */
  readonly rowHeight: number;
}

type ViewportNeeds<T> = Needs<
  T,
  'settings' | 'host' | 'features' | 'isChild' | 'store' | 'cols' | 'summaries' | 'rows' | 'rowSelector'
>;

/**
 * Where rows and columns stand, in pixels, and how far they are scrolled.
 * Scroll state is kept out of signals on purpose: writing one would schedule change detection for the app.
 */
export class GridViewport<T> {
  readonly x = new Virtualizer();
  /** Over the body: pinned rows and the total do not scroll. */
  readonly y = new Virtualizer();

  /** The width of a row's checkbox and other controls. */
  readonly lead = computed(() =>
    this.needs.features
      .rowControls()
      .reduce((sum, { width }) => sum + width, this.needs.rowSelector.showsSelectors ? SELECTOR_WIDTH : 0),
  );

  /** The room that is kept free at the end of the rows, for the action strip. */
  readonly gutter = signal(0);

  #view?: ViewHandle<T>;
  #measured?: Measurements;

  readonly #givenRowHeight = computed(() => {
    const { rowHeight } = this.needs.settings;
    const pixels = toPixels(rowHeight);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && rowHeight != null && !(pixels > 0)) {
      this.needs.host.report(`[rowHeight] is "${rowHeight}".`, fixFor('rowHeight'));
    }
    return pixels;
  });

  // A new function whenever something that a width depends on changes.
  readonly #geometryFor = computed(() => {
    const { settings, host, cols } = this.needs;
    const arrangement = cols.arrangement();
    const [lead, gutter] = [this.lead(), this.gutter()];
    const fitsColumns = settings.width === null;
    const widthsIn = trackWidths(arrangement, settings.columnWidth, host.report);
    return memo((width: number) => {
      const room = { width, lead, gutter, available: fitsColumns ? 0 : width - lead - gutter };
      return (this.#lastGeometry = new ColumnGeometry(arrangement, widthsIn(room.available), room, this.#lastGeometry));
    });
  });
  #lastGeometry?: ColumnGeometry<T>;

  /** The measured heights of detail rows, by key, so that they outlast sorting and new data. */
  readonly detailHeights = new KeyedMap<number>();
  readonly #sizesFor = memo((body: Body, rowHeight: number, summaryHeight: number, growth?: RowGrowth) => {
    const { keys } = this.needs.store.set();
    const heightAt = (place: number): number => {
      const entry = body.entries.at(place);
      return kindOf(entry) === RowKind.Detail
        ? (this.detailHeights.get(keys.keyAt(numberOf(entry))) ?? ESTIMATE.detailRows * this.lineHeight)
        : summaryHeight;
    };
    return new RowSizes(body.entries.length, rowHeight, body.irregular, heightAt, growth);
  });

  constructor(private readonly needs: ViewportNeeds<T>) {
    needs.host.hooks.pageTurned.add(() => this.scrollToTop());
    needs.store.events.rekeyed.add((key, newKey) => this.detailHeights.rekey(key, newKey));
  }

  /** Undefined on a server, and until the grid has rendered. */
  get view(): ViewHandle<T> | undefined {
    return this.#view;
  }

  get measured(): Measurements | undefined {
    return this.#measured;
  }

  /** Returns the function that ends it, unless another view has taken over by then. */
  showIn(view: ViewHandle<T>): () => void {
    this.#view = view;
    return () => {
      this.#view = this.#view === view ? undefined : this.#view;
    };
  }

  resize(measured: Measurements): void {
    this.#measured = measured;
  }

  hasUserState(): boolean {
    return this.x.offset + this.y.offset > 0;
  }

  get lineHeight(): number {
    return this.measured?.rowHeight || ESTIMATE.rowHeight;
  }

  get rowHeight(): number {
    return (this.#givenRowHeight() || this.lineHeight) * this.#arrangement.lines;
  }

  /** How many ARIA rows the header has. In a multi-row layout, its lines are one row, as a record's are. */
  get headerRows(): number {
    const { hasLayouts, headerLines } = this.#arrangement;
    return (hasLayouts ? 1 : headerLines) + this.needs.features.headerRows().length;
  }

  /** The `aria-colindex` of the first column. */
  get firstAriaColumn(): number {
    return this.lead() > 0 ? 2 : 1;
  }

  /** The height of the header and of the rows that are pinned under it. */
  get topHeight(): number {
    return this.#headerHeight + this.needs.rows.list().top * this.rowHeight;
  }

  get bottomHeight(): number {
    const { count, top, body } = this.needs.rows.list();
    const total = this.needs.summaries.showsTotal() ? this.#summaryHeight - this.rowHeight : 0;
    return (count - top - body) * this.rowHeight + total;
  }

  /** The scroller's height when the grid's own does not stretch it. Null lets the rows decide. */
  get naturalHeight(): number | null {
    const { count } = this.sizes;
    const total = this.sizes.offsetOf(count);
    const isSnug = count > 0 && (this.needs.settings.height === null || this.needs.isChild());
    const least = isSnug ? 0 : FALLBACK_ROWS.min * this.rowHeight;
    const most = this.sizes.endOfFirst(this.needs.settings.height === null ? MAX_UNBOUNDED_ROWS : FALLBACK_ROWS.max);
    return total >= least && total <= most
      ? null
      : this.topHeight + this.bottomHeight + Math.max(least, Math.min(total, most));
  }

  /** Changes with every scroll, for a binding that must follow it. */
  get scrollPosition(): string {
    return `${this.x.offset} ${this.y.offset}`;
  }

  geometry(): ColumnGeometry<T> {
    return this.#geometryFor()(this.#width);
  }

  /** Brings both axes up to date with the data, the columns and the measurements. */
  layout(): void {
    this.x.layout(this.geometry().sizes, this.#width);
    this.y.layout(this.sizes, this.#bodyHeight());
  }

  /** The body's rows in and near the view. */
  renderedRange(): ItemRange {
    return this.y.range((MARGIN_ROWS * this.rowHeight) / this.#arrangement.lines);
  }

  /** The same, but as many as there is room for even when there are fewer, for a server that has yet to be asked. */
  wantedRows(): ItemRange {
    const { start, end } = this.renderedRange();
    return { start, end: Math.max(end, start + Math.ceil(this.y.viewport / this.rowHeight) + MARGIN_ROWS) };
  }

  /** Null for a row whose content decides. */
  heightOf(row: RowRef<T>): number | null {
    return row.kind === RowKind.Detail ? null : row.isSummaryRow ? this.#summaryHeight : this.recordHeightAt(row.index);
  }

  recordHeightAt(index: number): number {
    const { top, body } = this.needs.rows.list();
    const place = index - top;
    const growth = place >= 0 && place < body ? this.needs.features.growth() : undefined;
    return this.rowHeight + (growth ? growth.offsetOf(place + 1) - growth.offsetOf(place) : 0);
  }

  /** How far a row's top is from the scroller's. */
  topInView(index: number): number {
    const { top, body } = this.needs.rows.list();
    if (index < top) {
      return this.#headerHeight + index * this.rowHeight;
    }
    return index < top + body
      ? this.topHeight + this.sizes.offsetOf(index - top) - this.y.offset
      : this.topHeight + this.y.viewport + (index - top - body) * this.rowHeight;
  }

  firstInView(): CellPosition<T> {
    const { y, x } = this;
    const place = y.sizes.indexAt(y.offset);
    const geometry = this.geometry();
    const first = this.#arrangement.cells.find(
      (cell) => geometry.startOf(cell.track) >= x.offset + geometry.lead || geometry.pinOf(cell),
    );
    return {
      row: y.offset > 0 ? this.needs.rows.list().top + place + Number(y.sizes.offsetOf(place) < y.offset) : 0,
      column: first?.index ?? 0,
    };
  }

  /** Scrolls a cell into view. A negative index leaves that axis alone. */
  reveal(row: number, column: number): void {
    this.layout();
    this.revealRow(row);
    const geometry = this.geometry();
    const slot = this.#arrangement.cells[column];
    if (slot && !geometry.pinOf(slot)) {
      const earliest = geometry.startOf(slot.trackEnd) - (this.#width - geometry.endWidth);
      this.x.scrollTo(Math.min(Math.max(this.x.offset, earliest), geometry.startOf(slot.track) - geometry.startWidth));
    }
    this.view?.revealed(row, column);
  }

  /** Leaves a tall row that is already partly in view where it is. */
  revealRow(row: number): void {
    const { y, sizes } = this;
    const place = row - this.needs.rows.list().top;
    const [start, end] = [sizes.offsetOf(place), sizes.offsetOf(place + 1)];
    const isOwnScroll = place >= 0 && place < sizes.count;
    if (isOwnScroll && (end - start <= y.viewport || end <= y.offset || start >= y.offset + y.viewport)) {
      y.reveal(place);
    }
  }

  scrollToTop(): void {
    this.y.scrollTo(0);
    this.view?.repaint();
  }

  /** Scrolls by the whole rows that fit, and returns that signed number. */
  scrollPage(direction: 1 | -1): number {
    const { y, sizes } = this;
    const first = sizes.indexAt(y.offset);
    const fitting = Math.max(1, Math.floor(y.viewport / this.rowHeight));
    const rows =
      sizes.offsetOf(sizes.count) === sizes.count * this.rowHeight
        ? direction * fitting
        : direction * Math.max(1, Math.abs(sizes.indexAt(y.offset + direction * y.viewport) - first));
    y.scrollTo(y.offset + sizes.offsetOf(clamp(first + rows, 0, sizes.count)) - sizes.offsetOf(first));
    return rows;
  }

  get #arrangement(): Arrangement<T> {
    return this.needs.cols.arrangement();
  }

  get #width(): number {
    return this.measured?.width ?? (toPixels(this.needs.settings.width) || ESTIMATE.width);
  }

  get #headerHeight(): number {
    const { headerRows, growth } = this.needs.features;
    return (this.#arrangement.headerLines + headerRows().length) * this.lineHeight + (growth()?.header ?? 0);
  }

  get #summaryHeight(): number {
    return this.needs.summaries.columns().length > 0 ? this.needs.summaries.rowHeight() : 0;
  }

  get sizes(): RowSizes {
    return this.#sizesFor(this.needs.rows.body(), this.rowHeight, this.#summaryHeight, this.needs.features.growth());
  }

  #bodyHeight(): number {
    if (this.needs.settings.height === null) {
      return this.sizes.endOfFirst(MAX_UNBOUNDED_ROWS);
    }
    const height = this.measured?.height ?? toPixels(this.needs.settings.height);
    const estimate = (this.needs.isChild() ? FALLBACK_ROWS.max : ESTIMATE.rows) * this.rowHeight;
    return Number.isNaN(height) ? estimate : Math.max(0, height - this.topHeight - this.bottomHeight);
  }
}
