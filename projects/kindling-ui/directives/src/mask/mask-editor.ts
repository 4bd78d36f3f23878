import { isEqual } from 'kindling-ui/internal';
import { Entries } from './mask';
import { Edit, enter, insert, isStrayKey, read, remove } from './mask-edits';
import { MaskState } from './mask-state';
import { TextSelection, findChange } from './text-change';

export interface EditorHooks {
  /** The text to show for the formatted one. */
  present(formatted: string, focused: boolean): string;
  changed(): void;
  rendered(): void;
}

/** Keys that were typed in a row. They are read together, so that typing a text gives what pasting it would. */
interface Run {
  /** The value before the first key, and the cells that were selected in it. */
  readonly entries: Entries;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The input as the last key left it. Anything else starts a new run. */
  readonly left?: TextSelection;
}

/**
 * Keeps a native input in step with a masked value.
 * No edit is cancelled, which Android keyboards would ignore: the browser makes it, and the result is masked.
 */
export class MaskEditor {
  /** The text last written to the input. */
  shown = '';
  /** A script wrote to the input. A password manager sends `input` only later, when there may be nothing left to mask. */
  wasAssigned = false;
  private focused = false;
  private draggedOver = false;
  private before?: TextSelection;
  private composition?: TextSelection;
  private run?: Run;
  private valueAtCommit = '';

  constructor(
    private readonly input: HTMLInputElement,
    private readonly state: MaskState,
    private readonly hooks: EditorHooks,
  ) {}

  get isComposing(): boolean {
    return !!this.composition;
  }

  /** By event name. They must run before the app's own listeners, which should see masked text. */
  readonly listeners: { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void } = {
    beforeinput: (event) => this.onBeforeInput(event),
    input: (event) => this.onInput(event as InputEvent),
    compositionstart: () => {
      this.composition = this.selection();
    },
    compositionend: () => this.endComposition(),
    keydown: (event) => this.onKeydown(event),
    focus: () => this.onFocus(),
    blur: () => this.onBlur(),
    change: (event) => this.onChange(event),
    // Unless this is prevented, WebKit ends a click by collapsing the selection that `onClick` has made.
    mouseup: (event) => {
      if (event.button === 0 && this.state.raw === '') {
        event.preventDefault();
      }
    },
    click: () => this.onClick(),
    dragenter: () => this.setDraggedOver(true),
    dragleave: () => this.setDraggedOver(false),
  };

  /** Writes the text. The selection stays, unless a cell is given for the caret. */
  render(caret?: number): void {
    const { input, state } = this;
    if (this.composition) {
      return;
    }
    const showsPrompts = (this.focused || this.draggedOver) && !input.readOnly;
    const isEmpty = state.raw === '' && !showsPrompts;
    this.shown = isEmpty ? '' : (state.misfit ?? this.hooks.present(state.formatted, this.focused));
    const { start, end } = this.selection();
    const offset = caret === undefined ? undefined : state.offsetOf(caret);
    if (input.value !== this.shown || offset !== undefined) {
      input.value = this.shown;
      // Safari focuses an input whose selection is set.
      if (this.focused) {
        input.setSelectionRange(offset ?? start, offset ?? end);
      }
    }
    this.hooks.rendered();
    this.excusePrompts(state.raw === '' && input.required);
  }

  /** Replaces a range of the formatted text, and returns the offset after what was placed. */
  replace(text: string, start: number, end: number): number {
    const { state } = this;
    const { mask, entries, misfit } = state;
    const [from, to] = [state.caretAt(start), state.caretAt(end)];
    const edit =
      misfit === undefined
        ? (insert(mask, entries, from, to, text) ?? remove(mask, entries, from, to, 0))
        : enter(mask, misfit.slice(0, from) + text + misfit.slice(to), from + text.length);
    this.apply(edit, from);
    return state.offsetOf(edit.caret);
  }

  /** A required input that shows only prompts has a custom error, for which screen readers would call it invalid. */
  private excusePrompts(isExcused: boolean): void {
    const { input } = this;
    if (isExcused && !input.hasAttribute('aria-invalid')) {
      input.setAttribute('aria-invalid', 'false');
    } else if (!isExcused && input.getAttribute('aria-invalid') === 'false') {
      input.removeAttribute('aria-invalid');
    }
  }

  private selection(): TextSelection {
    const { value, selectionStart, selectionEnd } = this.input;
    return { text: value, start: selectionStart ?? 0, end: selectionEnd ?? 0 };
  }

  private onBeforeInput(event: InputEvent): void {
    if (event.inputType.startsWith('history')) {
      event.preventDefault();
      this.travel(event.inputType === 'historyUndo' ? 'undo' : 'redo');
    } else if (!this.composition) {
      const { text, start, end } = this.selection();
      // Offsets in piped text mean nothing to the mask, unless the pipe kept the length.
      if (text !== '' && text.length !== this.state.formatted.length) {
        this.input.value = this.shown = this.state.formatted;
        this.input.setSelectionRange(start, end);
      }
      this.before = this.selection();
    }
  }

  private onInput({ inputType = '' }: InputEvent): void {
    const { before, input, state, wasAssigned } = this;
    this.before = undefined;
    this.draggedOver = this.wasAssigned = false;
    if (this.composition) {
      return;
    }
    if (!before && input.value === this.shown) {
      return wasAssigned ? this.hooks.changed() : undefined;
    }
    if (!before || before.text === '' || inputType === 'insertReplacementText') {
      // Autofill replaces everything, and announces nothing beforehand.
      this.apply(read(state.mask, input.value, true), 0);
    } else if (inputType === 'insertFromDrop') {
      // A drop lands under the pointer, not on the selection, and ends where the selection now does.
      const at = state.raw === '' ? 0 : this.selection().end - (input.value.length - before.text.length);
      const end = this.selection().end;
      this.replace(input.value.slice(end - (input.value.length - before.text.length), end), at, at);
    } else {
      this.takeChange(before, inputType);
    }
  }

  private takeChange(before: TextSelection, inputType: string): void {
    const { mask, entries, misfit } = this.state;
    if (misfit !== undefined) {
      return this.takeWholeText(before);
    }
    const forward = inputType.endsWith('Forward');
    const change = findChange(before, this.input.value, forward);
    const end = mask.cellAt(entries, change.end);
    // Backspace takes an accent off by itself, which starts the change inside a cell.
    const start = change.start >= before.text.length ? mask.cells.length : mask.cellAt(entries, change.start + 1) - 1;
    if (change.inserted) {
      this.takeText(before, { entries, start, end, text: change.inserted }, inputType !== 'insertFromPaste');
    } else {
      const direction = before.start < before.end || change.start === change.end ? 0 : forward ? 1 : -1;
      this.run = undefined;
      this.apply(remove(mask, entries, start, end, direction), mask.cellAt(entries, before.end));
    }
  }

  private takeText(before: TextSelection, added: Run, isTyped: boolean): void {
    const { mask } = this.state;
    const earlier = isTyped && this.run && isEqual(this.run.left, before) ? this.run : { ...added, text: '' };
    const run = { ...earlier, text: earlier.text + added.text };
    const edit = insert(mask, run.entries, run.start, run.end, run.text);
    const isIgnored = isTyped && edit?.misfit !== undefined && isStrayKey(mask, added.start, earlier.text, added.text);
    if (edit && !isIgnored) {
      this.apply(edit, mask.cellAt(added.entries, before.end));
    } else {
      this.render();
      this.input.setSelectionRange(before.start, before.end);
    }
    this.run = isTyped ? { ...(isIgnored ? earlier : run), left: this.selection() } : undefined;
  }

  /** Text that does not fit is edited as in any input, until it fits. */
  private takeWholeText(before: TextSelection): void {
    const { mask } = this.state;
    const { text, end } = this.selection();
    this.apply(enter(mask, text, end), before.end);
    this.run =
      end === text.length ? { entries: mask.blank, start: 0, end: 0, text, left: this.selection() } : undefined;
  }

  private apply(edit: Edit, caretBefore: number): void {
    const changed = this.state.edit(edit.entries, caretBefore, edit.misfit);
    this.render(edit.caret);
    if (changed) {
      this.hooks.changed();
    }
  }

  private endComposition(): void {
    const { composition } = this;
    this.composition = this.before = undefined;
    if (composition) {
      this.takeChange(composition, 'insertCompositionText');
    }
  }

  /** Setting `value` empties the browser's history, after which it sends no `historyUndo`; so these keys are read. */
  private onKeydown(event: KeyboardEvent): void {
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
    if ((event.ctrlKey || event.metaKey) && !event.altKey && !event.isComposing && (letter === 'z' || letter === 'y')) {
      event.preventDefault();
      this.travel(letter === 'y' || event.shiftKey ? 'redo' : 'undo');
    } else if (event.key === 'Enter' && !event.isComposing) {
      this.commit();
    }
  }

  private travel(direction: 'undo' | 'redo'): void {
    const { state } = this;
    const caret = this.input.readOnly ? undefined : state.travel(direction, state.caretAt(this.selection().end));
    if (caret !== undefined) {
      this.render(caret);
      this.hooks.changed();
      this.input.dispatchEvent(new Event('input', { bubbles: true }));
    }
  }

  private onFocus(): void {
    const { text, start, end } = this.selection();
    this.focused = true;
    this.valueAtCommit = this.state.raw;
    this.render();
    if (start === 0 && end === text.length) {
      this.input.select();
    }
  }

  private onBlur(): void {
    this.endComposition();
    this.focused = false;
    this.run = undefined;
    this.commit();
    this.render();
  }

  /** Browsers skip `change` for a value that script has written. */
  private commit(): void {
    if (this.state.raw !== this.valueAtCommit) {
      this.input.dispatchEvent(new Event('change', { bubbles: true }));
    }
  }

  /** The browser's own event may come as well as that of `commit`, and the app should hear one. */
  private onChange(event: Event): void {
    if (event.isTrusted && this.focused && this.state.raw === this.valueAtCommit) {
      event.stopImmediatePropagation();
    }
    this.valueAtCommit = this.state.raw;
  }

  /** A click in the empty part of the mask goes to where typing stopped. */
  private onClick(): void {
    const { mask, entries, misfit, raw } = this.state;
    const { text, start, end } = this.selection();
    if (start !== end || misfit !== undefined) {
      return;
    }
    const next = mask.slotFrom(mask.endOf(entries));
    const clicked = mask.cellAt(entries, start);
    const isPastEnd = start === text.length;
    if (raw === '' || (isPastEnd && mask.isComplete(entries) && next === mask.cells.length)) {
      this.input.select();
    } else if (isPastEnd && next === mask.cells.length) {
      this.render(mask.slots.find((slot) => mask.isRequired(slot) && entries[slot] === null));
    } else if (isPastEnd || mask.slots.some((slot) => slot >= next && slot < clicked && mask.isRequired(slot))) {
      this.render(next);
    }
  }

  private setDraggedOver(draggedOver: boolean): void {
    this.draggedOver = draggedOver;
    this.render();
  }
}
