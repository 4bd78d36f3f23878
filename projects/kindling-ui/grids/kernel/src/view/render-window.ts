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

/** Hands out the same array for as long as its items stay the same, so that nothing is bound again. */
function steady<V>(): (items: readonly V[]) => readonly V[] {
  let last: readonly V[] = [];
  return (items) => (last = sameItems(last, items) ? last : items);
}

/** Picks the rows and columns to render: those in and near the view, the pinned ones, and those in use wherever they are. */
export class RenderWindow<T> {
  /** Columns to render for now, to measure them. */
  extraSlots: readonly ColumnSlot<T>[] = [];
  last?: Frame<T>;

  readonly #rowCache = memo((_list: RowList) => ({ rows: new Map<number, GridRow<T>>() }));
  readonly #sections = { top: steady<GridRow<T>>(), body: steady<GridRow<T>>(), bottom: steady<GridRow<T>>() };
  readonly #placed = { td: steady<Placed<T>>(), th: steady<Placed<T>>() };
  readonly #frameOf = memo(
    (
      top: Frame<T>['top'],
      body: Frame<T>['body'],
      bottom: Frame<T>['bottom'],
      cells: Frame<T>['cells'],
      headers: Frame<T>['headers'],
    ): Frame<T> => ({ top, body, bottom, cells, headers }),
  );

  constructor(private readonly parts: GridParts<T>) {}

  frame(): Frame<T> {
    const { cols, viewport } = this.parts;
    const { cells, headers } = cols.arrangement();
    viewport.layout();
    const geometry = viewport.geometry();
    const isRendered = this.#columnTest();
    const place = (slots: readonly ColumnSlot<T>[], part: 'td' | 'th'): readonly Placed<T>[] =>
      this.#placed[part](slots.filter(isRendered).map((slot) => geometry.place(slot, part)));
    const [top, body, bottom] = cells.length > 0 ? this.#rows() : [[], [], []];
    const sections = this.#sections;
    this.last = this.#frameOf(
      sections.top(top),
      sections.body(body),
      sections.bottom(bottom),
      place(cells, 'td'),
      place(headers, 'th'),
    );
    return this.last;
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
    const { cols, viewport, navigation } = this.parts;
    const { blockAt, cells } = cols.arrangement();
    const geometry = viewport.geometry();
    const { offset, viewport: width } = viewport.x;
    const start = blockAt[geometry.trackAt(offset + geometry.startWidth - MARGIN_PIXELS)]?.track;
    const end = blockAt[geometry.trackAt(offset + width - geometry.endWidth + MARGIN_PIXELS - 0.5)]?.trackEnd;
    const menuColumn = this.parts.features.headerMenu()?.column();
    const inUse = [
      cells[navigation.active()?.column ?? -1],
      cells[menuColumn?.visibleIndex ?? -1],
      ...this.extraSlots,
    ].filter(Boolean);
    return (slot) =>
      (slot.track < end && slot.trackEnd > start) ||
      !!geometry.pinOf(slot) ||
      // They decide how tall a row is, which must not change with scrolling sideways.
      slot.column.wrapsCells ||
      slot.column.wrapsHeader ||
      inUse.some(({ index }) => index >= slot.index && index < slot.index + slot.span);
  }
}
