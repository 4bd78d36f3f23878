import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Renderer2,
  RendererStyleFlags2,
  ViewChild,
  ViewContainerRef,
  inject,
} from '@angular/core';
import { Virtualizer, isRtl } from 'kindling-ui/internal';

type Styles = Record<string, string | null>;

/**
 * The elements around an `igxFor`'s items: a scroller, a canvas as large as all items, and a window with the rendered ones.
 * They are styled from here, so that scrolling needs no change detection and works without a theme.
 */
@Component({
  selector: 'igx-display-container',
  template: '<div #canvas><div #origin></div><div #window><ng-container #outlet /></div></div>',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-display-container' },
})
export class ForContainerComponent {
  @ViewChild('outlet', { static: true, read: ViewContainerRef }) outlet!: ViewContainerRef;
  @ViewChild('origin', { static: true }) origin!: ElementRef<HTMLElement>;
  @ViewChild('window', { static: true }) window!: ElementRef<HTMLElement>;
  @ViewChild('canvas', { static: true }) private canvas!: ElementRef<HTMLElement>;

  readonly scroller = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly renderer = inject(Renderer2);
  private readonly written = new Map<HTMLElement, Styles>();
  private horizontal = false;
  private widest = 0;

  /** A guest is a row's columns, which the rows' own scroller moves. */
  arrange(horizontal: boolean, size: string | null, isGuest: boolean): void {
    this.horizontal = horizontal;
    const scrolls = {
      'overflow-x': 'auto',
      'overflow-y': horizontal ? 'hidden' : 'auto',
      'overflow-anchor': 'none',
      contain: 'inline-size',
    };
    this.style(this.scroller, {
      display: 'block',
      flex: '1 1 auto',
      'block-size': horizontal ? '100%' : (size ?? '100%'),
      // In a parent without a height, 100% would grow to show every item.
      'max-block-size': horizontal ? null : (size ?? '100vh'),
      'inline-size': horizontal && !isGuest ? size : null,
      'max-inline-size': horizontal && !isGuest ? size : null,
      ...(isGuest ? {} : scrolls),
    });
    this.style(this.canvas.nativeElement, {
      position: 'relative',
      display: 'flow-root',
      'overflow-x': horizontal ? 'clip' : null,
      'overflow-y': horizontal ? null : 'clip',
    });
    this.style(this.origin.nativeElement, { position: 'absolute', 'inline-size': '1px', 'block-size': '1px' });
    this.style(this.window.nativeElement, {
      display: horizontal ? 'flex' : 'flow-root',
      position: horizontal ? 'relative' : 'absolute',
      'inline-size': horizontal ? 'max-content' : '100%',
      'block-size': horizontal ? '100%' : null,
    });
  }

  /** Puts the window where item `start` belongs. `cross` is the axis of the rows' columns. */
  place(virtualizer: Virtualizer, start: number, cross?: Virtualizer): void {
    const size = `${virtualizer.canvasSize}px`;
    const position = `${virtualizer.positionOf(start)}px`;
    this.style(this.canvas.nativeElement, {
      'block-size': this.horizontal ? '100%' : size,
      'inline-size': this.horizontal ? size : cross ? `${cross.canvasSize}px` : null,
    });
    this.style(this.window.nativeElement, {
      'inset-block-start': this.horizontal ? null : position,
      'inset-inline-start': this.horizontal ? position : null,
    });
  }

  /** A table is only as wide as its content, and the rendered items stand outside the flow. */
  widenTable(): void {
    const { scroller, window } = this;
    // Rows with virtual columns scroll sideways instead.
    if (!this.horizontal && scroller.matches('table > *, tbody > *') && !scroller.querySelector(scroller.localName)) {
      this.style(window.nativeElement, { 'inline-size': 'max-content' });
      this.widest = Math.max(this.widest, window.nativeElement.offsetWidth + 1);
      this.style(window.nativeElement, { 'inline-size': '100%' });
      this.style(scroller, { 'contain-intrinsic-inline-size': `${this.widest}px` });
    }
  }

  /** The room each item takes, margins included: from its first element to the next item's. */
  measure(firstElements: readonly (Element | undefined)[]): number[] {
    const window = this.window.nativeElement;
    const box = window.getBoundingClientRect();
    const [extent, layoutExtent] = this.horizontal
      ? [box.width, window.offsetWidth]
      : [box.height, window.offsetHeight];
    // Client rectangles grow and shrink with a transform or zoom further up.
    const scale = Math.abs(extent - layoutExtent) < 1 ? 1 : extent / layoutExtent;
    const side = this.horizontal ? (isRtl(window) ? 'right' : 'left') : 'top';
    const sizes = new Array<number>(firstElements.length);
    for (let index = sizes.length - 1, next = extent; index >= 0; index--) {
      const rect = index > 0 ? firstElements[index]?.getClientRects()[0] : box;
      const start = rect ? Math.abs(rect[side] - box[side]) : next;
      sizes[index] = (next - start) / scale;
      next = start;
    }
    return sizes;
  }

  private style(element: HTMLElement, styles: Styles): void {
    const written = this.written.get(element) ?? {};
    this.written.set(element, written);
    for (const [name, value] of Object.entries(styles)) {
      if (value !== (written[name] ?? null)) {
        written[name] = value;
        this.renderer.setStyle(element, name, value ?? '', RendererStyleFlags2.DashCase);
      }
    }
  }
}
