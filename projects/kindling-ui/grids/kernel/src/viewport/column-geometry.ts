import { ItemSizes, getOrCreate, listedSizes, sameItems } from 'kindling-ui/internal';
import { Arrangement, ColumnSlot, PinSide } from '../columns/arrangement';
import { ColumnState } from '../columns/column-state';
import { isNumeric } from '../columns/data-types';

/** With less room than this between them, pinned columns scroll too, or the others could not be reached. */
const LEAST_SCROLLING_ROOM = 80;

/** A header or cell, ready to render. */
export interface Placed<T> {
  readonly trackId: unknown;
  readonly slot: ColumnSlot<T>;
  readonly column: ColumnState<T>;
  readonly ariaIndex: number;
  readonly classes: string;
  readonly style: Readonly<Record<string, string>>;
}

export interface Room {
  /** The scroller's inner width. */
  readonly width: number;
  /** What the rows' own controls take at the start. */
  readonly lead: number;
  /** What is kept free at the end. */
  readonly gutter: number;
  /** What a percentage is taken of. */
  readonly available: number;
}

/** Where the columns stand in pixels, on a canvas that begins with the rows' own controls. */
export class ColumnGeometry<T> {
  /** The lead, the tracks, and the gutter if there is one. */
  readonly sizes: ItemSizes;
  readonly lead: number;
  readonly available: number;
  /** What covers the scrolling columns at each side. */
  readonly startWidth: number;
  readonly endWidth: number;
  readonly sticks: boolean;
  /** All that decides where a cell stands. */
  readonly #facts: readonly unknown[];
  readonly #placed: Map<string, Placed<T>>;

  constructor(
    readonly arrangement: Arrangement<T>,
    widths: readonly number[],
    { width, lead, gutter, available }: Room,
    previous?: ColumnGeometry<T>,
  ) {
    const pinnedAt = (side: PinSide): number =>
      widths.reduce((sum, each, track) => sum + (arrangement.blockAt[track].pin === side ? each : 0), 0);
    const [start, end] = [pinnedAt('start'), pinnedAt('end')];
    this.sizes = listedSizes(gutter > 0 ? [lead, ...widths, gutter] : [lead, ...widths]);
    this.lead = lead;
    this.available = available;
    this.sticks = lead + start + end + gutter <= width - LEAST_SCROLLING_ROOM;
    this.startWidth = lead + (this.sticks ? start : 0);
    this.endWidth = gutter + (this.sticks ? end : 0);
    this.#facts = [arrangement, lead, this.endWidth, this.sticks, ...widths];
    // A resize that moves no column renders no cell again.
    this.#placed = previous && sameItems(previous.#facts, this.#facts) ? previous.#placed : new Map();
  }

  get total(): number {
    return this.sizes.offsetOf(this.sizes.count);
  }

  startOf(track: number): number {
    return this.sizes.offsetOf(track + 1);
  }

  widthOf({ track, trackEnd }: Pick<ColumnSlot<T>, 'track' | 'trackEnd'>): number {
    return this.startOf(trackEnd) - this.startOf(track);
  }

  trackAt(offset: number): number {
    return Math.max(0, Math.min(this.sizes.indexAt(offset), this.arrangement.trackCount) - 1);
  }

  pinOf(slot: { readonly pin: PinSide }): PinSide {
    return this.sticks ? slot.pin : null;
  }

  /** The same object for as long as nothing about it changes, so that scrolling binds nothing again. */
  place(slot: ColumnSlot<T>, part: 'td' | 'th'): Placed<T> {
    const numeric = isNumeric(slot.column.dataType);
    const wraps = part === 'td' ? slot.column.wrapsCells : slot.column.wrapsHeader;
    const own = `igx-grid__${part}${numeric ? ` igx-grid__${part}--number` : ''}${wraps ? ' igx-grid__wrapped' : ''}`;
    const id = `${own} ${slot.index} ${slot.line}`;
    return getOrCreate(this.#placed, id, () => ({
      trackId: slot.column,
      slot,
      column: slot.column,
      ariaIndex: slot.index + (this.lead > 0 ? 2 : 1),
      classes: own + this.#pinClasses(slot, part),
      style: { ...this.#acrossStyle(slot), ...this.#downStyle(slot, part) },
    }));
  }

  #pinClasses(slot: ColumnSlot<T>, part: string): string {
    const pin = this.pinOf(slot);
    const beside = this.arrangement.blockAt[pin === 'start' ? slot.trackEnd : slot.track - 1];
    const edge = beside && beside.pin !== pin ? ` igx-grid__${part}--pinned-${pin === 'start' ? 'last' : 'first'}` : '';
    return (
      (pin ? ` igx-grid__${part}--pinned${pin === 'end' ? ' igx-grid__end' : ''}${edge}` : '') +
      (this.arrangement.hasLayouts ? ' igx-grid__in-layout' : '')
    );
  }

  /** A pinned cell is sticky. Its margin gives it its place, and its inset keeps it there. */
  #acrossStyle(slot: ColumnSlot<T>): Record<string, string> {
    const pin = this.pinOf(slot);
    const side = pin ?? 'start';
    const inset = `${pin === 'end' ? this.total - this.startOf(slot.trackEnd) : this.startOf(slot.track)}px`;
    const style = { 'inline-size': `${this.widthOf(slot)}px`, [`inset-inline-${side}`]: inset };
    return pin ? { ...style, [`margin-inline-${side}`]: inset } : style;
  }

  /** Headers under groups stand in a row of their own line; in a layout, all share one row. */
  #downStyle({ line, lineEnd }: ColumnSlot<T>, part: string): Record<string, string> {
    const { hasLayouts, lines } = this.arrangement;
    if (hasLayouts) {
      return {
        'block-size': `${(100 * (lineEnd - line)) / lines}%`,
        translate: `0 ${(100 * line) / (lineEnd - line)}%`,
      };
    }
    return part === 'th' && lineEnd - line > 1
      ? { 'block-size': `calc(${100 * (lineEnd - line)}% + var(--_growth, 0px))` }
      : {};
  }
}
