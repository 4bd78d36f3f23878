import { Addition, EditSession, IGridEditEventArgs, Refusal, askToAdd, rowDataArgs } from 'kindling-ui/grids/kernel';
import { KeyedMap, getOrCreate, isBlank } from 'kindling-ui/internal';
import { BlockEdit, BlockTarget } from './block-edit';
import { PasteNeeds } from './paste-needs';

interface ApprovedRow<T> {
  readonly session: EditSession<T>;
  readonly args: IGridEditEventArgs<T>;
  readonly record: T;
  readonly targets: readonly BlockTarget<T>[];
}

/** Gives what the new row with an index starts from. */
export type RowStarter<T> = (row: unknown) => Pick<Addition<T>, 'key' | 'record'>;

/** The app's `newRecord` runs once for each row, although its choices are looked at before it is filled. */
export function rowStarter<T>({ adder }: PasteNeeds<T>, parent: number): RowStarter<T> {
  const started = new Map<unknown, ReturnType<RowStarter<T>>>();
  return (row) => getOrCreate(started, row, () => adder.newRecord(parent));
}

/**
 * The rows that a paste adds. Each has the events of a row that is added by hand. They go into the data together,
 * because each addition makes the grid read its data again.
 */
export class NewRows<T> {
  readonly #approved: ApprovedRow<T>[] = [];
  readonly #takenKeys = new KeyedMap<true>();

  /** `parent` is the index of the record that they stand under, or -1. */
  constructor(
    private readonly needs: PasteNeeds<T>,
    private readonly edit: BlockEdit<T>,
    private readonly parent: number,
    private readonly startOf: RowStarter<T>,
  ) {}

  add(lines: readonly (readonly BlockTarget<T>[])[]): void {
    const { outputs, host, store, writer } = this.needs;
    // Records that are linked by a field name their parents themselves, and a pasted value may name another.
    const parentKey = this.parent < 0 || store.shape.parentField ? undefined : store.set().keys.keyAt(this.parent);
    lines.forEach((cells) => this.#fillRow(cells.filter(({ column, text }) => column.editable && text !== '')));
    const approved = this.#approved;
    let added: [unknown, T][] = [];
    try {
      const records = approved.map(({ record }) => record);
      const draftKeys = approved.map(({ session }) => session.key);
      added = approved.length > 0 ? writer.addAll(records, parentKey, draftKeys) : [];
    } catch (error) {
      const targets = approved.flatMap((row) => row.targets);
      this.edit.refuseAfterError(targets, error);
    }
    // A handler may write to the added rows, which a batch has only once the step has ended.
    this.edit.afterStep(() => {
      added.forEach(([key, record], at) => {
        const { args, targets } = approved[at];
        const dataArgs = rowDataArgs(host.owner, key, record);
        this.edit.noteWritten(() => key, targets);
        outputs.rowAdded.emit(dataArgs);
        outputs.rowEditDone.emit({ ...args, ...dataArgs });
      });
      approved.forEach(({ session, args }) => session.exitRow(args));
    });
  }

  #fillRow(targets: readonly BlockTarget<T>[]): void {
    const { edit } = this;
    const { outputs, validation } = this.needs;
    if (targets.length === 0) {
      return;
    }
    let record: T | null = null;
    // Saving it only asks the app. `add` does the rest.
    const save = (args: IGridEditEventArgs<T>): null => {
      record = askToAdd(outputs, args);
      return null;
    };
    const session = new EditSession(this.needs, {
      ...this.startOf(targets[0].row),
      after: undefined,
      parentKey: undefined,
      save,
    });
    if (!session.enterRow(true, edit.event)) {
      edit.refuse(targets, 'cancelled');
      return;
    }
    const hasRules = validation.hasRules();
    if (hasRules) {
      validation.beginEdit({ key: session.key, record: session.record, openField: () => undefined });
    }
    session.takeWrites(() => validation.sync(session.key));
    const refusedBefore = edit.refused.length;
    const accepted = edit.enterIntoRow(session, targets);
    const args = session.savingArgs(
      accepted.at(-1)?.isRowValid ?? validation.stateOf(session.key).status === 'VALID',
      edit.event,
    );
    const changed = accepted.map(({ target }) => target);
    // A line that only repeats the defaults is a line too.
    if (changed.length > 0 || (edit.refused.length === refusedBefore && targets.some(({ text }) => text.trim()))) {
      session.saveRow(args);
    }
    session.end();
    if (hasRules) {
      validation.endEdit(session.key);
    }
    if (!record) {
      edit.refuseRow(changed, args.valid);
    } else if (this.#takeKeyOf(record, changed)) {
      this.#approved.push({ session, args, record, targets: changed });
      return;
    }
    session.exitRow(args);
  }

  /** One row with a key that is taken must not keep the others out. */
  #takeKeyOf(record: T, targets: readonly BlockTarget<T>[]): boolean {
    const { store } = this.needs;
    const key = store.keyOf()(record);
    const isTaken = !isBlank(key) && (this.#takenKeys.has(key) || store.indexOf(key) >= 0);
    if (isTaken) {
      this.edit.refuseAfterError(targets, new Refusal('igx_grid_key_taken', key));
    }
    this.#takenKeys.set(key, true);
    return !isTaken;
  }
}
