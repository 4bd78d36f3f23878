import { memo, sameItems } from 'kindling-ui/internal';
import { GridParts } from '../assembly/grid-parts';
import { ColumnSlot } from '../columns/arrangement';
import { GridRow } from '../handles/grid-row';
import { RowList } from '../rows/grid-rows';
import { Placed } from '../viewport/column-geometry';

const MARGIN_PIXELS = 80;

/** What is rendered. */
export interface Frame<T> {
  readonly top: readonly GridRow<T>[];
  readonly body: readonly GridRow<T>[];
  readonly bottom: readonly GridRow<T>[];
  readonly cells: readonly Placed<T>[];
  readonly headers: readonly Placed<T>[];
}

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}

/** The same array for as long as its items stay the same, so that nothing is bound again. */
function steady<V>(before: readonly V[], now: readonly V[]): readonly V[] {
  return sameItems(before, now) ? before : now;
}

/** Picks the rows and columns to render: those in and near the view, the pinned ones, and those in use wherever they are. */
export class RenderWindow<T> {
  /** Columns to render for now, to measure them. */
  extraSlots: readonly ColumnSlot<T>[] = [];
  last: Frame<T> = { top: [], body: [], bottom: [], cells: [], headers: [] };

  readonly #rowCache = memo((_list: RowList) => ({ rows: new Map<number, GridRow<T>>() }));

  constructor(private readonly parts: GridParts<T>) {}

  frame(): Frame<T> {
    const { cols, viewport } = this.parts;
    const { cells, headers } = cols.arrangement();
    viewport.layout();
    const geometry = viewport.geometry();
    const isRendered = this.#columnTest();
    const place = (slots: readonly ColumnSlot<T>[], part: 'td' | 'th'): Placed<T>[] =>
      slots.filter(isRendered).map((slot) => geometry.place(slot, part));
    const [top, body, bottom] = cells.length > 0 ? this.#rows() : [[], [], []];
    const { last } = this;
    const frame = {
      top: steady(last.top, top),
      body: steady(last.body, body),
      bottom: steady(last.bottom, bottom),
      cells: steady(last.cells, place(cells, 'td')),
      headers: steady(last.headers, place(headers, 'th')),
    };
    return (this.last = sameItems(Object.values(last), Object.values(frame)) ? last : frame);
  }

  #rows(): GridRow<T>[][] {
    const { rows, viewport, navigation, editor } = this.parts;
    const list = rows.list();
    const { start, end } = viewport.renderedRange();
    const bodyEnd = list.top + list.body;
    const inUse = [navigation.active()?.row ?? -1, editor.rowIndex()].filter(
      (index) => index >= list.top && index < bodyEnd,
    );
    const body = [...new Set([...range(list.top + start, list.top + end), ...inUse])].sort((a, b) => a - b);
    const cache = this.#rowCache(list);
    const sections = [range(0, list.top), body, range(bodyEnd, list.count)].map((indexes) =>
      indexes.flatMap((index) => cache.rows.get(index) ?? GridRow.of(this.parts, rows.at(index)) ?? []),
    );
    cache.rows = new Map(sections.flat().map((row) => [row.index, row]));
    return sections;
  }

  #columnTest(): (slot: ColumnSlot<T>) => boolean {
    const { cols, viewport, navigation, features } = this.parts;
    const { blockAt, cells } = cols.arrangement();
    const geometry = viewport.geometry();
    const { offset, viewport: width } = viewport.x;
    const start = blockAt[geometry.trackAt(offset + geometry.startWidth - MARGIN_PIXELS)]?.track;
    const end = blockAt[geometry.trackAt(offset + width - geometry.endWidth + MARGIN_PIXELS - 0.5)]?.trackEnd;
    const meant = [navigation.active()?.column, features.headerMenu()?.column()?.visibleIndex];
    const inUse = [...meant.flatMap((index) => cells[index ?? -1] ?? []), ...this.extraSlots];
    // Asking each of hundreds of columns would take much of a scroll step.
    const mayWrap = !!features.growth();
    return (slot) =>
      (slot.track < end && slot.trackEnd > start) ||
      !!geometry.pinOf(slot) ||
      // They decide how tall a row is, which must not change with scrolling sideways.
      (mayWrap && (slot.column.wrapsCells || slot.column.wrapsHeader)) ||
      inUse.some(({ index }) => index >= slot.index && index < slot.index + slot.span);
  }
}
