import { untracked } from '@angular/core';
import { Length, fill } from 'kindling-ui/internal';
import { ColumnSlot } from '../columns/arrangement';
import { ColumnState } from '../columns/column-state';
import { Limits, limitsOf, within } from '../columns/column-widths';
import { Needs } from '../host/needs';
import { Placed } from '../viewport/column-geometry';

/** For a column without a `minWidth`: enough to find its edge again. */
const LEAST_WIDTH = 56;
const KEY_STEP = 10;

function isPercentage(width: Length | null | undefined): boolean {
  return String(width).trim().endsWith('%');
}

/** Changes the widths of columns. Dragging, keys and auto-sizing all go through `resize`, and so share its limits. */
export class GridResizer<T> {
  /** The `auto` columns that were measured, and whether there were rows then. */
  readonly #fitted = new WeakMap<ColumnState<T>, boolean>();

  constructor(private readonly needs: Needs<T, 'settings' | 'outputs' | 'host' | 'cols' | 'rows' | 'viewport'>) {}

  step(column: ColumnState<T>, direction: 1 | -1): void {
    const slot = this.slotOf(column);
    if (slot && column.resizable) {
      this.resize(slot, this.needs.viewport.geometry().widthOf(slot) + direction * KEY_STEP);
    }
  }

  autosize(column: ColumnState<T>, byHeaderOnly = false): void {
    untracked(() => {
      for (const slot of column.leaves().flatMap((leaf) => this.slotOf(leaf) ?? [])) {
        const [width] = this.needs.viewport.view?.contentWidths([slot], byHeaderOnly) ?? [];
        if (width) {
          this.resize(slot, width);
        }
      }
    });
  }

  /** Measures each `auto` column when it first shows, and once more when the first rows arrive. */
  fitAutoColumns(rendered: readonly Placed<T>[]): void {
    const { settings, rows, viewport } = this.needs;
    const hasRows = rows.list().body > 0;
    const isDue = ({ column }: ColumnSlot<T>): boolean =>
      (column.width || settings.columnWidth) === 'auto' &&
      !this.#fitted.get(column) &&
      this.#fitted.get(column) !== hasRows;
    const due = rendered.map(({ slot }) => slot).filter(isDue);
    const widths = due.length > 0 ? viewport.view?.contentWidths(due) : undefined;
    widths?.forEach((width, at) => {
      if (width) {
        this.#fitted.set(due[at].column, hasRows);
        due[at].column.settledWidth.set(Math.max(width, LEAST_WIDTH));
      }
    });
  }

  slotOf(column: ColumnState<T>): ColumnSlot<T> | undefined {
    return this.needs.cols.arrangement().cells[column.visibleIndex];
  }

  /** How far a column can go before it, or one that shares a track with it, meets a limit. */
  limits(slot: ColumnSlot<T>): Limits {
    const geometry = this.needs.viewport.geometry();
    const width = geometry.widthOf(slot);
    let [min, max] = [0, Infinity];
    for (const other of this.needs.cols.arrangement().blockOf(slot.index).cells) {
      const shared = Math.min(slot.trackEnd, other.trackEnd) - Math.max(slot.track, other.track);
      if (shared > 0) {
        const own = limitsOf(other.column, geometry.available);
        const now = geometry.widthOf(other);
        const leverage = (slot.trackEnd - slot.track) / shared;
        min = Math.max(min, width + ((own.min || Math.min(LEAST_WIDTH, now)) - now) * leverage);
        max = Math.min(max, width + (own.max - now) * leverage);
      }
    }
    return { min, max };
  }

  resize(slot: ColumnSlot<T>, wanted: number): void {
    const { outputs, host, viewport } = this.needs;
    const { column } = slot;
    const geometry = viewport.geometry();
    const before = geometry.widthOf(slot);
    const width = Math.round(within(this.limits(slot), wanted));
    if (width === before) {
      return;
    }
    const prevWidth = isPercentage(column.width) ? String(column.width) : `${before}px`;
    host.hooks.beforeRearrange.run();
    this.#holdColumnsBefore(slot);
    this.#spread(slot, width - before);
    host.announcement.set(fill(host.strings().igx_grid_column_resized, column.title(), width));
    outputs.columnResized.emit({ column: column.handle, prevWidth, newWidth: String(column.width), owner: host.owner });
  }

  /** Otherwise columns that share the free room would give way, and the edge would not land where it was dropped. */
  #holdColumnsBefore({ track, pin }: ColumnSlot<T>): void {
    const geometry = this.needs.viewport.geometry();
    for (const cell of pin === 'end' ? [] : this.needs.cols.arrangement().cells) {
      if (cell.trackEnd <= track && !cell.column.width) {
        cell.column.settledWidth.set(geometry.widthOf(cell));
      }
    }
  }

  /** Shares a change among a column's tracks, and gives each column of the block its new width. */
  #spread(slot: ColumnSlot<T>, change: number): void {
    const geometry = this.needs.viewport.geometry();
    const block = this.needs.cols.arrangement().blockOf(slot.index);
    const tracks = Array.from({ length: block.trackEnd - block.track }, (_, offset) => {
      const track = block.track + offset;
      const isSpanned = track >= slot.track && track < slot.trackEnd;
      return geometry.widthOf({ track, trackEnd: track + 1 }) + (isSpanned ? change / (slot.trackEnd - slot.track) : 0);
    });
    const asLength = (pixels: number, relative: boolean): string =>
      relative && geometry.available > 0
        ? `${Number(((100 * pixels) / geometry.available).toFixed(4))}%`
        : `${Math.round(pixels * 100) / 100}px`;
    const isRelative = block.cells.some(({ column }) => isPercentage(column.width));
    for (const { column, track, trackEnd } of block.cells) {
      const pixels = tracks.slice(track - block.track, trackEnd - block.track).reduce((sum, each) => sum + each);
      const width = asLength(pixels, isPercentage(column.width));
      if (width !== column.width) {
        column.width = width;
        column.widthChange.emit(width);
      }
    }
    block.owner.resizedTracks?.set(tracks.map((pixels) => asLength(pixels, isRelative)));
  }
}
