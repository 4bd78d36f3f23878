import { clamp } from 'kindling-ui/internal';
import type { IgxSplitterPaneComponent } from './splitter-pane.component';

type Pane = IgxSplitterPaneComponent;

/** One move of the bar between two panes. It changes no other pane. */
export class PaneResize {
  private readonly startSizes: readonly string[];
  private readonly startPixels: readonly number[];
  private readonly room: number;
  private readonly limits: readonly [least: number, most: number];

  constructor(
    private readonly panes: readonly Pane[],
    private readonly index: number,
    private readonly isVertical: boolean,
  ) {
    const splitter = panes[0].element.parentElement as HTMLElement;
    this.room = isVertical ? splitter.clientHeight : splitter.clientWidth;
    this.startSizes = panes.map(({ size }) => size);
    this.startPixels = panes.map((pane) => this.measure(pane));
    const [shrink, grow] = this.leewayOf(index);
    const [siblingShrink, siblingGrow] = this.leewayOf(index + 1);
    this.limits = [-Math.min(shrink, siblingGrow), Math.min(grow, siblingShrink)];
  }

  /** Puts the bar this many pixels from where it began, or as far as the panes' limits allow. */
  moveBy(pixels: number): void {
    const distance = clamp(pixels, ...this.limits);
    this.panes.forEach((pane, at) => {
      const change = at === this.index ? distance : at === this.index + 1 ? -distance : 0;
      const size = this.startPixels[at] + change;
      // A pane that had a share of the room keeps a share, so that it follows the window.
      const isFixed = /px$|^[\d.]+$/.test(this.startSizes[at]);
      if (!pane.collapsed && (at === this.index || at === this.index + 1 || pane.size === 'auto')) {
        pane.size = isFixed ? `${Math.round(size)}px` : `${Number(((100 * size) / this.room).toFixed(3))}%`;
      }
    });
  }

  undo(): void {
    this.panes.forEach((pane, at) => (pane.size = this.startSizes[at]));
  }

  announce(): void {
    this.panes.forEach((pane, at) => pane.size !== this.startSizes[at] && pane.sizeChange.emit(pane.size));
  }

  private measure({ element }: Pane): number {
    const { height, width } = getComputedStyle(element);
    return parseFloat(this.isVertical ? height : width) || 0;
  }

  /** The browser works it out, since a length such as `calc(50% - 2rem)` depends on the room. It is 0 for `none`. */
  private toPixels(length: string): number {
    const page = this.panes[0].element.ownerDocument;
    const ruler = page.body.appendChild(page.createElement('div'));
    const mark = ruler.appendChild(page.createElement('div'));
    Object.assign(ruler.style, { position: 'fixed', height: `${this.room}px` });
    mark.style.height = length;
    const pixels = parseFloat(getComputedStyle(mark).height);
    ruler.remove();
    return pixels;
  }

  /** How far a pane can shrink, and how far it can grow. */
  private leewayOf(at: number): [number, number] {
    const style = getComputedStyle(this.panes[at].element);
    const [min, max] = this.isVertical ? [style.minHeight, style.maxHeight] : [style.minWidth, style.maxWidth];
    const size = this.startPixels[at];
    const [least, most] = [this.toPixels(min) || 0, this.toPixels(max) || Infinity];
    return [Math.max(0, size - least), Math.max(0, most - size)];
  }
}
