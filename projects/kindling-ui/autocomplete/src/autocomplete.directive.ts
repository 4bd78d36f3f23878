import {
  Directive,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  afterRenderEffect,
  booleanAttribute,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { AutoPositionStrategy, CancelableEventArgs, IBaseEventArgs, OverlaySettings } from 'kindling-ui/core';
import { ISelectionEventArgs, IgxDropDownComponent } from 'kindling-ui/drop-down';
import { Untyped, handleKey, reactive, toText } from 'kindling-ui/internal';
import { mergeSettings } from 'kindling-ui/internal/overlay';

/** The overlay settings that apply to a list of suggestions. */
export type AutocompleteOverlaySettings = Pick<OverlaySettings, 'positionStrategy' | 'scrollStrategy' | 'outlet'>;

/** A suggestion is about to be written to the input. */
export interface AutocompleteSelectionChangingEventArgs extends IBaseEventArgs, CancelableEventArgs {
  /** The item's value, or its text if it has none. A handler may replace it with the text to write. */
  value: Untyped;
}

/** Offers the items of a drop-down as completions of an input's text. */
@Directive({
  selector: '[igxAutocomplete]',
  exportAs: 'igxAutocomplete',
  host: {
    class: 'igx-autocomplete',
    role: 'combobox',
    autocomplete: 'off',
    'aria-autocomplete': 'list',
    'aria-haspopup': 'listbox',
    '[attr.aria-expanded]': 'isOpen',
    '[attr.aria-controls]': 'target?.listId',
    '[attr.aria-activedescendant]': 'isOpen ? target?.activeDescendant : null',
    '(input)': 'onInput()',
    '(keydown)': 'onKeydown($event)',
    '(blur)': 'onBlur($event)',
  },
})
export class IgxAutocompleteDirective {
  /** The drop-down whose items are the suggestions. */
  @Input('igxAutocomplete') target: IgxDropDownComponent | null | undefined;
  /** Where the list opens, and what it does when the page scrolls. */
  @Input('igxAutocompleteSettings') autocompleteSettings: AutocompleteOverlaySettings | null | undefined;
  /** Stops suggesting. The input stays editable. */
  @Input({ alias: 'igxAutocompleteDisabled', transform: booleanAttribute }) disabled = false;
  /** The user chose a suggestion. A handler may cancel it, or replace the text to write. */
  @Output() readonly selectionChanging = new EventEmitter<AutocompleteSelectionChangingEventArgs>();

  private readonly input = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  /** The user wants suggestions. The list shows only while there are some. */
  private readonly isSuggesting = signal(false);
  private readonly keystrokes = signal(0);
  #isWriting = false;
  /** The user has moved the highlight since the last keystroke, so late suggestions leave it there. */
  #hasMoved = false;

  constructor() {
    reactive(this);
    effect((onCleanup) => {
      const { target } = this;
      // Several inputs may share one drop-down, so each listens only while it is the one suggesting.
      if (target && this.isSuggesting()) {
        const subscription = target.selectionChanging.subscribe((args) => this.onChoice(args));
        subscription.add(
          target.closed.subscribe(({ event }) => {
            if (event) {
              this.isSuggesting.set(false);
            }
          }),
        );
        onCleanup(() => subscription.unsubscribe());
      }
    });
    // After rendering, because the app filters the items in its template, and may get them from a server.
    afterRenderEffect(() => {
      const { target } = this;
      if (target && this.isSuggesting()) {
        this.keystrokes();
        target.collection.declared().forEach((item) => item.value);
        const hasItems = target.collection.count > 0 && !this.disabled;
        untracked(() => (hasItems ? this.showList(target) : target.close()));
      }
    });
  }

  protected get isOpen(): boolean {
    return this.isSuggesting() && this.target?.collapsed === false;
  }

  /** Starts suggesting. The list shows only while it has items. */
  open(): void {
    if (!untracked(() => this.disabled)) {
      this.#hasMoved = false;
      this.isSuggesting.set(true);
      this.keystrokes.update((count) => count + 1);
    }
  }

  /** Stops suggesting, and keeps what was typed. */
  close(): void {
    untracked(() => {
      if (this.isSuggesting()) {
        this.isSuggesting.set(false);
        this.target?.close();
      }
    });
  }

  protected onInput(): void {
    // The browser's autofill also writes to inputs that the user is not in.
    if (!this.#isWriting && this.input.matches(':focus')) {
      this.open();
    }
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (this.isOpen) {
      this.#hasMoved ||= event.key === 'ArrowDown' || event.key === 'ArrowUp';
      handleKey(event, { Escape: () => this.close() });
      this.target?.handleKey(event);
    } else if (!this.disabled) {
      handleKey(event, { ArrowDown: () => this.open(), 'Alt+ArrowDown': () => this.open() });
    }
  }

  protected onBlur({ relatedTarget }: FocusEvent): void {
    // A press on the list's scrollbar focuses the list.
    if ((relatedTarget as Element | null)?.id !== this.target?.listId) {
      this.close();
    }
  }

  private showList(dropDown: IgxDropDownComponent): void {
    const target = this.input.closest<HTMLElement>('.igx-input-group__bundle') ?? this.input;
    const own = {
      target,
      positionStrategy: new AutoPositionStrategy({ offset: 4 }),
      closeOnOutsideClick: true,
      excludeFromOutsideClick: [target],
    };
    dropDown.anchorWidth.set(target.offsetWidth);
    dropDown.open(mergeSettings(own, this.autocompleteSettings));
    dropDown.cursor.follow();
    if (!this.#hasMoved || dropDown.cursor.index < 0) {
      dropDown.navigateFirst();
    }
  }

  private onChoice(choice: ISelectionEventArgs): void {
    // The text is the value. The drop-down is to keep no selection of its own.
    choice.cancel = true;
    const item = choice.newSelection;
    const args: AutocompleteSelectionChangingEventArgs = {
      value: item?.value ?? item?.itemText,
      cancel: false,
      owner: this,
    };
    this.selectionChanging.emit(args);
    if (!args.cancel) {
      // As an input event, which every kind of form and the app's own listeners hear.
      this.#isWriting = true;
      this.input.value = toText(args.value);
      this.input.dispatchEvent(new Event('input', { bubbles: true }));
      this.#isWriting = false;
      this.close();
    }
  }
}
