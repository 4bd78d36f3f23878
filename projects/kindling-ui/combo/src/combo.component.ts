import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  booleanAttribute,
  computed,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { AbstractControl, NG_VALIDATORS, ValidationErrors, Validators } from '@angular/forms';
import { OverlaySettings } from 'kindling-ui/core';
import { IgxInputDirective, IgxInputGroupComponent } from 'kindling-ui/input-group';
import { KeyMap, Untyped, handleKey, injectId, reactive } from 'kindling-ui/internal';
import { PopupInputDirective, SHARED_FIELD, providePopupField } from 'kindling-ui/internal/popup-field';
import { ComboBase } from './combo-base';
import { ComboButtonsComponent } from './combo-buttons.component';
import { ComboListComponent } from './combo-list.component';
import { IComboSelectionChangedEventArgs, IComboSelectionChangingEventArgs } from './types';

/** No field shows more than this, and laying out all of a huge selection would be slow. */
const LONGEST_SHOWN_TEXT = 1000;

/** To signal forms, an empty array is a value. */
function requireChoice(control: AbstractControl): ValidationErrors | null {
  const isEmpty = Array.isArray(control.value) && control.value.length === 0;
  return isEmpty && control.hasValidator(Validators.required) ? { required: true } : null;
}

/** A form control for choosing several values from a list that can be searched. */
@Component({
  selector: 'igx-combo',
  imports: [ComboButtonsComponent, ComboListComponent, IgxInputDirective, IgxInputGroupComponent, PopupInputDirective],
  templateUrl: './combo.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [providePopupField(IgxComboComponent), { provide: NG_VALIDATORS, useValue: requireChoice, multi: true }],
  viewProviders: [SHARED_FIELD],
})
export class IgxComboComponent extends ComboBase {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-combo');
  /** The placeholder of the search box. */
  @Input() searchPlaceholder: string | null | undefined;
  /** Moves focus to the search box when the list opens. */
  @Input({ transform: booleanAttribute }) autoFocusSearch = true;
  /** Adds a button that makes the search match case. */
  @Input({ transform: booleanAttribute }) showSearchCaseIcon = false;
  /** The selection is about to change. A handler may cancel it, or replace `newValue` or `displayText`. */
  @Output() readonly selectionChanging = new EventEmitter<IComboSelectionChangingEventArgs>();
  /** Follows a change of the selection that was not cancelled. */
  @Output() readonly selectionChanged = new EventEmitter<IComboSelectionChangedEventArgs>();
  /** Emits the new value, for `[(value)]`. */
  @Output() readonly valueChange = new EventEmitter<Untyped[]>();

  protected readonly shownText = computed(() => this.displayValue.slice(0, LONGEST_SHOWN_TEXT));
  private readonly searchInput = viewChild<ElementRef<HTMLInputElement>>('searchBox');
  private readonly chosen = signal<readonly unknown[]>([]);
  /** The text that a `selectionChanging` handler gave for the current value. */
  private readonly ownText = signal<string | null>(null);

  constructor() {
    super();
    reactive(this);
  }

  /** The selected keys, or without a `valueKey` the selected items. */
  @Input()
  get value(): Untyped[] {
    return [...this.chosen()];
  }
  set value(value: readonly Untyped[] | null | undefined) {
    const isList = Array.isArray(value);
    if (!isList && value != null && (value as unknown) !== '') {
      this.report('its value is not an array.', 'Bind an array, or use igx-simple-combo for one value.');
    }
    const values = isList ? [...value] : [];
    const before = untracked(this.chosen);
    if (values.length !== before.length || values.some((each, index) => each !== before[index])) {
      this.chosen.set(values);
      this.ownText.set(null);
    }
  }

  /** The selected items. */
  get selection(): Untyped[] {
    return [...this.selected.items()];
  }

  /** What the closed combo shows. */
  get displayValue(): string {
    return this.ownText() ?? this.textFor(this.selected.items());
  }

  protected get hasSearch(): boolean {
    return !this.disableFiltering || !!this.searchChoices || this.allowCustomValues || this.searchInputUpdate.observed;
  }

  /** Adds values to the selection, or replaces it. */
  select(values: readonly Untyped[], clearCurrentSelection = false, event?: Event): void {
    untracked(() => {
      const kept = clearCurrentSelection ? [] : this.chosen();
      const keyOf = this.items.keyReader();
      const added = this.selected.itemsFor(values).filter((item) => clearCurrentSelection || !this.selected.has(item));
      this.changeValue([...new Set([...kept, ...added.map(keyOf)])], event);
    });
  }

  /** Takes these values out of the selection, as the user would. */
  deselect(values: readonly Untyped[], event?: Event): void {
    untracked(() => {
      const keyOf = this.items.keyReader();
      const removed = new Set(this.selected.itemsFor(values).map(keyOf));
      const items = this.selected.items();
      this.changeValue(
        this.chosen().filter((_, index) => !removed.has(keyOf(items[index]))),
        event,
      );
    });
  }

  /** Selects the items that the search has left, or all. */
  selectAllItems(ignoreFilter = false, event?: Event): void {
    untracked(() => {
      const items = ignoreFilter ? this.items.all() : this.items.filtered();
      this.select(items.map(this.items.keyReader()), false, event);
    });
  }

  /** Deselects the items that the search has left, or with `ignoreFilter` all of them. */
  deselectAllItems(ignoreFilter = false, event?: Event): void {
    untracked(() => {
      if (ignoreFilter || this.collapsed || !this.searchText()) {
        this.changeValue([], event);
      } else {
        this.deselect(this.items.filtered().map(this.items.keyReader()), event);
      }
    });
  }

  writeValue(value: Untyped): void {
    this.value = value;
  }

  protected isMultiple(): boolean {
    return true;
  }

  protected values(): readonly unknown[] {
    return this.chosen();
  }

  protected chooseItem(item: Untyped, event: Event): void {
    const key = this.items.keyReader()(item);
    if (this.selected.has(item)) {
      this.deselect([key], event);
    } else {
      this.select([key], false, event);
    }
  }

  protected onFrameClick(): void {
    this.toggle();
  }

  protected override showPopup(settings: OverlaySettings): void {
    this.search('');
    this.moveToSelection();
    super.showPopup(settings);
    if (this.autoFocusSearch) {
      this.focusSearch();
    }
  }

  protected toggleCase(): void {
    this.filteringOptions = { ...this.filteringOptions, caseSensitive: !this.filteringOptions?.caseSensitive };
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.isComposing && this.waitsForAnswer(event)) {
      return;
    }
    const isInSearch = event.target === this.searchInput()?.nativeElement;
    const isTaken = handleKey(event, this.collapsed ? this.closedKeys() : this.openKeys(isInSearch));
    if (!isTaken && !isInSearch && [...event.key].length === 1 && !event.ctrlKey && !event.metaKey) {
      // The browser then types the character into the search.
      this.open();
      this.focusSearch();
    }
  }

  private closedKeys(): KeyMap {
    const keepFirst = (count: number) => (event: Event) => {
      if (this.canClear) {
        this.changeValue(this.chosen().slice(0, count), event);
      }
    };
    return { ...this.openingKeys(), Space: () => this.open(), Backspace: keepFirst(-1), Delete: keepFirst(0) };
  }

  private openKeys(isInSearch: boolean): KeyMap {
    // Focus is back on the field before the browser moves it on.
    const leave = (event: Event): false => {
      this.close(event);
      return false;
    };
    // In the search, a space is text until the user has moved to a row.
    const isTyping = isInSearch && this.searchText() !== '' && this.movedTo() === null;
    const hasControls = !!this.content().querySelector('button, a[href]');
    return {
      ...this.listKeys(),
      Enter: (event) => {
        if (this.chooseRow(this.activeIndex(), event)) {
          // The next name can be typed straight over this one.
          this.searchInput()?.nativeElement.select();
        } else {
          this.close(event);
        }
      },
      Space: (event) => !isTyping && this.chooseRow(this.activeIndex(), event),
      Home: () => !isTyping && this.moveBy(-Infinity),
      End: () => !isTyping && this.moveBy(Infinity),
      Tab: hasControls ? undefined : leave,
      'Shift+Tab': leave,
    };
  }

  private focusSearch(): void {
    this.searchInput()?.nativeElement.focus({ preventScroll: true });
  }

  private textFor(items: readonly Untyped[]): string {
    return items.map((item) => this.items.textOf(item)).join(', ');
  }

  private changeValue(newValue: unknown[], event?: Event): void {
    const oldValue = this.value;
    if (newValue.length === oldValue.length && newValue.every((value, index) => value === oldValue[index])) {
      return;
    }
    const oldSelection = this.selection;
    const describe = (values: unknown[]): IComboSelectionChangedEventArgs => {
      const newSelection = this.selected.itemsFor(values);
      const [before, after] = [new Set(oldSelection), new Set(newSelection)];
      const added = newSelection.filter((item) => !before.has(item));
      const removed = oldSelection.filter((item) => !after.has(item));
      const displayText = this.textFor(newSelection);
      return {
        oldValue,
        newValue: values,
        oldSelection,
        newSelection,
        added,
        removed,
        displayText,
        event,
        owner: this,
      };
    };
    const proposed = describe(newValue);
    const args: IComboSelectionChangingEventArgs = { ...proposed, cancel: false };
    this.selectionChanging.emit(args);
    if (args.cancel) {
      return;
    }
    this.value = args.newValue;
    this.ownText.set(args.displayText === proposed.displayText ? null : args.displayText);
    const value = this.value;
    this.form.change(value);
    this.valueChange.emit(value);
    if (this.selectionChanged.observed) {
      this.selectionChanged.emit({ ...describe(value), displayText: this.displayValue });
    }
  }
}
