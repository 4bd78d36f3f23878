import {
  ChangeDetectorRef,
  DestroyRef,
  Directive,
  DoCheck,
  EventEmitter,
  Input,
  NgZone,
  OnChanges,
  Output,
  Renderer2,
  SimpleChanges,
  TemplateRef,
  TrackByFunction,
  ViewContainerRef,
  afterEveryRender,
  afterNextRender,
  booleanAttribute,
  computed,
  effect,
  inject,
  untracked,
} from '@angular/core';
import {
  ItemCollection,
  ItemRange,
  Length,
  Untyped,
  VirtualList,
  injectQuietRunner,
  injectReporter,
  reactive,
  toCssLength,
  toPixels,
} from 'kindling-ui/internal';
import { ForContainerComponent } from './for-container.component';
import { ForScroller } from './for-scroller';
import { ForSource } from './for-source';
import { ForViews } from './for-views';
import { IForOfState, IgxForOfContext } from './types';

/** What the first render assumes when the container's size is not given in pixels. */
const ESTIMATED_VIEWPORT = 600;
const NO_RECORDS: readonly never[] = [];

/** Repeats a template like `@for`, but renders only the items in view. */
@Directive({ selector: '[igxFor]', exportAs: 'igxFor' })
export class IgxForOfDirective<T = Untyped> implements OnChanges, DoCheck {
  /** The records to repeat the template for. */
  @Input() igxForOf: readonly T[] | null | undefined;
  /** The records, for the short form `*igxFor="records"`. */
  @Input() igxFor: readonly T[] | '' | null | undefined;
  /** `vertical` or `horizontal`. */
  @Input() igxForScrollOrientation: string | null | undefined = 'vertical';
  /** The height, or the width when horizontal. Without one, it fills its parent. */
  @Input() igxForContainerSize: Length | null | undefined;
  /** The usual size of an item. Items are measured all the same. */
  @Input() igxForItemSize: Length | null | undefined;
  /** Bind it on a horizontal `igxFor` inside a vertical one, and all rows scroll sideways together. */
  @Input() igxForScrollContainer: unknown;
  /** Identifies records. It is needed when equal values repeat. */
  @Input() igxForTrackBy: TrackByFunction<T> | null | undefined;
  /** Set it to false when the template holds components that read their inputs only once. */
  @Input({ transform: booleanAttribute }) igxForRecycle = true;
  /** Says that the records are a chunk of remote data, even before `totalItemCount` is known. */
  @Input({ transform: booleanAttribute }) igxForRemote = false;
  /** For remote data, how many records there are. `igxForOf` is then the chunk that was last asked for. */
  @Input('igxForTotalItemCount') totalItemCount: number | null | undefined;
  /** Other items are needed: the time to fetch remote ones. */
  @Output() readonly chunkPreload = new EventEmitter<IForOfState>();
  /** Other items were rendered. */
  @Output() readonly chunkLoad = new EventEmitter<IForOfState>();

  /** Angular's change detector, for igx code that calls it. */
  readonly cdr = inject(ChangeDetectorRef);

  private readonly report = injectReporter('igxFor');
  private readonly zone = inject(NgZone);
  private readonly outer = inject<IgxForOfDirective<unknown>>(IgxForOfDirective, { optional: true, skipSelf: true });
  private readonly collection = inject(ItemCollection, { optional: true });
  private readonly container = inject(ViewContainerRef).createComponent(ForContainerComponent).instance;
  private readonly list = this.asVirtualList();
  private readonly views = new ForViews<T>(this.container.outlet, inject(TemplateRef), this.collection && this.list);
  private readonly scroller = new ForScroller(this.container, this.views, {
    runQuietly: injectQuietRunner(),
    rendered: (wanted) => this.onRendered(wanted),
  });
  private readonly records = computed(() => {
    const given = this.igxForOf ?? (this.igxFor || NO_RECORDS);
    if (!Array.isArray(given)) {
      this.report('its data is not an array.', 'Unwrap an Observable or Promise with the async pipe.');
    }
    return { list: (Array.isArray(given) ? given : NO_RECORDS) as readonly T[] };
  });
  #applied?: object;
  #state: IForOfState = { startIndex: 0, chunkSize: 0 };
  #loaded = '0 0';

  constructor() {
    reactive(this);
    const { collection, container, scroller } = this;
    const destroyRef = inject(DestroyRef);
    // A list or drop-down handles the keyboard itself. Otherwise the scroller must be reachable.
    if (collection) {
      collection.virtual.set(this.list);
      destroyRef.onDestroy(() => collection.virtual.set(undefined));
    } else if (!this.outer) {
      inject(Renderer2).setAttribute(container.scroller, 'tabindex', '0');
    }
    destroyRef.onDestroy(() => this.views.recycler.destroy());
    effect(() => this.check());
    afterNextRender({ write: () => destroyRef.onDestroy(scroller.connect()) });
    afterEveryRender(() => scroller.afterRender());
  }

  /** The range that is rendered or, for remote data, needed. */
  get state(): IForOfState {
    return { ...this.#state };
  }

  /** Pixels from the start of the content. */
  get scrollPosition(): number {
    return this.scroller.axis.virtualizer.offset;
  }
  set scrollPosition(offset: number) {
    untracked(() => {
      this.check();
      const { axis } = this.scroller;
      const index = Math.max(0, axis.virtualizer.sizes.indexAt(offset));
      const within = offset - axis.virtualizer.sizes.offsetOf(index);
      this.scroller.pursue(() => axis.virtualizer.scrollTo(axis.virtualizer.sizes.offsetOf(index) + within));
    });
  }

  static ngTemplateContextGuard<T>(
    _directive: IgxForOfDirective<T>,
    _context: unknown,
  ): _context is IgxForOfContext<T> {
    return true;
  }

  ngOnChanges(changes: SimpleChanges): void {
    // What matters is that it is bound: a view child, as apps pass, is still undefined on the first check.
    if (changes['igxForScrollContainer']?.firstChange) {
      this.scroller.host = this.outer?.scroller;
    }
  }

  ngDoCheck(): void {
    this.check();
  }

  /** Scrolls as little as it takes to show an item or, with `start`, puts it first. */
  scrollTo(index: number, align: 'nearest' | 'start' = 'nearest'): void {
    untracked(() => {
      this.check();
      this.scroller.pursue(this.scroller.axis.goalFor(index, align));
    });
  }

  /** Scrolls forward by one item. */
  scrollNext(): void {
    this.scrollTo(this.indexAt(1) + 1, 'start');
  }

  /** Scrolls back by one item. */
  scrollPrev(): void {
    this.scrollTo(this.indexAt(-1), 'start');
  }

  /** Scrolls forward by the size of the viewport. */
  scrollNextPage(): void {
    this.scrollPosition += this.scroller.axis.virtualizer.viewport;
  }

  /** Scrolls back by the size of the viewport. */
  scrollPrevPage(): void {
    this.scrollPosition -= this.scroller.axis.virtualizer.viewport;
  }

  private indexAt(distance: number): number {
    return this.scroller.axis.virtualizer.sizes.indexAt(this.scrollPosition + distance);
  }

  /** Catches up with the inputs, and with changes made to the array in place. */
  private check(): void {
    const { scroller, igxForTrackBy: trackBy, igxForContainerSize: size, totalItemCount: total } = this;
    const records = this.records();
    const { list } = records;
    const isRemote = this.igxForRemote || total != null;
    const chunkStart = records === this.#applied ? scroller.source.start : this.#state.startIndex;
    const source = new ForSource(list, isRemote ? chunkStart : 0, total ?? list.length, trackBy);
    const { igxForScrollOrientation: orientation, igxForItemSize: itemSize, igxForRecycle: recycle } = this;
    this.#applied = records;
    untracked(() => {
      if (orientation && orientation !== 'vertical' && orientation !== 'horizontal') {
        this.report(`"${orientation}" is no orientation.`, 'Use vertical or horizontal.');
      }
      scroller.horizontal = orientation === 'horizontal';
      this.views.recycler.reuses = recycle;
      this.container.arrange(scroller.horizontal, toCssLength(size), !!scroller.host);
      if (!scroller.axis.virtualizer.viewport) {
        scroller.axis.resize(toPixels(size) || ESTIMATED_VIEWPORT);
      }
      scroller.setSource(source.equals(scroller.source) ? scroller.source : source, toPixels(itemSize));
      scroller.update();
    });
  }

  private onRendered({ start, end }: ItemRange): void {
    if (start !== this.#state.startIndex || end - start !== this.#state.chunkSize) {
      this.#state = { startIndex: start, chunkSize: end - start };
      this.emit(this.chunkPreload);
    }
    const loaded = this.scroller.renderedRange;
    if (`${loaded.start} ${loaded.end}` !== this.#loaded) {
      this.#loaded = `${loaded.start} ${loaded.end}`;
      this.emit(this.chunkLoad);
    }
  }

  /** Entering the zone checks the whole app, so it is done only for a listener. */
  private emit(output: EventEmitter<IForOfState>): void {
    if (output.observed) {
      this.zone.run(() => output.emit(this.state));
    }
  }

  private asVirtualList(): VirtualList {
    const source = (): ForSource<T> => this.scroller.source;
    const count = (): number => this.totalItemCount ?? this.records().list.length;
    return {
      get count() {
        return count();
      },
      recordAt: (index) => source().recordAt(index),
      keyAt: (index) => source().keyAt(index),
      scrollTo: (index) => this.scrollTo(index),
    };
  }
}
