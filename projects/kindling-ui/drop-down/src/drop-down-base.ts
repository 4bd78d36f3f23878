import {
  Directive,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  Provider,
  Type,
  afterEveryRender,
  afterNextRender,
  contentChildren,
  inject,
  untracked,
  viewChild,
} from '@angular/core';
import { OverlaySettings } from 'kindling-ui/core';
import {
  ItemCollection,
  ItemMark,
  KeyMap,
  Length,
  Untyped,
  handleKey,
  recordText,
  toCssLength,
} from 'kindling-ui/internal';
import { PopupOwner } from 'kindling-ui/internal/overlay';
import { IgxDropDownItemComponent } from './drop-down-item.component';
import { ItemCursor } from './item-cursor';
import { ITEM_OWNER } from './item-owner';
import { ISelectionEventArgs } from './types';

type Item = IgxDropDownItemComponent;

export function provideDropDown(type: Type<DropDownBase>): Provider[] {
  return [
    { provide: ITEM_OWNER, useExisting: type },
    { provide: ItemCollection, useFactory: () => new ItemCollection() },
  ];
}

/** The list box that the drop-down and the select share. Their templates mark it with `#list`. */
@Directive()
export abstract class DropDownBase extends PopupOwner {
  /** The width of the list, in pixels or as CSS. */
  @Input() width: Length | null | undefined;
  /** A fixed height for the list, in pixels or as CSS. */
  @Input() height: Length | null | undefined;
  /** The height from which the list scrolls, in pixels or as CSS. */
  @Input() maxHeight: Length | null | undefined;
  /** With `igxFor`, a record's text for typeahead. By default its `text`, `label` or `name`. */
  @Input() itemText: (record: Untyped) => string = recordText;
  /** An item is about to be chosen, also when it is the selected one. A handler can cancel that. */
  @Output() readonly selectionChanging = new EventEmitter<ISelectionEventArgs>();

  /** @internal */
  readonly popupRole = 'listbox';
  /** @internal */
  readonly collection: ItemCollection<Item> = inject<ItemCollection<Item>>(ItemCollection);
  /** @internal */
  readonly cursor = new ItemCursor(
    this.collection,
    (record) => this.itemText(record),
    (item) => this.onCursorMove(item),
  );

  protected readonly toCssLength = toCssLength;
  private readonly list = viewChild.required<ElementRef<HTMLElement>>('list');
  private readonly declaredItems = contentChildren(IgxDropDownItemComponent, { descendants: true });

  private readonly keys: KeyMap = {
    ArrowDown: () => this.navigateNext(),
    ArrowUp: () => this.navigatePrev(),
    Home: () => this.navigateFirst(),
    End: () => this.navigateLast(),
    Enter: (event) => this.chooseFocused(event),
    Space: (event) => this.chooseFocused(event),
    'Alt+ArrowUp': (event) => this.close(event),
    Tab: (event) => this.leave(event),
    'Shift+Tab': (event) => this.leave(event),
  };

  constructor() {
    super();
    this.collection.declared = this.declaredItems;
    afterEveryRender(() => this.collapsed || this.cursor.follow());
  }

  /** The rendered items and headers, in order. */
  get children(): Item[] {
    return this.collection.rendered;
  }

  /** The items that are not headers. */
  get items(): Item[] {
    return this.children.filter((item) => !item.isHeader);
  }

  /** The items that are headers. */
  get headers(): Item[] {
    return this.children.filter((item) => item.isHeader);
  }

  /** The selected item, or just `{ value, index }` when it is not rendered. Null without one. */
  get selectedItem(): Untyped {
    const index = this.selectedIndex();
    return index < 0 ? null : (this.collection.at(index) ?? { value: this.selectedValue(), index });
  }

  /** The item that the keyboard is on. */
  get focusedItem(): Item | null {
    return this.collection.at(this.cursor.index) ?? null;
  }

  /** @internal */
  get listId(): string {
    return `${this.id}-list`;
  }

  /** @internal */
  get activeDescendant(): string | null {
    return this.collapsed || !this.cursor.mark() ? null : (this.focusedItem?.id ?? null);
  }

  /** Selects the item at an index of `children`, as the user would. One that cannot be selected changes nothing. */
  setSelectedItem(index: number): void {
    untracked(() => this.selectItem(this.collection.reach(index) ?? this.standIn(index)));
  }

  /** Selects an item, or with `null` none, unless `selectionChanging` cancels it. With an event, it also closes. */
  selectItem(item: Item | null | undefined, event?: Event): void {
    untracked(() => {
      if (item === undefined || item?.isSelectable === false) {
        return;
      }
      const args: ISelectionEventArgs = {
        oldSelection: this.selectedItem,
        newSelection: item,
        cancel: false,
        owner: this,
      };
      if (this.emitsForSameItem || args.oldSelection !== item) {
        this.selectionChanging.emit(args);
        if (args.cancel) {
          return;
        }
        this.applySelection(args.newSelection ?? null, true);
      }
      if (event) {
        this.close(event);
      }
    });
  }

  /** Leaves no item selected. */
  clearSelection(): void {
    this.selectItem(null);
  }

  /** Highlights the next enabled item. */
  navigateNext(): void {
    this.cursor.step(1);
  }

  /** Highlights the previous enabled item. */
  navigatePrev(): void {
    this.cursor.step(-1);
  }

  /** Highlights the first enabled item. */
  navigateFirst(): void {
    this.cursor.first();
  }

  /** Highlights the last enabled item. */
  navigateLast(): void {
    this.cursor.last();
  }

  /** @internal A key from the list, or from the element that keeps focus while it is open. */
  handleKey(event: KeyboardEvent): void {
    if (this.collapsed || event.defaultPrevented) {
      return;
    }
    // In a text box, these keys edit the text.
    if ((event.target as Element).matches(':read-write')) {
      if (![' ', 'Home', 'End'].includes(event.key)) {
        handleKey(event, this.keys);
      }
    } else if (this.cursor.type(event)) {
      event.preventDefault();
    } else {
      handleKey(event, this.keys);
    }
  }

  /** @internal */
  abstract isSelected(item: Item): boolean;
  /** @internal `byChoice` is false for an item's own `selected`. */
  abstract applySelection(item: Item | null, byChoice: boolean): void;

  /** A menu's items are commands, so choosing the same one again counts. */
  protected abstract readonly emitsForSameItem: boolean;
  protected abstract selectedIndex(): number;
  protected abstract selectedValue(): unknown;

  protected override content(): HTMLElement {
    return this.list().nativeElement;
  }

  protected override showPopup(settings: OverlaySettings): void {
    super.showPopup(settings);
    this.cursor.mark.set(null);
    this.cursor.moveTo(this.collection.reach(this.selectedIndex()));
    // An igxFor can measure only now that it is shown.
    afterNextRender(() => this.focusedItem && this.onCursorMove(this.focusedItem), { injector: this.injector });
  }

  protected override withdraw(): void {
    super.withdraw();
    this.cursor.typeahead.reset();
  }

  protected onCursorMove(item: Item): void {
    if (item.slot) {
      item.slot.list.scrollTo(item.slot.index);
      return;
    }
    // Not scrollIntoView, which would scroll the page too.
    const list = this.list().nativeElement;
    const { offsetTop, offsetHeight } = item.element.nativeElement;
    const isFirst = this.items.find((each) => each.isSelectable) === item;
    list.scrollTop = Math.max(
      Math.min(list.scrollTop, isFirst ? 0 : offsetTop),
      offsetTop + offsetHeight - list.clientHeight,
    );
  }

  /** While closed, an `igxFor` cannot render the item, but its record can still be selected. */
  private standIn(index: number): Item | undefined {
    const mark: ItemMark | null = this.collection.markAt(index);
    const list = this.collection.virtual();
    return mark && list ? ({ value: list.recordAt(index), index, slot: { ...mark, list } } as Item) : undefined;
  }

  private chooseFocused(event: Event): boolean {
    const item = this.collection.reach(this.cursor.index);
    if (item) {
      // A click, so that the app's own (click) on the item works by keyboard too.
      item.element.nativeElement.click();
    } else {
      this.close(event);
    }
    return !!item || !(event.target as Element).matches(':read-write');
  }

  /** Focus is back on the anchor before the browser moves it on. */
  private leave(event: Event): false {
    this.close(event);
    return false;
  }
}
