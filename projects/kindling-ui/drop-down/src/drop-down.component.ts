import { ChangeDetectionStrategy, Component, Input, Output, booleanAttribute, signal, untracked } from '@angular/core';
import { IScrollStrategy, OverlaySettings } from 'kindling-ui/core';
import { ItemMark, clamp, injectChoice, injectId, reactive } from 'kindling-ui/internal';
import { DropDownBase, provideDropDown } from './drop-down-base';
import { IgxDropDownItemComponent } from './drop-down-item.component';
import { PLACEMENTS, placementSettings } from './placement';
import { IgxDropDownPlacement } from './types';

type Item = IgxDropDownItemComponent;

/** A pop-up list from which one item is chosen. */
@Component({
  selector: 'igx-drop-down, igx-dropdown',
  template: `
    <div
      #list
      role="listbox"
      class="igx-toggle igx-drop-down"
      tabindex="0"
      [id]="listId"
      [attr.aria-label]="ariaLabel ?? anchorName()"
      [attr.aria-labelledby]="labelledBy"
      [attr.aria-activedescendant]="allowItemsFocus ? null : activeDescendant"
      [style.inline-size]="toCssLength(width)"
      [style.min-inline-size]="width ? 0 : toCssLength(anchorWidth())"
      [style.max-inline-size]="width ? 'none' : null"
      [style.block-size]="toCssLength(height)"
      [style.max-block-size]="toCssLength(maxHeight ?? height)"
      [style.--ig-size]="size ? 'var(--ig-size-' + size + ')' : null"
      (keydown)="handleKey($event)"
    >
      <ng-content />
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [provideDropDown(IgxDropDownComponent)],
  host: { class: 'igx-overlay-owner', '[attr.id]': 'id', '[attr.aria-label]': 'null' },
})
export class IgxDropDownComponent extends DropDownBase {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-drop-down');
  /** Moves real focus to the items, instead of pointing at them with `aria-activedescendant`. */
  @Input({ transform: booleanAttribute }) allowItemsFocus = false;
  /** Overrides the size that `--ig-size` gives. */
  @Input() size: 'small' | 'medium' | 'large' | null | undefined;
  /** The side of the anchor that the list opens on. `selected` lays that item over the anchor. */
  @Input() placement: IgxDropDownPlacement = 'bottom-start';
  /** Changes sides when there is no room. */
  @Input({ transform: booleanAttribute }) flip = true;
  /** Adds a backdrop, unless `open` is told otherwise. */
  @Input({ transform: booleanAttribute }) modal = false;
  /** `igxToggleAction` turns this on by itself. */
  @Input({ transform: booleanAttribute }) closeOnOutsideClick = false;
  /** What the open list does when the page scrolls, unless `open` is told otherwise. */
  @Input() scrollStrategy: IScrollStrategy['kind'] = 'absolute';
  /** The list's name. Without one, it is named after its anchor. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** The id of an element that names the list. By default the anchor does. */
  @Input() labelledBy: string | null | undefined;

  // The older names of the same events.
  /** Another name for `selectionChanging`. */
  @Output() readonly onSelection = this.selectionChanging;
  /** Another name for `opening`. */
  @Output() readonly onOpening = this.opening;
  /** Another name for `opened`. */
  @Output() readonly onOpened = this.opened;
  /** Another name for `closing`. */
  @Output() readonly onClosing = this.closing;
  /** Another name for `closed`. */
  @Output() readonly onClosed = this.closed;

  // Their names in igx's web components.
  /** Another name for `selectionChanging`. */
  @Output() readonly igcSelection = this.selectionChanging;
  /** Another name for `opening`. */
  @Output() readonly igcOpening = this.opening;
  /** Another name for `opened`. */
  @Output() readonly igcOpened = this.opened;
  /** Another name for `closing`. */
  @Output() readonly igcClosing = this.closing;
  /** Another name for `closed`. */
  @Output() readonly igcClosed = this.closed;

  /** @internal The anchor when `open` is given none: the element with `igxDropDownItemNavigation`. */
  defaultAnchor: HTMLElement | undefined;

  /** @internal An autocomplete's list is at least as wide as its input. */
  readonly anchorWidth = signal<number | null>(null);

  protected readonly emitsForSameItem = true;
  protected readonly anchorName = signal<string | null>(null);
  private readonly selection = signal<(ItemMark & { value: unknown }) | null>(null);
  private readonly validPlacement = injectChoice('igx-drop-down', 'placement', PLACEMENTS, () => this.placement);

  constructor() {
    super();
    reactive(this);
  }

  /** Whether it is closed. Setting it opens or closes it, with the usual events. */
  override get collapsed(): boolean {
    return !this.isShown();
  }

  override set collapsed(collapsed: boolean) {
    this.takeBoundValue(!collapsed);
  }

  /** The same as `open`. */
  show(settings?: OverlaySettings): void {
    this.open(settings);
  }

  /** The same as `close`. */
  hide(): void {
    this.close();
  }

  /** Selects an item, or the one at an index. */
  select(item: Item | number): void {
    if (typeof item === 'number') {
      this.setSelectedItem(item);
    } else {
      this.selectItem(item);
    }
  }

  /** @internal */
  isSelected(item: Item): boolean {
    return this.collection.isMarked(item, this.selection());
  }

  /** @internal */
  applySelection(item: Item | null, byChoice: boolean): void {
    untracked(() => {
      const before = this.children.find((each) => this.isSelected(each));
      this.selection.set(item && { ...this.collection.markOf(item), value: item.value });
      if (byChoice && before !== item) {
        before?.selectedChange.emit(false);
        item?.selectedChange?.emit(true);
      }
    });
  }

  protected selectedIndex(): number {
    return this.collection.locate(this.selection());
  }

  protected selectedValue(): unknown {
    return this.selection()?.value;
  }

  protected override defaultSettings(): OverlaySettings {
    const { activeElement, body } = this.element.ownerDocument;
    return {
      target: this.defaultAnchor ?? (activeElement === body ? undefined : (activeElement as HTMLElement)),
      positionStrategy: { kind: this.flip ? 'auto' : 'connected', settings: placementSettings(this.validPlacement()) },
      scrollStrategy: { kind: this.scrollStrategy },
      modal: this.modal,
      closeOnOutsideClick: this.closeOnOutsideClick,
    };
  }

  protected override showPopup(settings: OverlaySettings): void {
    // A combo box keeps focus and points at the items. A button cannot, so the list takes focus from it.
    const keepsFocus = this.element.ownerDocument.activeElement?.matches('[role=combobox], :read-write');
    super.showPopup(settings);
    const anchor = this.activePopup?.anchor;
    const label = (anchor as HTMLInputElement | undefined)?.labels?.[0] ?? anchor;
    this.anchorName.set(anchor?.ariaLabel || label?.textContent?.trim().slice(0, 80) || null);
    if (!keepsFocus && !this.content().matches(':focus-within')) {
      this.content().focus({ preventScroll: true });
    }
    if (anchor && this.validPlacement() === 'selected' && !settings.positionStrategy) {
      this.layOver(anchor);
    }
  }

  protected override onCursorMove(item: Item): void {
    super.onCursorMove(item);
    if (this.allowItemsFocus && !this.collapsed) {
      item.element.nativeElement.focus({ preventScroll: true });
    }
  }

  private layOver(anchor: HTMLElement): void {
    const middleOf = (element: Element): number => {
      const { top, height } = element.getBoundingClientRect();
      return top + height / 2;
    };
    const item = this.focusedItem ?? this.items[0];
    const { top, bottom } = this.content().getBoundingClientRect();
    const distance = item ? middleOf(anchor) - middleOf(item.element.nativeElement) : 0;
    this.setOffset(0, clamp(distance, -top, innerHeight - bottom));
  }
}
