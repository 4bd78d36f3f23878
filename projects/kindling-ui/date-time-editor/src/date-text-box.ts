import { signal } from '@angular/core';
import { InputFormat, TextRange, spanAt } from './input-format';
import { Overtyping } from './overtyping';
import { TextHistory } from './text-history';
import { TextReading } from './text-reading';
import { DatePart } from './types';

export interface TextBoxHooks {
  format(): InputFormat;
  read(text: string): TextReading | null;
  /** What shows in place of the text while the user is elsewhere. */
  displayText(): string | undefined;
  partDisplayedAt(offset: number): DatePart | undefined;
  edited(): void;
  /** The user has finished with the text, for now. */
  settled(): void;
}

/**
 * The native input of a date-time editor. It is an ordinary text box, so what is read is what the user sees.
 * No edit is cancelled, which Android keyboards would ignore: the browser makes it, and the result is corrected.
 */
export class DateTextBox {
  /** The text that is edited, which a display format may hide. */
  text = '';
  readonly isFocused = signal(false);
  private readonly history = new TextHistory();
  private overtyping: Overtyping | null = null;
  /** Where the last edit left the caret. An edit there goes on with the same run of typing. */
  private typingEnd: number | undefined;
  private isComposing = false;
  /** A pointer is giving focus. The displayed text stays until it is released, so that it hits what it aimed at. */
  private isAiming = false;
  private textAtChange = '';

  constructor(
    private readonly input: HTMLInputElement,
    private readonly hooks: TextBoxHooks,
  ) {}

  /** By event name. They must run before the app's own listeners, which should see the corrected text. */
  readonly listeners: { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void } = {
    beforeinput: (event) => this.onBeforeInput(event),
    input: () => this.onInput(),
    compositionstart: () => {
      this.beginEdit(true);
      this.isComposing = true;
    },
    compositionend: () => this.endComposition(),
    paste: (event) => this.onPaste(event),
    drop: (event) => this.onDrop(event),
    keydown: (event) => this.onKeydown(event),
    mousedown: (event) => this.onMouseDown(event),
    click: (event) => this.onClick(event),
    focus: () => this.onFocus(),
    blur: () => this.onBlur(),
    // `settle` sends this event, since browsers skip it for a text that a script has written.
    change: (event) => (event.isTrusted && this.isFocused() ? event.stopImmediatePropagation() : undefined),
  };

  get selection(): TextRange {
    return { start: this.input.selectionStart ?? 0, end: this.input.selectionEnd ?? 0 };
  }

  /** Shows a value that the app gave. Undo does not go back past it. */
  reset(text: string): void {
    this.history.clear();
    this.textAtChange = text;
    this.rewrite(text);
  }

  /** Shows the same value in other words. */
  rewrite(text: string): void {
    this.text = text;
    this.overtyping = null;
    this.typingEnd = undefined;
    this.render();
  }

  /** Replaces the text, as one edit of the user's. */
  replace(text: string): void {
    this.history.remember(this.text);
    this.rewrite(text);
  }

  render(): void {
    const { input } = this;
    const shown = (this.isFocused() && !this.isAiming ? undefined : this.hooks.displayText()) ?? this.text;
    if (input.value !== shown && !this.isComposing) {
      const { start, end } = this.selection;
      const isAllSelected = start === 0 && end > 0 && end === input.value.length;
      const isAtEnd = start === input.value.length;
      input.value = shown;
      this.select({ start: isAtEnd ? shown.length : start, end: isAllSelected || isAtEnd ? shown.length : end });
    }
  }

  select({ start, end }: TextRange): void {
    // Safari focuses an input whose selection is set.
    if (this.isFocused()) {
      this.input.setSelectionRange(start, end);
    }
  }

  private selectAll(): void {
    this.select({ start: 0, end: this.text.length });
  }

  private settle(): void {
    this.hooks.settled();
    if (this.text !== this.textAtChange) {
      this.textAtChange = this.text;
      this.input.dispatchEvent(new Event('change', { bubbles: true }));
    }
  }

  /** An offset in the displayed text means nothing in the other, so all of that is selected. */
  private showEditableText(): void {
    this.isAiming = false;
    if (this.input.value !== this.text) {
      this.render();
      this.selectAll();
    }
  }

  private beginEdit(isInsertion: boolean): void {
    this.showEditableText();
    const { selection, text } = this;
    if (selection.start !== this.typingEnd || selection.end !== this.typingEnd) {
      this.history.remember(text);
      this.overtyping = isInsertion ? Overtyping.begin(text, selection, this.hooks.format()) : null;
    } else if (!isInsertion) {
      this.overtyping = null;
    }
  }

  private onBeforeInput(event: InputEvent): void {
    if (event.inputType.startsWith('history')) {
      event.preventDefault();
      this.travel(event.inputType === 'historyUndo' ? 'undo' : 'redo');
    } else if (!this.isComposing) {
      this.beginEdit(event.inputType.startsWith('insert'));
    }
  }

  private onInput(): void {
    const { input } = this;
    const shown = this.isFocused() ? undefined : this.hooks.displayText();
    if (this.isComposing || input.value === shown) {
      return;
    }
    const corrected = input.value === this.text ? null : this.overtyping?.correct(input.value, this.hooks.read);
    if (corrected && corrected.text !== input.value) {
      input.value = corrected.text;
      this.select({ start: corrected.caret, end: corrected.caret });
    }
    const isChange = input.value !== this.text;
    this.overtyping = corrected ? this.overtyping : null;
    this.text = input.value;
    if (isChange) {
      this.hooks.edited();
    }
    // Autofill writes to inputs that have no focus. Eight digits are a whole date, as a number pad types it.
    if (!this.isFocused() || (/^\d{8}$/.test(this.text) && !this.hooks.format().hasTime)) {
      this.hooks.settled();
    }
    this.typingEnd = this.selection.end;
  }

  private endComposition(): void {
    if (this.isComposing) {
      this.isComposing = false;
      this.onInput();
    }
  }

  /** A whole value replaces the old one wherever the caret is. Other text is taken as if it were typed. */
  private onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text').trim() ?? '';
    const reading = /^\d{1,2}$/.test(text) ? null : this.hooks.read(text);
    if (reading && (reading.namesTime || !this.hooks.format().hasTime) && !this.input.readOnly) {
      event.preventDefault();
      this.enter(text);
      this.hooks.settled();
    }
  }

  private onDrop(event: DragEvent): void {
    const text = event.dataTransfer?.getData('text').trim();
    if (text && !this.input.readOnly) {
      event.preventDefault();
      this.input.focus();
      this.enter(text);
      this.hooks.settled();
    }
  }

  private enter(text: string): void {
    this.isAiming = false;
    this.replace(text);
    this.select({ start: text.length, end: text.length });
    this.announceEdit();
  }

  private announceEdit(): void {
    this.hooks.edited();
    this.input.dispatchEvent(new Event('input', { bubbles: true }));
  }

  private onKeydown(event: KeyboardEvent): void {
    if (event.isComposing || this.isComposing) {
      return;
    }
    this.showEditableText();
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
    if ((event.ctrlKey || event.metaKey) && !event.altKey && (letter === 'z' || letter === 'y')) {
      event.preventDefault();
      this.travel(letter === 'y' || event.shiftKey ? 'redo' : 'undo');
    } else if (event.key === 'Enter') {
      this.settle();
    }
  }

  private travel(direction: 'undo' | 'redo'): void {
    const text = this.input.readOnly ? undefined : this.history.travel(direction, this.text);
    if (text !== undefined) {
      this.rewrite(text);
      this.selectAll();
      this.announceEdit();
    }
  }

  private onMouseDown(event: MouseEvent): void {
    this.isAiming = !this.isFocused();
    // The first click has selected a part, and the text may since have moved under the pointer.
    if (event.detail === 2 && this.isFocused() && this.selection.start < this.selection.end) {
      event.preventDefault();
    }
  }

  /** Selects what typing would replace: the part that was clicked, or after the text all of it. */
  private onClick(event: MouseEvent): void {
    const { start, end } = this.selection;
    const shown = this.input.value;
    const displayedPart = shown === this.text ? undefined : this.hooks.partDisplayedAt(start);
    const spans = this.hooks.format().spansIn(this.text);
    const span = shown === this.text ? spanAt(spans, start) : spans.find(({ part }) => part.name === displayedPart);
    this.showEditableText();
    this.typingEnd = undefined;
    if (span && start === end && event.detail <= 1 && !this.input.readOnly) {
      this.select(start < shown.length ? span : { start: 0, end: this.text.length });
    }
  }

  private onFocus(): void {
    if (!this.isFocused()) {
      this.isFocused.set(true);
      if (!this.isAiming) {
        this.showEditableText();
      }
    }
  }

  private onBlur(): void {
    this.endComposition();
    // Someone who looks at another window comes back to the text as it was.
    if ((this.input.getRootNode() as Document).activeElement !== this.input) {
      this.isFocused.set(false);
      this.isAiming = false;
      this.settle();
      this.render();
    }
  }
}
