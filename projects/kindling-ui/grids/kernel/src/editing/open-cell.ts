import { signal } from '@angular/core';
import type { FormControl } from '@angular/forms';
import { isBlank, isEqual } from 'kindling-ui/internal';
import { Subscription } from 'rxjs';
import { CellTexts } from '../columns/column-lookup';
import { ColumnState } from '../columns/column-state';
import { Needs } from '../host/needs';

/** The state of the cell that has an editor. It is kept here, not in the DOM, so no rendering can lose it. */
export class OpenCell<T> {
  /** Where the value goes, whatever becomes of the column. */
  readonly field: string;
  /** What the built-in editor shows. */
  readonly text = signal('');
  /** Why it cannot be saved, once that was tried. */
  readonly problem = signal('');
  /** The record's value, as the editor last showed it. */
  initial: unknown;
  /** Why an editor of the app's has no value to give. */
  problemOfEditor?: () => string | undefined;

  readonly #revision = signal(0);
  readonly #changes: Subscription;
  #unreadable = '';
  /** With the `blur` trigger, a value waits here until the editor loses focus. */
  #held?: { readonly value: unknown };
  #isWriting = false;
  #formerColumn?: ColumnState<T>;
  /** That of its field. A column that is given another field may be given another function too. */
  readonly #setValue: ColumnState<T>['setValue'];
  /** Validating again also emits `valueChanges`, which must not wipe what is being typed. */
  #lastSeen: unknown;

  constructor(
    private readonly needs: Needs<T, 'cols'>,
    private readonly openedIn: ColumnState<T>,
    readonly control: FormControl,
    private readonly texts: CellTexts<ColumnState<T>>,
  ) {
    this.field = openedIn.field;
    this.#setValue = openedIn.setValue;
    this.initial = this.#lastSeen = control.value;
    this.text.set(texts.write(openedIn, control.value));
    // The app or a custom editor may set the control directly.
    this.#changes = control.valueChanges.subscribe((value) => {
      if (!this.#isWriting && !isEqual(value, this.#lastSeen)) {
        this.#held = undefined;
        this.#show(value);
      }
      this.#lastSeen = value;
      this.#revision.update((revision) => revision + 1);
    });
  }

  /** The column that shows its field. A binding may have given that to another column, or to none. */
  get column(): ColumnState<T> {
    const { openedIn, field } = this;
    if (openedIn.field === field) {
      return openedIn;
    }
    return (
      this.needs.cols.visible().find((column) => column.field === field) ??
      (this.#formerColumn ??= Object.assign(openedIn.withFormerField(field), { setValue: this.#setValue }))
    );
  }

  get value(): unknown {
    this.#revision();
    return this.#held ? this.#held.value : this.control.value;
  }

  get isChanged(): boolean {
    const { value, initial } = this;
    // In a lookup column, '' may be a key.
    const staysBlank = isBlank(value) && isBlank(initial) && !this.column.lookup;
    return !!this.#unreadable || (!isEqual(value, initial) && !staysBlank);
  }

  /** From the built-in editor. */
  type(text: string): void {
    const { column, initial, texts } = this;
    // Text that reads as before keeps all of the value, such as milliseconds that the input does not show.
    const reading = text === texts.write(column, initial) ? { value: initial } : texts.read(column, text, initial);
    this.text.set(text);
    this.problem.set('');
    this.#unreadable = reading.error ?? '';
    if (reading.error === undefined) {
      this.#take(reading.value);
    }
  }

  /** For when the code that reads and writes its text has arrived only now. */
  readAgain(): void {
    if (this.#unreadable) {
      this.type(this.text());
    } else {
      this.#show(this.value);
    }
  }

  /** From `cell.editValue`. */
  offer(value: unknown): void {
    this.#show(value);
    this.#take(value);
  }

  /** Hands a held value to the control, which validates it. */
  flush(): void {
    const held = this.#held;
    this.#held = undefined;
    if (held) {
      this.#isWriting = true;
      this.control.markAsDirty();
      this.control.markAsTouched();
      this.control.setValue(held.value);
      this.#isWriting = false;
    }
  }

  /** Tells whether there is a value to save, and shows why not. */
  prepareToSave(): boolean {
    this.flush();
    const problem = this.#unreadable || this.problemOfEditor?.();
    this.problem.set(problem ?? '');
    return !problem;
  }

  /** Fresh data replaces a value that nobody has changed. */
  refresh(value: unknown): void {
    if (!this.isChanged && !isEqual(value, this.initial)) {
      this.initial = value;
      this.control.setValue(value);
    }
  }

  destroy(): void {
    this.#changes.unsubscribe();
  }

  #show(value: unknown): void {
    this.#unreadable = '';
    this.problem.set('');
    this.text.set(this.texts.write(this.column, value));
  }

  #take(value: unknown): void {
    this.#held = { value };
    this.#revision.update((revision) => revision + 1);
    if (this.control.updateOn !== 'blur') {
      this.flush();
    }
  }
}
