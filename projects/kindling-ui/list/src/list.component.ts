import { NgTemplateOutlet } from '@angular/common';
import {
  AfterContentChecked,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  TemplateRef,
  afterEveryRender,
  booleanAttribute,
  computed,
  contentChild,
  contentChildren,
  inject,
  numberAttribute,
  signal,
} from '@angular/core';
import { IListResourceStrings } from 'kindling-ui/core';
import {
  DENSITY_SIZES,
  ItemCollection,
  ItemMark,
  KeyMap,
  LIST_STRINGS,
  handleKey,
  isRtl,
  keepFocusAmong,
  reactive,
  resolveStrings,
  sameItems,
} from 'kindling-ui/internal';
import { IgxListItemComponent, PARENT_LIST } from './list-item.component';
import {
  IgxDataLoadingTemplateDirective,
  IgxEmptyListTemplateDirective,
  IgxListItemLeftPanningTemplateDirective,
  IgxListItemRightPanningTemplateDirective,
} from './parts';
import { IListItemClickEventArgs, IListItemPanningEventArgs, IPanStateChangeEventArgs, IgxListPanState } from './types';

type Item = IgxListItemComponent;

const isUsable = (item: Item): boolean => !item.isHeader && !item.hidden;

/** A list of rows, with keyboard navigation and swipe actions. */
@Component({
  selector: 'igx-list',
  imports: [NgTemplateOutlet],
  template: `
    <ng-content />
    @if (isLoading || isListEmpty) {
      <div class="igx-list__message" [attr.role]="isListEmpty ? null : 'listitem'">
        @if (messageTemplate(); as template) {
          <ng-container *ngTemplateOutlet="template" />
        } @else {
          {{ isLoading ? strings().igx_list_loading : strings().igx_list_no_items }}
        }
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    { provide: PARENT_LIST, useExisting: IgxListComponent },
    { provide: ItemCollection, useFactory: () => new ItemCollection() },
  ],
  host: {
    class: 'igx-list',
    tabindex: '-1',
    '[class.igx-list--empty]': 'isListEmpty',
    '[attr.role]': 'role',
    '[style.--ig-size]': 'displayDensity && sizes[displayDensity]',
    '(keydown)': 'onKeydown($event)',
  },
})
export class IgxListComponent implements AfterContentChecked {
  /** Lets the user swipe an item to the left. */
  @Input({ transform: booleanAttribute }) allowLeftPanning = false;
  /** Lets the user swipe an item to the right. */
  @Input({ transform: booleanAttribute }) allowRightPanning = false;
  /** The share of its width that an item must be swiped for the swipe to count. */
  @Input({ transform: numberAttribute }) panEndTriggeringThreshold = 0.5;
  /** Makes the arrow keys go on from the other end. */
  @Input({ transform: booleanAttribute }) wrapAround = false;
  /** Shows the `igxDataLoading` template, or a message, after the items. */
  @Input({ transform: booleanAttribute }) isLoading = false;
  /** Without one, `--ig-size` decides. */
  @Input() displayDensity: keyof typeof DENSITY_SIZES | null | undefined;
  /** What an empty list shows, as an `igxEmptyList` template gives it. */
  @Input() emptyListTemplate: TemplateRef<unknown> | null | undefined;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: IListResourceStrings | null | undefined;
  /** The user clicked an item, or pressed Enter or Space on it. */
  @Output() readonly itemClicked = new EventEmitter<IListItemClickEventArgs>();
  /** The user made another item active. */
  @Output() readonly activeItemChange = new EventEmitter<Item>();
  /** The user began to swipe an item. */
  @Output() readonly startPan = new EventEmitter<IListItemPanningEventArgs>();
  /** The user let go of a swiped item. */
  @Output() readonly endPan = new EventEmitter<IListItemPanningEventArgs>();
  /** An item was swiped left past the threshold. It stays aside unless a handler sets `keepItem`. */
  @Output() readonly leftPan = new EventEmitter<IListItemPanningEventArgs>();
  /** An item was swiped right past the threshold. It stays aside unless a handler sets `keepItem`. */
  @Output() readonly rightPan = new EventEmitter<IListItemPanningEventArgs>();
  /** A swipe ended short of the threshold. */
  @Output() readonly resetPan = new EventEmitter<IgxListComponent>();
  /** An item has come to rest at another side, or back in its place. */
  @Output() readonly panStateChange = new EventEmitter<IPanStateChangeEventArgs>();

  /** @internal */
  readonly collection: ItemCollection<Item> = inject<ItemCollection<Item>>(ItemCollection);
  /** @internal */
  readonly activeMark = signal<ItemMark | null>(null);

  protected readonly sizes = DENSITY_SIZES;
  protected readonly strings = resolveStrings(LIST_STRINGS, () => this.resourceStrings);
  protected readonly messageTemplate = computed(() =>
    this.isLoading ? this.loadingContent()?.template : (this.emptyListTemplate ?? this.emptyContent()?.template),
  );

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly descendants = contentChildren(IgxListItemComponent, { descendants: true });
  private readonly emptyContent = contentChild(IgxEmptyListTemplateDirective, { descendants: false });
  private readonly loadingContent = contentChild(IgxDataLoadingTemplateDirective, { descendants: false });
  private readonly leftContent = contentChild(IgxListItemLeftPanningTemplateDirective, { descendants: false });
  private readonly rightContent = contentChild(IgxListItemRightPanningTemplateDirective, { descendants: false });
  /** Set after the content is checked, when the items have their inputs. */
  private readonly declared = signal<readonly Item[]>([], { equal: sameItems });
  /**
   * Host bindings are checked with the app's template, so they must not follow which items there are. A template that
   * makes new items at each check would else be checked without end.
   */
  private readonly hasDeclared = computed(() => this.declared().length > 0);
  #tabStop?: Item;

  constructor() {
    reactive(this);
    this.collection.declared = this.declared;
    keepFocusAmong('.igx-list__item', { count: () => this.collection.count });
    // After rendering, because igxFor gives its views other records without telling the list.
    afterEveryRender(() => this.moveTabStop());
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

  /** The active item, while it is rendered. Setting it moves no focus. */
  get activeItem(): Item | null {
    return this.collection.at(this.collection.locate(this.activeMark())) ?? null;
  }
  set activeItem(item: Item | null) {
    this.activeMark.set(item && this.collection.markOf(item));
  }

  /** Whether the list has no items. */
  get isListEmpty(): boolean {
    return this.collection.virtual() ? this.collection.count === 0 : !this.hasDeclared();
  }

  /** An empty list holds only a message, and ARIA allows a list nothing but items. */
  get role(): 'list' | 'status' {
    return this.isListEmpty ? 'status' : 'list';
  }

  /** The CSS class that igx gives the list, by whether it is empty. */
  get innerStyle(): 'igx-list' | 'igx-list--empty' {
    return this.isListEmpty ? 'igx-list--empty' : 'igx-list';
  }

  ngAfterContentChecked(): void {
    this.declared.set(this.descendants().filter((item) => item.list === this));
  }

  /** @internal */
  panTemplate(direction: IgxListPanState): TemplateRef<{ $implicit: Item }> | undefined {
    return [undefined, this.leftContent(), this.rightContent()][direction]?.template;
  }

  /** @internal */
  activate(item: Item): void {
    if (!item.active) {
      item.active = true;
      this.activeItemChange.emit(item);
    }
    if (!item.element.matches(':focus-within')) {
      item.element.focus({ preventScroll: true });
    }
  }

  protected onKeydown(event: KeyboardEvent): void {
    // Keys on a control inside an item are that control's.
    const focused = this.children.find((item) => item.element === event.target);
    if (focused || event.target === this.element) {
      handleKey(event, this.keysFor(focused));
    }
  }

  /** The list is one stop in the tab order. It is no binding, for the reason given at `hasDeclared`. */
  private moveTabStop(): void {
    const usable = this.children.filter(isUsable);
    const [from, to] = [this.#tabStop, usable.find((item) => item.active) ?? usable.at(0)];
    if (from !== to) {
      this.#tabStop = to;
      if (!from?.isHeader) {
        from?.element.setAttribute('tabindex', '-1');
      }
      to?.element.setAttribute('tabindex', '0');
    }
  }

  private keysFor(focused: Item | undefined): KeyMap {
    const { collection } = this;
    const from = focused?.index ?? collection.locate(this.activeMark());
    const first = (): Item | undefined => collection.find(0, 1, isUsable);
    const last = (): Item | undefined => collection.find(collection.count - 1, -1, isUsable);
    const step = (direction: 1 | -1, otherEnd: () => Item | undefined): void =>
      this.moveTo(
        from < 0
          ? otherEnd()
          : (collection.find(from + direction, direction, isUsable) ??
              (this.wrapAround ? otherEnd() : collection.reach(from))),
      );
    const click = (): void => (focused ? focused.element.click() : this.moveTo(collection.reach(from) ?? first()));
    // Key names are mirrored in RTL, but a swipe's direction is not.
    const [back, forth] = isRtl(this.element)
      ? [IgxListPanState.RIGHT, IgxListPanState.LEFT]
      : [IgxListPanState.LEFT, IgxListPanState.RIGHT];
    return {
      ArrowDown: () => step(1, first),
      ArrowUp: () => step(-1, last),
      Home: () => this.moveTo(first()),
      End: () => this.moveTo(last()),
      Enter: click,
      Space: click,
      Escape: () => (focused ? this.element.focus({ preventScroll: true }) : false),
      'Shift+ArrowLeft': () => !!focused?.pan(back),
      'Shift+ArrowRight': () => !!focused?.pan(forth),
    };
  }

  private moveTo(item: Item | undefined): void {
    if (item) {
      this.activate(item);
      if (item.slot) {
        item.slot.list.scrollTo(item.slot.index);
      } else {
        item.element.scrollIntoView({ block: 'nearest' });
      }
    }
  }
}
