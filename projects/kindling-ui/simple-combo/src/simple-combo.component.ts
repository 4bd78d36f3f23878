import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  computed,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { ɵComboBase, ɵComboButtonsComponent, ɵComboListComponent } from 'kindling-ui/combo';
import { CancelableEventArgs, IBaseEventArgs, OverlaySettings } from 'kindling-ui/core';
import { IgxInputDirective, IgxInputGroupComponent } from 'kindling-ui/input-group';
import { KeyMap, Untyped, handleKey, injectId, reactive } from 'kindling-ui/internal';
import { PopupInputDirective, SHARED_FIELD, providePopupField } from 'kindling-ui/internal/popup-field';

/** Describes a change of a simple combo's selection. */
export interface ISimpleComboSelectionChangedEventArgs extends IBaseEventArgs {
  /** A key, or without a `valueKey` an item. */
  oldValue: Untyped;
  /** The value after the change: a key with a `valueKey`, and else the item. */
  newValue: Untyped;
  /** An item, or undefined. */
  oldSelection: Untyped;
  /** The selected item after the change. */
  newSelection: Untyped;
  /** The text that the field shows for it. */
  displayText: string;
  /** The DOM event behind it, if the user caused it. */
  event?: Event;
}

/** A handler may replace `newValue`. */
export interface ISimpleComboSelectionChangingEventArgs
  extends ISimpleComboSelectionChangedEventArgs, CancelableEventArgs {}

/** A form control for choosing one value, by typing a part of it or from a list. */
@Component({
  selector: 'igx-simple-combo',
  imports: [
    ɵComboButtonsComponent,
    ɵComboListComponent,
    IgxInputDirective,
    IgxInputGroupComponent,
    PopupInputDirective,
  ],
  templateUrl: './simple-combo.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [providePopupField(IgxSimpleComboComponent)],
  viewProviders: [SHARED_FIELD],
})
export class IgxSimpleComboComponent extends ɵComboBase {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-simple-combo');
  /** The selected key, or without a `valueKey` the selected item. It is kept when no item has it. */
  @Input() value: Untyped = null;
  /** The selection is about to change. A handler may cancel it, or replace `newValue`. */
  @Output() readonly selectionChanging = new EventEmitter<ISimpleComboSelectionChangingEventArgs>();
  /** Follows a change of the selection that was not cancelled. */
  @Output() readonly selectionChanged = new EventEmitter<ISimpleComboSelectionChangedEventArgs>();
  /** Emits the new value, for `[(value)]`. */
  @Output() readonly valueChange = new EventEmitter<Untyped>();

  protected readonly shownText = computed(() => this.typed() ?? this.displayValue);
  /** The text that the user is typing, until it is taken or dropped. */
  private readonly typed = signal<string | null>(null);
  private readonly input = viewChild.required<ElementRef<HTMLInputElement>>('input');
  #whileOpen?: AbortController;

  constructor() {
    super();
    reactive(this);
    inject(DestroyRef).onDestroy(() => this.#whileOpen?.abort());
  }

  /** The selected item, or undefined. */
  get selection(): Untyped {
    return this.selected.items()[0];
  }

  /** The text of the selected item. */
  get displayValue(): string {
    return this.items.textOf(this.selection);
  }

  protected override get canClear(): boolean {
    return super.canClear && this.displayValue !== '';
  }

  /** Selects a key, or without a `valueKey` an item. */
  select(value: Untyped): void {
    untracked(() => this.changeValue(value));
  }

  /** Clears the selection, as the user would. */
  deselect(): void {
    this.select(null);
  }

  writeValue(value: unknown): void {
    this.value = value;
  }

  protected isMultiple(): boolean {
    return false;
  }

  protected values(): readonly unknown[] {
    return this.value == null ? [] : [this.value];
  }

  protected chooseItem(item: Untyped, event: Event): void {
    if (!this.selected.has(item)) {
      this.changeValue(this.items.keyReader()(item), event);
    }
    this.dropText();
    this.close(event);
  }

  protected changeValue(newValue: unknown, event?: Event): void {
    const { value: oldValue, selection: oldSelection } = this;
    const describe = (value: unknown): ISimpleComboSelectionChangedEventArgs => {
      const [newSelection] = this.selected.itemsFor(value == null ? [] : [value]);
      const displayText = this.items.textOf(newSelection);
      return { oldValue, newValue: value, oldSelection, newSelection, displayText, event, owner: this };
    };
    if (Object.is(newValue ?? null, oldValue ?? null)) {
      return;
    }
    const args: ISimpleComboSelectionChangingEventArgs = { ...describe(newValue), cancel: false };
    this.selectionChanging.emit(args);
    if (!args.cancel) {
      this.value = args.newValue;
      this.dropText();
      this.form.change(args.newValue);
      this.valueChange.emit(args.newValue);
      this.selectionChanged.emit(describe(args.newValue));
    }
  }

  protected onFrameClick({ target }: MouseEvent): void {
    if (this.collapsed) {
      this.open();
      // Typing then starts a new search.
      this.input().nativeElement.select();
    } else if (target !== this.input().nativeElement) {
      this.close();
    }
  }

  protected override showPopup(settings: OverlaySettings): void {
    if (this.typed() === null) {
      this.search('');
      this.moveToSelection();
    }
    super.showPopup(settings);
    // A grid ends its edit on pointerdown, before the input loses focus.
    this.#whileOpen = new AbortController();
    const onPointerDown = (event: Event): void => {
      if (!this.owns(event.composedPath()[0])) {
        this.takeText(event);
      }
    };
    this.element.ownerDocument.addEventListener('pointerdown', onPointerDown, {
      capture: true,
      signal: this.#whileOpen.signal,
    });
  }

  protected override withdraw(): void {
    super.withdraw();
    this.#whileOpen?.abort();
    this.dropText();
  }

  protected override leave(event: Event): void {
    this.takeText(event);
    super.leave(event);
  }

  protected onInput(text: string): void {
    this.typed.set(text);
    this.movedTo.set(null);
    this.search(text);
    this.open();
  }

  protected onKeydown(event: KeyboardEvent): void {
    const takesRow = ['Enter', 'Tab'].includes(event.key) && !event.isComposing;
    if (!(takesRow && this.waitsForAnswer(event))) {
      handleKey(event, this.collapsed ? this.openingKeys() : this.openKeys());
    }
  }

  private openKeys(): KeyMap {
    const accept = (event: Event): void => {
      if (!this.chooseRow(this.activeIndex(), event)) {
        this.takeText(event);
      }
      this.close(event);
    };
    const acceptAndLeave = (event: Event): false => {
      accept(event);
      return false;
    };
    return { ...this.listKeys(), Enter: accept, Tab: acceptAndLeave, 'Shift+Tab': acceptAndLeave };
  }

  /** Typed text counts if it is empty, the whole text of an item, or allowed as a custom value. */
  private takeText(event: Event): void {
    const text = this.typed()?.trim();
    if (text === '') {
      this.changeValue(null, event);
    } else if (text && text !== this.displayValue) {
      if (this.server.isWaiting()) {
        this.takeOnceFound(text, event);
      } else if (!this.server.hasFailed()) {
        this.takeWholeText(text, event);
      }
    }
    this.dropText();
  }

  /** The user has left before the server could tell what the text means. */
  private async takeOnceFound(text: string, event: Event): Promise<void> {
    const before = this.value;
    if ((await this.server.hurry(text)) && this.value === before && this.collapsed) {
      this.takeWholeText(text, event);
    }
  }

  private takeWholeText(text: string, event: Event): void {
    const match = this.items.itemCalled(text);
    if (match) {
      this.selected.remember(match.item);
      this.chooseItem(match.item, event);
    } else if (this.allowCustomValues) {
      this.addItem(text, event);
    }
  }

  private dropText(): void {
    if (this.typed() !== null) {
      this.typed.set(null);
      // The binding may never have seen the typed text, and would then take this for no change.
      this.input().nativeElement.value = this.displayValue;
    }
  }
}
