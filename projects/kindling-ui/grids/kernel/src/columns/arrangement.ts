import { ColumnPinningPosition } from 'kindling-ui/core';
import { ColumnState } from './column-state';
import { Area, areaOf } from './layout-areas';

export type PinSide = 'start' | 'end' | null;

/** A column's place. Tracks run across and lines down; without groups or layouts a column has one of each. */
export interface ColumnSlot<T> extends Area {
  readonly column: ColumnState<T>;
  /** The visible index of the column, or of a group's first. */
  readonly index: number;
  /** How many visible columns it covers. */
  readonly span: number;
  readonly pin: PinSide;
}

/** What is virtualized and selected as one: a layout, or else a single column. */
export interface Block<T> {
  readonly owner: ColumnState<T>;
  readonly cells: readonly ColumnSlot<T>[];
  readonly track: number;
  readonly trackEnd: number;
  readonly pin: PinSide;
}

export function pinSideOf<T>(column: ColumnState<T>, defaultSide: ColumnPinningPosition | undefined): PinSide {
  const { End } = ColumnPinningPosition;
  return column.pinned ? ((column.pinningPosition ?? defaultSide) === End ? 'end' : 'start') : null;
}

/** Where the visible columns stand, whatever their widths. */
export class Arrangement<T> {
  /** By visible index. */
  readonly cells: ColumnSlot<T>[] = [];
  /** Groups too, each before its columns. */
  readonly headers: ColumnSlot<T>[] = [];
  readonly blocks: Block<T>[] = [];
  /** The block of each track. */
  readonly blockAt: Block<T>[] = [];
  /** The headers, by column. */
  readonly slots: ReadonlyMap<ColumnState<T>, ColumnSlot<T>>;
  readonly hasLayouts: boolean;
  /** How many lines a record takes. */
  readonly lines: number;
  readonly headerLines: number;

  readonly #shown: ReadonlySet<ColumnState<T>>;

  constructor(roots: readonly ColumnState<T>[], defaultSide: ColumnPinningPosition | undefined) {
    const leaves = roots.flatMap((root) => root.leaves());
    const most = (counts: number[]): number => counts.reduce((a, b) => Math.max(a, b), 1);
    this.#shown = new Set(leaves.filter((leaf) => leaf.isShown()));
    this.hasLayouts = roots.some((root) => root.columnLayout);
    // Hidden layouts count, so that hiding one does not change the height of rows.
    this.lines = most(leaves.map((leaf) => (this.hasLayouts && leaf.parent?.columnLayout ? areaOf(leaf).lineEnd : 1)));
    this.headerLines = this.hasLayouts ? this.lines : most([...this.#shown].map((leaf) => leaf.level + 1));
    const sides = roots.map((root) => pinSideOf(root, defaultSide));
    for (const pin of ['start', null, 'end'] as const) {
      roots.forEach((root, at) => sides[at] === pin && this.#place(root, 0, pin));
    }
    this.slots = new Map(this.headers.map((slot) => [slot.column, slot]));
  }

  get trackCount(): number {
    return this.blockAt.length;
  }

  /** Like `slots`, but also for a multi-row layout, which has no header of its own. */
  extentOf(column: ColumnState<T>): ColumnSlot<T> | undefined {
    const block = column.columnLayout ? this.blocks.find(({ owner }) => owner === column) : undefined;
    return block
      ? { ...block.cells[0], column, span: block.cells.length, track: block.track, trackEnd: block.trackEnd }
      : this.slots.get(column);
  }

  blockOf(visibleIndex: number): Block<T> {
    return this.blockAt[this.cells[visibleIndex].track];
  }

  #place(column: ColumnState<T>, line: number, pin: PinSide): void {
    const index = this.cells.length;
    const track = this.trackCount;
    const slotTo = (line: number, lineEnd: number): ColumnSlot<T> => {
      const span = this.cells.length - index || 1;
      return { column, index, span, pin, track, trackEnd: Math.max(this.trackCount, track + 1), line, lineEnd };
    };
    if (this.#shown.has(column)) {
      const block = { owner: column, cells: [slotTo(0, this.lines)], pin, track, trackEnd: track + 1 };
      this.#addBlock(block, [slotTo(line, this.headerLines)]);
    } else if (column.columnLayout && column.leaves().some((leaf) => this.#shown.has(leaf))) {
      this.#placeLayout(column, pin);
    } else {
      const at = this.headers.length;
      column.members().forEach((member) => this.#place(member, line + 1, pin));
      // Over layouts there is no line for a group's header.
      if (this.cells.length > index && !this.hasLayouts) {
        this.headers.splice(at, 0, slotTo(line, line + 1));
      }
    }
  }

  #placeLayout(owner: ColumnState<T>, pin: PinSide): void {
    const [first, firstIndex] = [this.trackCount, this.cells.length];
    const cells = owner
      .leaves()
      .map((column) => ({ column, ...areaOf(column, first) }))
      .sort((a, b) => a.line - b.line || a.track - b.track)
      .map((area, offset) => ({ ...area, index: firstIndex + offset, span: 1, pin }));
    const trackEnd = Math.max(...cells.map((cell) => cell.trackEnd));
    this.#addBlock({ owner, cells, pin, track: first, trackEnd }, cells);
  }

  #addBlock(block: Block<T>, headers: readonly ColumnSlot<T>[]): void {
    this.headers.push(...headers);
    this.cells.push(...block.cells);
    this.blocks.push(block);
    while (this.blockAt.length < block.trackEnd) {
      this.blockAt.push(block);
    }
  }
}
