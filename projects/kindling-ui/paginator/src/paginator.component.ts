import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  EventEmitter,
  Injector,
  Input,
  NgZone,
  OnInit,
  Output,
  afterNextRender,
  computed,
  effect,
  inject,
  numberAttribute,
  signal,
  untracked,
} from '@angular/core';
import { CancelableEventArgs, IBaseEventArgs, IPaginatorResourceStrings } from 'kindling-ui/core';
import {
  PAGINATOR,
  PAGINATOR_SLOT,
  PAGINATOR_STRINGS,
  PaginatorPart,
  clamp,
  injectReporter,
  reactive,
  resolveStrings,
} from 'kindling-ui/internal';
import { IgxPageNavigationComponent, IgxPageSizeSelectorComponent } from './parts';

/** Tells that the page has turned. */
export interface IPageEventArgs extends IBaseEventArgs {
  /** The page before the turn, from 0. */
  previous: number;
  /** The page that is shown, from 0. */
  current: number;
}

/** The page is about to turn. A handler can cancel that. */
export interface IPageCancellableEventArgs extends IBaseEventArgs, CancelableEventArgs {
  /** The page that is shown, from 0. */
  current: number;
  /** The page that is about to be shown, from 0. */
  next: number;
}

/** Pages a grid that it stands in, or on its own whatever the app shows. */
@Component({
  selector: 'igx-paginator',
  imports: [IgxPageNavigationComponent, IgxPageSizeSelectorComponent],
  template:
    '<ng-content select="igx-paginator-content, [igxPaginatorContent]"><igx-page-size /><igx-page-nav /></ng-content>',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: PAGINATOR, useExisting: IgxPaginatorComponent }],
  host: { class: 'igx-paginator' },
})
export class IgxPaginatorComponent implements PaginatorPart, OnInit {
  /** The page sizes on offer. The current one is always among them. */
  @Input() selectOptions: readonly number[] | null | undefined = [5, 10, 15, 25, 50, 100, 500];
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: IPaginatorResourceStrings | null | undefined;
  /** Emits the new page, from 0, for `[(page)]`. */
  @Output() readonly pageChange = new EventEmitter<number>();
  /** Emits the new size of a page, for `[(perPage)]`. */
  @Output() readonly perPageChange = new EventEmitter<number>();
  /** The page is about to turn. A handler can cancel that. */
  @Output() readonly paging = new EventEmitter<IPageCancellableEventArgs>();
  /** Follows a turn of the page that was not cancelled. */
  @Output() readonly pagingDone = new EventEmitter<IPageEventArgs>();

  /** @internal */
  readonly strings = resolveStrings(PAGINATOR_STRINGS, () => this.resourceStrings);
  /** @internal */
  readonly counter = signal<((isFinal?: boolean) => number | undefined) | null>(null);

  /** @internal Like `totalPages`, but it does not make a grid finish what it is preparing. */
  readonly shownPages = computed(() => Math.ceil((this.counter()?.() ?? this.total()) / this.perPage));
  /** @internal With no records, which may be on their way, the page stands. */
  readonly currentPage = computed(() => clamp(this.wantedPage(), 0, (this.shownPages() || Infinity) - 1));

  private readonly wantedPage = signal(0);
  private readonly size = signal(15);
  private readonly total = signal(0);
  private readonly report = injectReporter('igx-paginator');
  private readonly injector = inject(Injector);
  private readonly slot = inject(PAGINATOR_SLOT, { optional: true });

  constructor() {
    reactive(this, ['selectOptions', 'resourceStrings']);
    inject(DestroyRef).onDestroy(() => this.slot?.(undefined));
    // When the page is gone, the app is told afterwards: its binding must not change while it is being checked.
    const zone = inject(NgZone);
    effect(() => {
      if (this.wantedPage() !== this.currentPage()) {
        untracked(() => afterNextRender(() => zone.run(() => this.goTo(this.page)), { injector: this.injector }));
      }
    });
  }

  /** From 0. */
  @Input({ transform: numberAttribute })
  get page(): number {
    return this.wantedPage() > 0 ? clamp(this.wantedPage(), 0, (this.totalPages || Infinity) - 1) : 0;
  }
  set page(page: number) {
    this.wantedPage.set(Math.trunc(page) || 0);
  }

  /** How many records a page has, which is 15 by default. It can be bound both ways. */
  @Input({ transform: numberAttribute })
  get perPage(): number {
    return this.size();
  }
  set perPage(perPage: number) {
    if (perPage >= 1) {
      this.size.set(Math.trunc(perPage));
    } else if (!Number.isNaN(perPage)) {
      this.report(`[perPage] is ${perPage}.`, 'Use a whole number from 1.');
    }
  }

  /** A grid that pages its own data supplies this. */
  @Input({ transform: numberAttribute })
  get totalRecords(): number {
    return this.counter()?.(true) ?? this.total();
  }
  set totalRecords(total: number) {
    this.total.set(total || 0);
  }

  /** How many pages the records fill. */
  get totalPages(): number {
    return Math.ceil(this.totalRecords / this.perPage);
  }

  /** Whether there is no page before this one. */
  get isFirstPage(): boolean {
    return this.page === 0;
  }

  /** Whether there is no page after this one. */
  get isLastPage(): boolean {
    return this.page >= this.totalPages - 1;
  }

  ngOnInit(): void {
    this.slot?.(this);
  }

  /** Turns to the next page, if there is one. */
  nextPage(): void {
    this.paginate(untracked(() => this.page) + 1);
  }

  /** Turns to the previous page, if there is one. */
  previousPage(): void {
    this.paginate(untracked(() => this.page) - 1);
  }

  /** Goes to a page that exists, with events. */
  paginate(next: number): void {
    untracked(() => {
      const current = next === 0 ? this.currentPage() : this.page;
      const args: IPageCancellableEventArgs = { current, next, cancel: false, owner: this };
      if (next === current || !(next === 0 || (next > 0 && next < this.totalPages))) {
        return;
      }
      this.paging.emit(args);
      if (!args.cancel) {
        this.goTo(next);
        this.pagingDone.emit({ previous: current, current: next, owner: this });
      }
    });
  }

  /** @internal The user's choice. The first record of the page stays visible. */
  resize(perPage: number): void {
    const first = this.page * this.perPage;
    this.perPage = perPage;
    this.perPageChange.emit(perPage);
    const previous = this.wantedPage();
    if (this.goTo(Math.floor(first / perPage))) {
      this.pagingDone.emit({ previous, current: this.page, owner: this });
    }
  }

  /** @internal A saved page, which may exist only once the records have come. */
  restore(page: number, perPage: number): void {
    if (perPage !== this.perPage) {
      this.perPage = perPage;
      this.perPageChange.emit(perPage);
    }
    this.goTo(page);
  }

  private goTo(page: number): boolean {
    const hasChanged = page !== this.wantedPage();
    if (hasChanged) {
      this.wantedPage.set(page);
      this.pageChange.emit(page);
    }
    return hasChanged;
  }
}
