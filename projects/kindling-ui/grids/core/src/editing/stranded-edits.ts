import { GridColumns } from '../columns/grid-columns';
import { ValueTexts } from '../formatting/value-texts';
import { GridHost } from '../host/grid-host';
import { RecordStore } from '../records/record-store';
import { GridRows } from '../rows/grid-rows';
import { Draft } from './draft';
import { GridEditor } from './grid-editor';

interface StrandedNeeds<T> {
  readonly host: Pick<GridHost, 'alert' | 'strings'>;
  readonly store: Pick<RecordStore<T>, 'indexOf'>;
  readonly cols: Pick<GridColumns<T>, 'byField'>;
  readonly texts: Pick<ValueTexts<T>, 'write'>;
  readonly rows: Pick<GridRows<T>, 'at' | 'uncover'>;
  readonly editor: Pick<GridEditor<T>, 'stranded' | 'open' | 'leave' | 'finish'>;
}

interface StrandedEdit {
  readonly key: unknown;
  readonly values: ReadonlyMap<string, unknown>;
  /** The values in words. */
  readonly lines: readonly string[];
}

/**
 * Keeps what was typed into a row or column that has gone, and shows it with a way to try again. It is never saved by
 * itself, because other data may use the same keys for other records.
 */
export class StrandedEdits<T> {
  #edits: StrandedEdit[] = [];
  readonly #retry = (): void => this.#show(this.#edits.filter((edit) => !this.#enterAgain(edit)));

  constructor(private readonly needs: StrandedNeeds<T>) {
    needs.editor.stranded.add((draft) => {
      const undismissed = this.hasUserState() ? this.#edits : [];
      this.#show([...undismissed, this.#describe(draft)]);
    });
  }

  hasUserState(): boolean {
    return this.needs.host.alert()?.retry === this.#retry;
  }

  hasUnsavedChanges(): boolean {
    return this.hasUserState();
  }

  #describe(draft: Draft<T>): StrandedEdit {
    const { cols, texts } = this.needs;
    const cell = draft.cell();
    const values = draft.typedValues();
    const lines = [...values].map(([field, value]) => {
      const column = cols.byField(field);
      const written = column ? texts.write(column, value) : String(value);
      return `${column?.title() ?? field}: ${field === cell?.field ? cell.text() : written}`;
    });
    return { key: draft.key, values, lines };
  }

  #show(edits: StrandedEdit[]): void {
    const { host } = this.needs;
    this.#edits = edits;
    if (edits.length > 0) {
      const details = edits.flatMap(({ lines }) => lines);
      host.alert.set({ message: host.strings().igx_grid_edit_stranded, details, retry: this.#retry });
    }
  }

  /** Types the values again, with all events and rules. Tells whether their cells are back. */
  #enterAgain({ key, values }: StrandedEdit): boolean {
    const { store, cols, rows, editor } = this.needs;
    const row = editor.leave() ? rows.at(rows.uncover(store.indexOf(key))) : undefined;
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
