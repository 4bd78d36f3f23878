import { ItemRange, ScrollAxes, ScrollWatcher } from 'kindling-ui/internal';
import { observeSizes } from 'kindling-ui/internal/sizes';
import { ForAxis } from './for-axis';
import { ForContainerComponent } from './for-container.component';
import { ForSource } from './for-source';
import { ForViews } from './for-views';

/** Measuring can bring more items into range, which need measuring in turn. */
const MAX_PASSES = 12;

export interface ScrollerOwner {
  /** The range that should be rendered, or the one that is, may have changed. */
  rendered(wanted: ItemRange): void;
  runQuietly(work: () => void): void;
}

/** Renders an `igxFor`'s window of items, measures them, and follows scrolling. */
export class ForScroller<T> {
  source = new ForSource<T>([], 0, 0, null);
  horizontal = false;
  /** The rows' scroller, when this one is a row's columns. */
  host?: ForScroller<unknown>;
  private readonly ownAxis = new ForAxis();
  /** All rows share one axis for their columns, so that the columns line up. */
  private readonly guestAxis = new ForAxis();
  private readonly guests = new Set<ForScroller<unknown>>();
  private readonly axes: { -readonly [Name in keyof ScrollAxes]: ScrollAxes[Name] } = {};
  private watcher?: ScrollWatcher;
  private seen: ItemRange = { start: 0, end: 0 };
  private needsMeasuring = false;
  private goal?: () => void;
  private isRendering = false;

  constructor(
    readonly container: ForContainerComponent,
    private readonly views: ForViews<T>,
    private readonly owner: ScrollerOwner,
  ) {}

  get axis(): ForAxis {
    return this.host?.guestAxis ?? this.ownAxis;
  }

  get renderedRange(): ItemRange {
    return this.views.range;
  }

  /** Takes other records. When items came or went above the viewport, those in it stay put. */
  setSource(source: ForSource<T>, itemSize: number): void {
    const previous = this.source;
    this.source = source;
    if (this.axis.fits(source.count, itemSize)) {
      return;
    }
    const { start: first } = this.axis.virtualizer.range();
    const isLocal = source.length === source.count && previous.length === previous.count;
    const keys =
      this.axis.virtualizer.offset > 0 && isLocal
        ? this.views.keys.slice(Math.max(0, first - this.views.range.start))
        : [];
    const found = keys.length > 0 ? source.findAny(keys, [first, first + source.count - previous.count]) : undefined;
    this.axis.reset(
      source.count,
      itemSize,
      found && { index: found.index, distance: this.axis.distanceTo(first + found.place) },
    );
    this.seen = { start: 0, end: 0 };
  }

  /** Brings the views in line with the range. During change detection, Angular then checks them. */
  update(): boolean {
    const range = this.source.loaded(this.axis.range);
    const changed = this.views.show(this.source, range);
    this.place();
    this.needsMeasuring ||= changed;
    return changed;
  }

  /** Scrolls by `goal`, again after each measuring until it holds. While hidden, it waits. */
  pursue(goal: () => void): void {
    this.goal = goal;
    goal();
    (this.host ?? this).render();
  }

  afterRender(): void {
    if (this.needsMeasuring || this.axis.virtualizer.pending) {
      (this.host ?? this).render();
    }
  }

  /** Starts following the DOM, until the returned function is called. */
  connect(): () => void {
    const { scroller, origin, window } = this.container;
    const stops = [this.views.recycler.watch(window.nativeElement)];
    if (this.host) {
      const { guests } = this.host;
      guests.add(this as ForScroller<unknown>);
      stops.push(() => guests.delete(this as ForScroller<unknown>));
    } else {
      const watcher = (this.watcher = new ScrollWatcher(scroller, origin.nativeElement, this.axes, () =>
        this.render(),
      ));
      const onResize = (): void => {
        this.needsMeasuring = true;
        this.render();
        watcher.restore();
      };
      stops.push(() => watcher.destroy(), observeSizes([scroller, window.nativeElement], onResize));
    }
    return () => stops.forEach((stop) => stop());
  }

  private place(): void {
    this.container.place(
      this.axis.virtualizer,
      this.views.range.start,
      this.guests.size > 0 ? this.guestAxis.virtualizer : undefined,
    );
  }

  private render(): void {
    const { scroller } = this.container;
    if (!this.watcher || this.isRendering || scroller.getClientRects().length === 0) {
      return;
    }
    this.isRendering = true;
    try {
      this.owner.runQuietly(() => this.renderAxes(scroller));
    } finally {
      this.isRendering = false;
    }
    this.watcher.flush();
    for (const each of [this, ...this.guests]) {
      each.owner.rendered(each.axis.range);
    }
  }

  private renderAxes(scroller: HTMLElement): void {
    const guestVirtualizer = this.guests.size > 0 ? this.guestAxis.virtualizer : undefined;
    this.axes.x = this.horizontal ? this.axis.virtualizer : guestVirtualizer;
    this.axes.y = this.horizontal ? undefined : this.axis.virtualizer;
    this.axis.resize(this.horizontal ? scroller.clientWidth : scroller.clientHeight);
    if (guestVirtualizer) {
      this.guestAxis.resize(scroller.clientWidth);
      const guests = [...this.guests];
      guests.filter((guest, index) => index === 0 || guest.goal).forEach((guest) => guest.renderUntilStable());
      guests.forEach((guest) => guest.refresh());
      guests.forEach((guest) => (guest.needsMeasuring = false));
    }
    this.renderUntilStable();
  }

  private refresh(): void {
    if (this.update()) {
      this.views.detectChanges();
    }
  }

  private renderUntilStable(): void {
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      this.goal?.();
      this.refresh();
      if (!this.needsMeasuring) {
        break;
      }
      this.container.widenTable();
      const measured = this.container.measure(this.views.firstElements());
      this.needsMeasuring = this.axis.learn(this.views.range.start, measured, this.seen);
      this.seen = this.axis.virtualizer.range();
    }
    this.needsMeasuring = false;
    this.goal = undefined;
  }
}
