import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  EventEmitter,
  Input,
  OnChanges,
  Output,
  SimpleChanges,
  booleanAttribute,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { ItemCollection, Untyped, injectId, misuse, reactive, VirtualSlot } from 'kindling-ui/internal';
import type { DropDownBase } from './drop-down-base';
import { IgxDropDownGroupComponent } from './drop-down-group.component';
import { ITEM_OWNER } from './item-owner';

function injectOwner(): DropDownBase {
  const owner = inject(ITEM_OWNER, { optional: true });
  if (!owner) {
    throw misuse('igx-drop-down-item', 'it stands outside a list.', 'Put it inside <igx-drop-down> or <igx-select>.');
  }
  return owner;
}

/** One choice, or a header, in a drop-down. */
@Component({
  selector: 'igx-drop-down-item',
  template: `
    <ng-content select="igx-prefix, [igxPrefix]" />
    <span class="igx-drop-down__text"><ng-content /></span>
    <ng-content select="igx-suffix, [igxSuffix]" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: ItemCollection, useValue: null }],
  host: {
    '[class]': 'isHeader ? "igx-drop-down__header" : "igx-drop-down__item"',
    '[class.igx-drop-down__item--focused]': 'focused',
    '[attr.id]': 'id',
    '[attr.role]': 'isHeader ? "none" : role',
    '[attr.tabindex]': 'isSelectable ? (slot ? 0 : -1) : null',
    '[attr.aria-selected]': 'isHeader ? null : selected',
    '[attr.aria-disabled]': '(disabled && !isHeader) || null',
    '[attr.aria-posinset]': 'slot && !isHeader ? slot.index + 1 : null',
    '[attr.aria-setsize]': 'slot && !isHeader ? slot.list.count : null',
    // Focus stays where it is, in the list or on the anchor.
    '(mousedown)': '$event.preventDefault()',
    '(click)': 'onClick($event)',
  },
})
export class IgxDropDownItemComponent implements OnChanges {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-drop-down-item');
  /** What the item stands for. It may be of any type. */
  @Input() value: Untyped;
  /** Makes it a title, which cannot be chosen. */
  @Input({ transform: booleanAttribute }) isHeader = false;
  /** The item's ARIA role. */
  @Input() role = 'option';
  /** @internal Applied in ngOnChanges, once a recycled item has all its new inputs. */
  @Input({ alias: 'selected', transform: booleanAttribute }) boundSelected = false;
  /** @internal igx needs it with `igxFor`; here the item knows its index anyway. */
  @Input('index') boundIndex: number | null | undefined;
  /** Emits the new state, for `[(selected)]`. */
  @Output() readonly selectedChange = new EventEmitter<boolean>();

  /** The host element in the DOM. */
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef);
  private readonly owner = injectOwner();
  /** @internal */
  readonly slot: VirtualSlot | null = this.owner.collection.injectSlot();
  private readonly group = inject(IgxDropDownGroupComponent, { optional: true });
  private readonly ownDisabled = signal(false);

  constructor() {
    reactive(this);
    const unregister = this.owner.collection.register(this);
    inject(DestroyRef).onDestroy(unregister);
  }

  /** Always true in a disabled group. */
  @Input({ transform: booleanAttribute })
  get disabled(): boolean {
    return this.ownDisabled() || !!this.group?.disabled;
  }
  set disabled(disabled: boolean) {
    this.ownDisabled.set(disabled);
  }

  /** Setting it emits no `selectionChanging`. */
  get selected(): boolean {
    return !this.isHeader && this.owner.isSelected(this);
  }
  set selected(selected: boolean) {
    if (!untracked(() => this.isHeader || selected === this.selected)) {
      this.owner.applySelection(selected ? this : null, false);
    }
  }

  /** Whether the keyboard is on it. */
  get focused(): boolean {
    return this.isSelectable && this.owner.collection.isMarked(this, this.owner.cursor.mark());
  }
  set focused(focused: boolean) {
    if (focused) {
      this.owner.cursor.moveTo(this);
    } else if (this.focused) {
      this.owner.cursor.mark.set(null);
    }
  }

  /** The older name of `selected`. */
  @Input({ transform: booleanAttribute })
  get isSelected(): boolean {
    return this.selected;
  }
  set isSelected(selected: boolean) {
    this.selected = selected;
  }

  /** The older name of `focused`. */
  get isFocused(): boolean {
    return this.focused;
  }
  set isFocused(focused: boolean) {
    this.focused = focused;
  }

  /** Its place among the items and headers. */
  get index(): number {
    const index = this.owner.collection.indexOf(this);
    return index < 0 ? (this.boundIndex ?? -1) : index;
  }

  /** The rendered height, in pixels. */
  get elementHeight(): number {
    return this.element.nativeElement.offsetHeight;
  }

  /** @internal */
  get isSelectable(): boolean {
    return !this.disabled && !this.isHeader;
  }

  /** The text without prefix and suffix. */
  get itemText(): string {
    return this.element.nativeElement.querySelector('.igx-drop-down__text')?.textContent?.trim() ?? '';
  }

  ngOnChanges({ boundSelected }: SimpleChanges): void {
    // A first false says nothing: the select's value, for one, may have chosen this item.
    if (boundSelected && (this.boundSelected || !boundSelected.firstChange)) {
      this.selected = this.boundSelected;
    }
  }

  protected onClick(event: Event): void {
    this.owner.cursor.moveTo(this);
    this.owner.selectItem(this, event);
  }
}
