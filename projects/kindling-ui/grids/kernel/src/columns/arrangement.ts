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
    const sideOf = ({ pinned, pinningPosition }: ColumnState<T>): PinSide =>
      pinned ? ((pinningPosition ?? defaultSide) === ColumnPinningPosition.End ? 'end' : 'start') : null;
    const most = (counts: number[]): number => counts.reduce((a, b) => Math.max(a, b), 1);
    this.#shown = new Set(leaves.filter((leaf) => leaf.isShown()));
    this.hasLayouts = roots.some((root) => root.columnLayout);
    // Hidden layouts count, so that hiding one does not change the height of rows.
    this.lines = most(leaves.map((leaf) => (this.hasLayouts && leaf.parent?.columnLayout ? areaOf(leaf).lineEnd : 1)));
    this.headerLines = this.hasLayouts ? this.lines : most([...this.#shown].map((leaf) => leaf.level + 1));
    const sides = roots.map(sideOf);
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
    if (!column.leaves().some((leaf) => this.#shown.has(leaf))) {
      return;
    }
    if (column.columnLayout) {
      this.#placeLayout(column, pin);
    } else if (!column.columnGroup) {
      const [index, track] = [this.cells.length, this.trackCount];
      const slotOver = (line: number, lineEnd: number): ColumnSlot<T>[] => [
        { column, index, span: 1, pin, track, trackEnd: track + 1, line, lineEnd },
      ];
      this.#addBlock(
        { owner: column, cells: slotOver(0, this.lines), pin, track, trackEnd: track + 1 },
        slotOver(line, this.headerLines),
      );
    } else {
      const [index, track, at] = [this.cells.length, this.trackCount, this.headers.length];
      column.members().forEach((member) => this.#place(member, line + 1, pin));
      const span = this.cells.length - index;
      // Over layouts there is no line for a group's header.
      if (!this.hasLayouts) {
        this.headers.splice(at, 0, {
          column,
          index,
          span,
          pin,
          track,
          trackEnd: this.trackCount,
          line,
          lineEnd: line + 1,
        });
      }
    }
  }

  #placeLayout(owner: ColumnState<T>, pin: PinSide): void {
    const first = this.trackCount;
    const cells = owner
      .leaves()
      .map((column) => ({ column, ...areaOf(column) }))
      .sort((a, b) => a.line - b.line || a.track - b.track)
      .map((area, offset) => ({
        ...area,
        track: first + area.track,
        trackEnd: first + area.trackEnd,
        index: this.cells.length + offset,
        span: 1,
        pin,
      }));
    this.#addBlock(
      { owner, cells, pin, track: first, trackEnd: Math.max(...cells.map(({ trackEnd }) => trackEnd)) },
      cells,
    );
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
