import { signal } from '@angular/core';
import { Needs } from '../host/needs';
import { Draft } from './draft';
import { Addition } from './edit-session';

interface StrandedEdit<T> {
  readonly key: unknown;
  readonly addition: Addition<T> | undefined;
  readonly values: ReadonlyMap<string, unknown>;
  /** The values in words. */
  readonly lines: readonly string[];
}

/**
 * Keeps what was typed and could not be saved, as into a row or column that has gone, and shows it with a way to try again. It is never saved by
 * itself, because other data may use the same keys for other records.
 */
export class StrandedEdits<T> {
  readonly #edits = signal<readonly StrandedEdit<T>[]>([]);
  #message = '';
  readonly #retry = (): void => this.#show(this.#edits().filter((edit) => !this.#enterAgain(edit)));

  constructor(private readonly needs: Needs<T, 'host' | 'store' | 'cols' | 'texts' | 'rows' | 'editor'>) {
    needs.editor.stranded.add((draft, reason) => {
      this.#message = needs.host.strings()[reason];
      this.#show([...this.#edits(), this.#describe(draft)]);
    });
    // Another message may cover this one for a while.
    needs.host.afterChange({
      while: () => this.hasUserState(),
      of: [needs.host.alert],
      run: () => needs.host.alert() ?? this.#show(this.#edits()),
    });
  }

  hasUserState(): boolean {
    return this.#edits().length > 0;
  }

  hasUnsavedChanges(): boolean {
    return this.hasUserState();
  }

  #describe(draft: Draft<T>): StrandedEdit<T> {
    const { cols, texts } = this.needs;
    const cell = draft.cell();
    const values = draft.typedValues();
    const lines = [...values].map(([field, value]) => {
      const column = cols.byField(field);
      const written = column ? texts.write(column, value) : String(value);
      return `${column?.title() ?? field}: ${field === cell?.field ? cell.text() : written}`;
    });
    // What handlers have added to the edit, they will add again.
    const typed = [...values].filter(([field]) => draft.enteredFields.has(field) || field === cell?.field);
    return { key: draft.key, addition: draft.addition, values: new Map(typed), lines };
  }

  #show(edits: readonly StrandedEdit<T>[]): void {
    const { host } = this.needs;
    this.#edits.set(edits);
    if (edits.length > 0) {
      const details = edits.flatMap(({ lines }) => lines);
      host.alert.set({ message: this.#message, details, retry: this.#retry, onDismiss: () => this.#edits.set([]) });
    }
  }

  /** Types the values again, with all events and rules. Tells whether their cells are back. */
  #enterAgain({ key, addition, values }: StrandedEdit<T>): boolean {
    const { store, cols, rows, editor } = this.needs;
    const hasParent = addition?.parentKey === undefined || store.indexOf(addition.parentKey) >= 0;
    const isOpen = hasParent && editor.leave() && (!addition || editor.startAdding(addition));
    const row = isOpen ? rows.at(addition ? editor.rowIndex() : rows.uncover(store.indexOf(key))) : undefined;
    const isEntered = [...values].every(([field, value]) => {
      const column = cols.byField(field);
      const cell = row && column && editor.open(row, column);
      cell?.offer(value);
      return !!cell;
    });
    if (isEntered) {
      editor.finish();
    }
    return isEntered;
  }
}
