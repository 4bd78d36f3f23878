import { NgTemplateOutlet } from '@angular/common';
import {
  AfterContentChecked,
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  afterRenderEffect,
  booleanAttribute,
  computed,
  contentChildren,
  effect,
  inject,
  numberAttribute,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { CancelableEventArgs, ITabsResourceStrings } from 'kindling-ui/core';
import {
  GlyphComponent,
  TABS_STRINGS,
  handleKey,
  injectChoice,
  reactive,
  resolveStrings,
  whenFocusDrops,
} from 'kindling-ui/internal';
import { PopupButtonComponent } from 'kindling-ui/internal/popovers';
import { observeSizes } from 'kindling-ui/internal/sizes';
import { PARENT_TABS } from './tab-context';
import { IgxTabItemComponent } from './tab-item.component';
import { animateSwitch } from './tab-motion';
import { TabScroller } from './tab-scroller';
import { TabSelection } from './tab-selection';

type Tab = IgxTabItemComponent;

/** Where the headers stand in the bar. `justify` has them fill it. */
export const IgxTabsAlignment = { start: 'start', end: 'end', center: 'center', justify: 'justify' } as const;
export type IgxTabsAlignment = (typeof IgxTabsAlignment)[keyof typeof IgxTabsAlignment];

/** Another tab is about to be selected. A handler can cancel that. */
export interface ITabsSelectedIndexChangingEventArgs extends CancelableEventArgs {
  /** The tabs component that emits the event. */
  readonly owner: IgxTabsComponent;
  /** The tab that is being left, from 0. */
  readonly oldIndex: number;
  /** The tab that is about to be selected, from 0. */
  newIndex: number;
}

/** Tells that another tab is selected. */
export interface ITabsSelectedItemChangeEventArgs {
  /** The tabs component that emits the event. */
  readonly owner: IgxTabsComponent;
  /** The tab that was selected before, if any. */
  readonly oldItem: IgxTabItemComponent | null;
  /** The tab that is selected now, if any. */
  readonly newItem: IgxTabItemComponent | null;
}

/** A bar of tabs, which shows one panel at a time. */
@Component({
  selector: 'igx-tabs',
  imports: [GlyphComponent, NgTemplateOutlet, PopupButtonComponent],
  templateUrl: './tabs.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: PARENT_TABS, useExisting: IgxTabsComponent }],
  host: {
    class: 'igx-tabs',
    '[class]': '"igx-tabs--" + validAlignment()',
    '[class.igx-tabs--vertical]': 'orientation === "vertical"',
    '[class.igx-tabs--indicator-start]': 'indicatorPosition === "start"',
    '[attr.aria-label]': 'null',
  },
})
export class IgxTabsComponent implements AfterContentChecked {
  /** Where the headers stand in the bar. `justify` has them fill it. */
  @Input() tabAlignment: IgxTabsAlignment | (string & {}) = 'start';
  /** `fluid` is the same as the `justify` alignment. */
  @Input() headerSizing: 'contentfit' | 'fluid' = 'contentfit';
  /** With `manual`, arrows only move focus, and Enter or Space selects. */
  @Input() activation: 'auto' | 'manual' = 'auto';
  /** Whether the headers stand in a row or a column. */
  @Input() orientation: 'horizontal' | 'vertical' = 'horizontal';
  /** `end` is the edge toward the content. */
  @Input() indicatorPosition: 'start' | 'end' = 'end';
  /** What appears when the headers do not fit: scroll buttons, or a menu of those out of view. */
  @Input() overflow: 'scroll' | 'menu' = 'scroll';
  /** Changes tabs without motion. */
  @Input({ transform: booleanAttribute }) disableAnimation = false;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: ITabsResourceStrings | null | undefined;
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** The user or code is about to select another tab. A handler can cancel that. A binding does not emit it. */
  @Output() readonly selectedIndexChanging = new EventEmitter<ITabsSelectedIndexChangingEventArgs>();
  /** Emits the new index after every change, for `[(selectedIndex)]`. */
  @Output() readonly selectedIndexChange = new EventEmitter<number>();
  /** Emits the old and the new tab after every change. */
  @Output() readonly selectedItemChange = new EventEmitter<ITabsSelectedItemChangeEventArgs>();
  /** The same event as `selectedItemChange`. */
  @Output() readonly igcChange = this.selectedItemChange;

  /** @internal */
  readonly selection = new TabSelection();
  /** @internal */
  readonly tabStop = computed<Tab | undefined>(() =>
    [this.focusedTab(), this.selectedItem, ...this.tabs()].find(
      (tab): tab is Tab => !!tab && !tab.disabled && this.tabs().includes(tab),
    ),
  );

  protected readonly tabs = contentChildren(IgxTabItemComponent);
  protected readonly strings = resolveStrings(TABS_STRINGS, () => this.resourceStrings);
  protected readonly validAlignment = injectChoice('igx-tabs', 'tabAlignment', Object.values(IgxTabsAlignment), () =>
    this.headerSizing === 'fluid' ? 'justify' : this.tabAlignment,
  );
  protected readonly scroller = new TabScroller(
    () => this.list().nativeElement,
    () => this.orientation === 'vertical',
  );
  protected readonly hiddenTabs = signal<{ tab: Tab; text: string }[]>([]);

  private readonly list = viewChild.required<ElementRef<HTMLElement>>('list');
  private readonly focusedTab = signal<Tab | null>(null);
  private readonly destroyRef = inject(DestroyRef);
  private readonly app = inject(ApplicationRef);
  /** What the app was last told, or said itself. */
  #reported?: { index: number; item: Tab | null };
  #boundIndex?: number;
  #shown: Tab | null = null;

  constructor() {
    reactive(this);
    // A button in a panel may close its tab, or select another.
    whenFocusDrops('[role=tab], [role=tabpanel]', (_items, _place, host) => {
      const target = this.tabStop()?.headerElement ?? Object.assign(host, { tabIndex: -1 });
      target.focus({ preventScroll: true });
    });
    effect(() => {
      this.selection.requests();
    });
    afterRenderEffect(() => this.showSelection(this.selectedItem));
    afterRenderEffect((onCleanup) => onCleanup(this.watchHeaders(this.headers())));
  }

  /** The same as `tabAlignment`. */
  @Input()
  get alignment(): string {
    return this.tabAlignment;
  }

  set alignment(alignment: string) {
    this.tabAlignment = alignment;
  }

  /** All tabs, in their order. */
  get items(): readonly IgxTabItemComponent[] {
    return this.tabs();
  }

  /** The tab whose panel shows, or null. */
  get selectedItem(): IgxTabItemComponent | null {
    return this.selection.current();
  }

  /** -1 when none is selected. */
  get selectedIndex(): number {
    return this.tabs().indexOf(this.selectedItem as Tab);
  }
  set selectedIndex(index: number) {
    if (index in untracked(this.tabs)) {
      this.select(index);
    } else {
      this.selection.request(index);
    }
  }

  /** @internal Applied once the tabs of this check exist. */
  @Input({ alias: 'selectedIndex', transform: numberAttribute })
  set boundIndex(index: number) {
    this.#boundIndex = index;
    this.selection.request(index);
  }

  ngAfterContentChecked(): void {
    this.selection.reconcile(this.tabs());
    this.#reported ??= { index: this.selectedIndex, item: this.selectedItem };
    this.#reported.index = this.#boundIndex ?? this.#reported.index;
    this.#boundIndex = undefined;
    const hasChanged = this.#reported.index !== this.selectedIndex || this.#reported.item !== this.selectedItem;
    // Without tabs, a bound index waits for them.
    if (hasChanged && this.tabs().length > 0) {
      // Afterwards, because two-way bindings must not change while they are being checked.
      queueMicrotask(() => this.destroyRef.destroyed || this.report());
    }
  }

  /** Selects a tab by its index, `id`, `label` or item, unless it is disabled or `selectedIndexChanging` cancels. */
  select(target: number | string | IgxTabItemComponent): void {
    untracked(() => {
      const tabs = this.tabs();
      const newIndex = tabs.findIndex((tab, index) => [index, tab.id, tab.label, tab].includes(target));
      if (newIndex < 0 || tabs[newIndex].disabled || newIndex === this.selectedIndex) {
        return;
      }
      const args: ITabsSelectedIndexChangingEventArgs = {
        owner: this,
        oldIndex: this.selectedIndex,
        newIndex,
        cancel: false,
      };
      this.selectedIndexChanging.emit(args);
      if (!args.cancel && args.newIndex in tabs) {
        this.selection.set(tabs[args.newIndex], tabs);
        this.report();
      }
    });
  }

  protected step(direction: 1 | -1): void {
    this.scroller.step(this.headers(), direction);
  }

  protected listHiddenTabs(): void {
    const hidden = this.tabs().filter(({ headerElement }) => headerElement && !this.scroller.isInView(headerElement));
    const textOf = (header?: HTMLElement): string =>
      header?.ariaLabel || (header?.querySelector('.igx-tabs__label') ?? header)?.textContent || '';
    this.hiddenTabs.set(hidden.map((tab) => ({ tab, text: textOf(tab.headerElement) })));
  }

  protected pickFromMenu(tab: Tab): void {
    this.moveTo(tab, true);
  }

  protected onKeydown(event: KeyboardEvent): void {
    const focused = this.tabs().find((tab) => tab.headerElement === event.target);
    if (!focused) {
      return;
    }
    if (event.key === 'Tab' && this.#shown !== this.selectedItem) {
      // The key has come before the next render, and would take focus to the panel that is about to be hidden.
      this.app.tick();
    }
    const tabs = this.tabs().filter((tab) => !tab.disabled || tab === focused);
    const go = (index: number) => (): void => this.moveTo(tabs.at(index % tabs.length), this.activation !== 'manual');
    const [previous, next] = this.orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const choose = (): void => this.moveTo(focused, true);
    handleKey(event, {
      [previous]: go(tabs.indexOf(focused) - 1),
      [next]: go(tabs.indexOf(focused) + 1),
      Home: go(0),
      End: go(-1),
      Enter: choose,
      Space: choose,
    });
  }

  protected onFocusIn({ target }: Event): void {
    this.focusedTab.set(this.tabs().find((tab) => tab.headerElement?.contains(target as Node)) ?? null);
  }

  protected onFocusOut({ target }: Event): void {
    // Chrome also sends this for a header that is being removed, in the middle of rendering.
    queueMicrotask(
      () =>
        (target as Node).isConnected &&
        !this.list().nativeElement.matches(':focus-within') &&
        this.focusedTab.set(null),
    );
  }

  private moveTo(tab: Tab | undefined, selects: boolean): void {
    const header = tab?.headerElement;
    if (header && !tab.disabled) {
      header.focus({ preventScroll: true });
      this.scroller.reveal(header, true);
      if (selects) {
        // A click, so that a routerLink or the app's (click) on the header works by keyboard too.
        header.click();
      }
    }
  }

  private headers(): HTMLElement[] {
    return this.tabs().flatMap((tab) => tab.headerElement ?? []);
  }

  private report(): void {
    const { index: oldIndex, item: oldItem } = this.#reported ?? { index: -1, item: null };
    const { selectedIndex, selectedItem: newItem } = this;
    this.#reported = { index: selectedIndex, item: newItem };
    if (oldIndex !== selectedIndex) {
      this.selectedIndexChange.emit(selectedIndex);
    }
    if (oldItem !== newItem) {
      oldItem?.selectedChange.emit(false);
      newItem?.selectedChange.emit(true);
      this.selectedItemChange.emit({ owner: this, oldItem, newItem });
    }
  }

  private showSelection(tab: Tab | null): void {
    untracked(() => {
      const [from, to] = [this.#shown?.headerElement, tab?.headerElement];
      this.#shown = tab;
      if (from && to) {
        this.scroller.reveal(to, !this.disableAnimation);
        if (!this.disableAnimation) {
          const panel = to.closest('.igx-tabs')?.querySelector(':scope > * > [role=tabpanel]:not([hidden])') ?? null;
          animateSwitch(from, to, panel, this.orientation === 'vertical');
        }
      }
    });
  }

  private watchHeaders(headers: readonly HTMLElement[]): () => void {
    const list = this.list().nativeElement;
    const focused = untracked(this.focusedTab);
    if (focused && list.ownerDocument.activeElement === list.ownerDocument.body) {
      // The focused header was removed or moved.
      untracked(this.tabStop)?.headerElement?.focus({ preventScroll: true });
    }
    return observeSizes([list, ...headers], () => {
      this.scroller.measure();
      const selected = this.selectedItem?.headerElement;
      if (selected) {
        this.scroller.reveal(selected, false);
      }
    });
  }
}
