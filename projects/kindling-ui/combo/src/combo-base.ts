import {
  DestroyRef,
  Directive,
  EventEmitter,
  Input,
  LOCALE_ID,
  Output,
  TemplateRef,
  afterNextRender,
  booleanAttribute,
  computed,
  contentChild,
  effect,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { IComboResourceStrings, OverlaySettings, SearchChoices, SortingDirection } from 'kindling-ui/core';
import { IForOfState } from 'kindling-ui/directives';
import {
  COMBO_STRINGS,
  KeyMap,
  Length,
  Untyped,
  clamp,
  handleKey,
  injectReporter,
  resolveStrings,
  toCssLength,
} from 'kindling-ui/internal';
import { PopupField } from 'kindling-ui/internal/popup-field';
import { holdKeys, searchOf } from 'kindling-ui/internal/searching';
import { AddRow, ComboItems, GroupRow, ItemSettings } from './combo-items';
import { ComboListComponent, ComboListView } from './combo-list.component';
import { ComboSearch } from './combo-search';
import { ComboSelection } from './combo-selection';
import {
  IgxComboAddItemDirective,
  IgxComboClearIconDirective,
  IgxComboEmptyDirective,
  IgxComboFooterDirective,
  IgxComboHeaderDirective,
  IgxComboHeaderItemDirective,
  IgxComboItemDirective,
  IgxComboToggleIconDirective,
} from './templates';
import { IComboFilteringOptions, IComboItemAdditionEvent, IComboSearchInputEventArgs } from './types';

const PAGE_ROWS = 10;

/** Where the user has put the keyboard. It follows its row when the data changes. */
interface Highlight {
  readonly index: number;
  /** Undefined for a remote row that has not arrived. */
  readonly row: unknown;
  /** The chunk that was showing, if it was still that of an earlier search. */
  readonly staleChunk?: unknown;
}

/** What the two combos share: the data, the search, and the row that the keyboard is on. */
@Directive({
  host: {
    class: 'igx-combo',
    '[class.igx-combo--open]': '!collapsed',
    '[style.inline-size]': 'toCssLength(width)',
    '(mousedown)': 'onMouseDown($event)',
    '(focusin)': 'prepareSoon()',
    '(click)': 'onClick($event)',
  },
})
export abstract class ComboBase extends PopupField {
  /** The items: objects, strings or numbers. The combo never changes the array. */
  @Input() data: readonly Untyped[] | null | undefined;
  /** In place of `data`: searches a server as the user types, and gets the items for the keys of the value. */
  @Input() searchChoices: SearchChoices | null | undefined;
  /** The field that the value is made of. Without one, the value is made of the items. */
  @Input() valueKey: string | null | undefined;
  /** The field to show. By default, `valueKey`. */
  @Input() displayKey: string | null | undefined;
  /** The field to group the items by. */
  @Input() groupKey: string | null | undefined;
  /** The order of the groups. `None` keeps the order of the data. */
  @Input() groupSortingDirection: SortingDirection = SortingDirection.Asc;
  /** Lets the user add the typed text as an item. */
  @Input({ transform: booleanAttribute }) allowCustomValues = false;
  /**
   * Turns the combo's own filtering off, for an app that searches by itself. An `igx-combo` then has a search box only
   * with `allowCustomValues` or a listener on `searchInputUpdate`.
   */
  @Input({ transform: booleanAttribute }) disableFiltering = false;
  /** Removes the clear button. In a closed `igx-combo`, Backspace and Delete then clear nothing either. */
  @Input({ transform: booleanAttribute }) disableClear = false;
  /** Whether the search heeds case, and which field it reads. */
  @Input() filteringOptions: IComboFilteringOptions | null | undefined;
  /** Replaces the search. It gets the items, the text and the options, and returns the matches. */
  @Input() filterFunction: ItemSettings['filterFunction'];
  /**
   * For remote data, how many items there are. `data` is then the chunk that `dataPreLoad` last asked for, and the
   * search is left to the app.
   */
  @Input() totalItemCount: number | null | undefined;
  /** The width of the field, in pixels or as CSS. */
  @Input() width: Length | null | undefined;
  /** The width of the list, in pixels or as CSS. By default it is the field's. */
  @Input() itemsWidth: Length | null | undefined;
  /** The height from which the list scrolls, in pixels or as CSS. It is 320px by default. */
  @Input() itemsMaxHeight: Length | null | undefined;
  /** The height of one item, in pixels or as CSS. */
  @Input() itemHeight: Length | null | undefined;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: IComboResourceStrings | null | undefined;
  /** The user changed the search text. Cancelling it stops the combo's own filtering. */
  @Output() readonly searchInputUpdate = new EventEmitter<IComboSearchInputEventArgs>();
  /** A custom value is about to be added. A handler may cancel it, or change `addedItem`. */
  @Output() readonly addition = new EventEmitter<IComboItemAdditionEvent>();
  /** Asks for the range of a remote list that is coming into view. Assign that range to `data`. */
  @Output() readonly dataPreLoad = new EventEmitter<IForOfState>();

  protected readonly toCssLength = toCssLength;
  protected readonly strings = resolveStrings(COMBO_STRINGS, () => this.resourceStrings);
  protected readonly report = injectReporter(this.element.localName);
  protected readonly searchText = signal('');
  /** The row that the user has moved to since the last keystroke of the search. */
  protected readonly movedTo = signal<Highlight | null>(null);
  private readonly isSearchCancelled = signal(false);
  private readonly list = viewChild(ComboListComponent);

  protected readonly server: ComboSearch = new ComboSearch({
    search: computed(
      () => this.searchChoices && searchOf({ injector: this.injector, strings: this.strings }, this.searchChoices),
    ),
    text: () => (this.collapsed ? null : this.searchText().trim()),
    keys: () => (this.valueKey ? this.values() : []),
    keyOf: (item) => this.items.keyReader()(item),
  });
  protected readonly items: ComboItems = new ComboItems(
    this,
    {
      data: () => this.validData(),
      search: () => (this.collapsed ? '' : this.searchText()),
      isAnswer: () => (this.searchChoices ? !this.server.isWaiting() && !this.server.hasFailed() : undefined),
      filters: () =>
        !this.disableFiltering && !this.searchChoices && this.totalItemCount == null && !this.isSearchCancelled(),
      isChunk: () => this.remoteCount() !== null,
    },
    inject(LOCALE_ID),
  );
  protected readonly selected: ComboSelection = new ComboSelection(
    this.items,
    () => this.values(),
    () => !!this.valueKey,
    (key) => this.server.itemFor(key),
  );
  protected readonly activeIndex = computed(() => {
    const highlight = this.movedTo();
    return highlight ? this.locate(highlight) : this.items.suggestedIndex();
  });

  protected readonly toggleIcon = contentChild(IgxComboToggleIconDirective, { read: TemplateRef });
  protected readonly clearIcon = contentChild(IgxComboClearIconDirective, { read: TemplateRef });
  private readonly itemTemplate = contentChild(IgxComboItemDirective, { read: TemplateRef });
  private readonly titleTemplate = contentChild(IgxComboHeaderItemDirective, { read: TemplateRef });
  private readonly addTemplate = contentChild(IgxComboAddItemDirective, { read: TemplateRef });
  private readonly emptyTemplate = contentChild(IgxComboEmptyDirective, { read: TemplateRef });
  private readonly headerTemplate = contentChild(IgxComboHeaderDirective, { read: TemplateRef });
  private readonly footerTemplate = contentChild(IgxComboFooterDirective, { read: TemplateRef });

  protected readonly listView = computed((): ComboListView => ({
    id: this.id,
    items: this.items,
    settings: this,
    isMultiple: this.isMultiple(),
    activeIndex: this.activeIndex(),
    remoteCount: this.remoteCount(),
    search: this.server,
    itemHeight: this.itemHeight,
    maxHeight: this.itemsMaxHeight,
    label: this.ariaLabel ?? this.placeholder,
    labelId: this.labelId,
    strings: this.strings(),
    templates: {
      item: this.itemTemplate(),
      title: this.titleTemplate(),
      add: this.addTemplate(),
      empty: this.emptyTemplate(),
      header: this.headerTemplate(),
      footer: this.footerTemplate(),
    },
    isSelected: (item) => this.selected.has(item),
  }));

  #dataAtSearch: unknown;
  #preparation?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    inject(DestroyRef).onDestroy(() => clearTimeout(this.#preparation));
    effect(() => {
      if (this.movedTo() && this.activeIndex() >= 0 && this.activeIndex() !== this.movedTo()?.index) {
        untracked(() => this.revealAfterRender());
      }
    });
  }

  /** The items that the search has left. */
  get filteredData(): Untyped[] {
    return [...this.items.filtered()];
  }

  /** The range that `dataPreLoad` last named. */
  get virtualizationState(): IForOfState {
    return this.list()?.repeater()?.state ?? { startIndex: 0, chunkSize: 0 };
  }

  protected get activeDescendant(): string | null {
    return this.collapsed || this.activeIndex() < 0 ? null : `${this.id}-option-${this.activeIndex()}`;
  }

  protected get canClear(): boolean {
    return this.values().length > 0 && !this.disabled && !this.disableClear;
  }

  protected abstract isMultiple(): boolean;
  /** The selected keys, or without a `valueKey` the selected items. */
  protected abstract values(): readonly unknown[];
  protected abstract chooseItem(item: Untyped, event: Event): void;
  protected abstract onFrameClick(event: MouseEvent): void;

  /** The keys of an open list. */
  protected listKeys(): KeyMap {
    return {
      ArrowDown: () => this.moveBy(1),
      ArrowUp: () => this.moveBy(-1),
      PageDown: () => this.moveBy(PAGE_ROWS),
      PageUp: () => this.moveBy(-PAGE_ROWS),
      'Ctrl+Home': () => this.moveBy(-Infinity),
      'Ctrl+End': () => this.moveBy(Infinity),
      Escape: (event) => this.close(event),
      'Alt+ArrowUp': (event) => this.close(event),
    };
  }

  /** The keys of a closed one. Enter is left to the form or the grid around it. */
  protected openingKeys(): KeyMap {
    return {
      'Alt+ArrowDown': () => this.open(),
      ArrowDown: () => {
        this.open();
        if (this.activeIndex() < 0) {
          this.moveBy(1);
        }
      },
    };
  }

  protected search(searchText: string): void {
    if (searchText === this.searchText()) {
      return;
    }
    this.searchText.set(searchText);
    this.#dataAtSearch = this.data;
    this.movedTo.set(null);
    // First, so that a handler that fetches `virtualizationState` gets the top of the new results.
    if (this.remoteCount() !== null) {
      this.list()?.repeater()?.scrollTo(0, 'start');
    }
    const args: IComboSearchInputEventArgs = { searchText, cancel: false, owner: this };
    this.searchInputUpdate.emit(args);
    this.isSearchCancelled.set(args.cancel);
    this.revealAfterRender();
  }

  /** A key that takes a row waits for the server, unless the user has moved to a row. Tells whether it does. */
  protected waitsForAnswer(event: KeyboardEvent): boolean {
    const text = this.searchText().trim();
    const waits = !!text && this.server.isWaiting() && this.activeIndex() < 0;
    if (waits) {
      holdKeys(
        event,
        this.server.hurry(text).then(() => this.changeDetector.detectChanges()),
      );
    }
    return waits;
  }

  /** Tells whether there was a row to choose. */
  protected chooseRow(index: number, event: Event): boolean {
    const row = this.list()?.rowAt(index);
    if (row === undefined || row instanceof GroupRow) {
      return false;
    }
    if (row instanceof AddRow) {
      this.addItem(row.text, event);
    } else {
      this.highlight(index);
      this.selected.remember(row);
      this.chooseItem(row, event);
    }
    return true;
  }

  protected addItem(text: string, event: Event): void {
    const oldCollection = [...this.items.all()];
    const addedItem = this.items.itemFor(text);
    const newCollection = [...oldCollection, addedItem];
    const args: IComboItemAdditionEvent = { oldCollection, addedItem, newCollection, cancel: false, owner: this };
    this.addition.emit(args);
    if (!args.cancel) {
      this.items.custom.update((custom) => [...custom, args.addedItem]);
      this.selected.remember(args.addedItem);
      this.chooseItem(args.addedItem, event);
      this.search('');
    }
  }

  protected moveBy(distance: number): void {
    const list = this.list();
    if (this.collapsed || !list?.count) {
      return;
    }
    const from = this.activeIndex() < 0 && distance < 0 ? list.count : this.activeIndex();
    let index = clamp(from + distance, 0, list.count - 1);
    if (list.rowAt(index) instanceof GroupRow) {
      index += distance < 0 && index > 0 ? -1 : 1;
    }
    this.highlight(index);
    this.revealActiveRow();
  }

  /** Puts the keyboard on the first selected item, or nowhere. */
  protected moveToSelection(): void {
    const isKnown = this.values().length > 0 && this.remoteCount() === null;
    this.movedTo.set(isKnown ? { index: -1, row: this.selected.items()[0] } : null);
  }

  protected override showPopup(settings: OverlaySettings): void {
    this.content().style.inlineSize = toCssLength(this.itemsWidth) ?? `${this.frame().offsetWidth}px`;
    super.showPopup(settings);
    this.revealAfterRender();
  }

  /** Uses the moment between focus and the first key to make the hidden list and the texts to search. */
  protected prepareSoon(): void {
    this.#preparation ??= setTimeout(() => {
      this.hasOpened.set(true);
      this.items.prepareSearch();
    });
  }

  protected onMouseDown(event: MouseEvent): void {
    // A blur here would close the list just before the click opens it again.
    if (this.frame().contains(event.target as Node) && !(event.target as Element).matches('input')) {
      event.preventDefault();
    }
  }

  protected onClick(event: MouseEvent): void {
    // A button has its own job, and a click on the label comes again from the input.
    const other = (event.target as Element).closest('button, a, label');
    if (this.frame().contains(event.target as Node) && !this.frame().contains(other)) {
      this.onFrameClick(event);
    }
  }

  /** For the controls that an app has put in the header or footer. */
  protected onPanelKeydown(event: KeyboardEvent): void {
    if (!this.collapsed && !event.defaultPrevented) {
      handleKey(event, { Escape: () => this.close(event) });
    }
  }

  private highlight(index: number): void {
    const staleChunk = this.data === this.#dataAtSearch ? this.data : undefined;
    this.movedTo.set({ index, row: this.list()?.rowAt(index), staleChunk });
  }

  /** Only a part of a remote list is known, so there the place counts, until the results of a search replace it. */
  private locate({ index, row, staleChunk }: Highlight): number {
    if (this.remoteCount() !== null) {
      return staleChunk && staleChunk !== this.data ? -1 : index;
    }
    return this.items.indexOf(row, index);
  }

  private validData(): readonly Untyped[] {
    const data = (this.searchChoices ? this.server.typed()?.answer()?.items : this.data) ?? [];
    if (!Array.isArray(data)) {
      this.report('its data is not an array.', 'Unwrap an Observable or Promise with the async pipe.');
      return [];
    }
    const [first] = data;
    const isRecord = first != null && Object.getPrototypeOf(first) === Object.prototype;
    if (isRecord && !this.displayKey && !this.valueKey) {
      this.report('its items are objects, and it has no displayKey.', 'Set displayKey to the field to show.');
    }
    return data;
  }

  /** Null when `data` holds all the items. */
  private remoteCount(): number | null {
    const total = this.totalItemCount ?? 0;
    return total > (this.data?.length ?? 0) ? total : null;
  }

  private revealAfterRender(): void {
    afterNextRender(() => this.revealActiveRow(), { injector: this.injector });
  }

  private revealActiveRow(): void {
    const list = this.list();
    const index = Math.max(0, this.activeIndex());
    if (list && !this.collapsed) {
      // The first item of a group brings its title along.
      list.repeater()?.scrollTo(list.rowAt(index - 1) instanceof GroupRow ? index - 1 : index);
      list.repeater()?.scrollTo(index);
    }
  }
}
