import { messagesOf } from 'kindling-ui/grids/error-messages';
import {
  ColumnState,
  EditSession,
  IGridEditEventArgs,
  IRejectedCell,
  Reading,
  Refusal,
  RowRef,
  stringsOf,
} from 'kindling-ui/grids/kernel';
import { PASTE_STRINGS } from 'kindling-ui/grids/paste/strings';
import { fill, isBlank, isEqual, messageOf } from 'kindling-ui/internal';
import { inDependencyOrder } from './dependent-choices';
import { BlockNeeds } from './paste-needs';

/** The alert names this many cells. */
const MAX_LISTED = 4;

/** A cell, and what is to go into it. */
export interface BlockTarget<T> {
  /** For a row that has yet to be added, the index that it will have. */
  readonly row: RowRef<T> | number;
  readonly column: ColumnState<T>;
  /** The value as a message quotes it. */
  readonly text: string;
  /** For an undo: a field that a `setValue` has changed. It goes back with the other cells, and needs no column. */
  readonly filledField?: string;
}

/** Gives the value for a cell, or why there is none. `before` is its value now. */
export type TargetReader<T, Target = BlockTarget<T>> = (target: Target, before: unknown, record: T) => Reading;

interface RefusedCell<T> {
  readonly target: BlockTarget<T>;
  readonly reason: IRejectedCell['reason'];
  readonly message: string;
}

interface AcceptedCell<T> {
  readonly target: BlockTarget<T>;
  readonly args: IGridEditEventArgs<T>;
  readonly isRowValid: boolean;
}

/**
 * Changes many cells as one step, each with its edit events, validation and read-only rules. The cells are chosen
 * before anything changes, so no sort or filter can move a value to another record.
 */
export class BlockEdit<T, Target extends BlockTarget<T> = BlockTarget<T>> {
  readonly refused: RefusedCell<T>[] = [];
  writtenCount = 0;

  /** By row, the cells whose errors must show once the step has ended. */
  readonly #written: [key: () => unknown, targets: readonly BlockTarget<T>[]][] = [];
  readonly #afterStep: (() => void)[] = [];

  /** `restoring` is for an undo. The app's handlers must leave its fields alone, besides those that get a value. */
  constructor(
    private readonly needs: BlockNeeds<T>,
    readonly event: Event,
    private readonly read: TargetReader<T, Target>,
    private readonly restoring?: { readonly keptFields: readonly string[] },
  ) {}

  /** `targets` are by row. `alsoInStep` makes further changes that belong to the same undo step. */
  run(targets: readonly (readonly Target[])[], alsoInStep?: () => void): void {
    const { pending, writer, validation } = this.needs;
    validation.change(() => {
      pending.asOneUndoStep(() => {
        writer.asOneStep(() => {
          targets.forEach((cells) => this.#editRow(cells));
          alsoInStep?.();
        });
        this.#afterStep.splice(0).forEach((work) => work());
      });
      targets.forEach(([first]) => first?.row instanceof RowRef && validation.release(first.row.key));
      for (const [key, cells] of this.#written) {
        const form = validation.countedForm(key());
        cells.forEach(({ column }) => form?.controls.get(column.field)?.markAsTouched());
      }
    });
  }

  /** For what must find the step's changes in the grid. What it changes is still undone with them. */
  afterStep(work: () => void): void {
    this.#afterStep.push(work);
  }

  /** Puts values into a row edit, with the cells' events, and returns the cells that took theirs. */
  enterIntoRow(session: EditSession<T>, targets: readonly Target[]): AcceptedCell<T>[] {
    const { accepted, entered } = this.#enterValues(session, targets);
    this.#finishCells(session, accepted, entered);
    return accepted;
  }

  noteWritten(key: () => unknown, targets: readonly BlockTarget<T>[]): void {
    this.#written.push([key, targets]);
    this.writtenCount += targets.length;
  }

  refuse(targets: readonly BlockTarget<T>[], reason: IRejectedCell['reason'], cause = ''): void {
    targets.forEach((target) => this.refused.push({ target, reason, message: reason === 'cancelled' ? '' : cause }));
  }

  /** For a row whose `rowEdit` or `rowAdd` the app has cancelled. */
  refuseRow(targets: readonly BlockTarget<T>[], isValid: boolean): void {
    this.refuse(targets, isValid ? 'cancelled' : 'invalid', this.needs.host.strings().igx_grid_validation_error);
  }

  refuseAfterError(targets: readonly BlockTarget<T>[], error: unknown): void {
    const { host } = this.needs;
    this.refuse(targets, 'failed', host.strings()[error instanceof Refusal ? error.reason : 'igx_grid_not_saved']);
    if (!(error instanceof Refusal)) {
      host.report('some cells could not be saved.', messageOf(error));
    }
  }

  /**
   * Shows what was refused under a `heading` that takes their number, or takes an older alert away. An app that cancels
   * a valid value may be saving it itself, so the grid does not call that a failure.
   */
  showProblems(heading: string, others?: { readonly count: number; readonly message: string }): void {
    const { host, formats, rows } = this.needs;
    const problems = this.refused.filter(({ reason }) => reason !== 'cancelled');
    const count = problems.length + (others?.count ?? 0);
    const line = stringsOf(host, PASTE_STRINGS).igx_grid_paste_problem;
    const details = problems.slice(0, MAX_LISTED).map(({ target: { row, column, text }, message }) => {
      const rowNumber = typeof row === 'number' ? row + 1 : rows.locate(row) + 1 || row.index + 1;
      return fill(line, column.title(), rowNumber, text.slice(0, 40), message);
    });
    if (count > 0) {
      const message = fill(heading, formats.count(count));
      host.alert.set({ message, details: others?.count ? [...details, others.message] : details });
    } else if (!host.alert()?.retry) {
      host.alert.set(null);
    }
  }

  /** An undo's reader decides on the functions of `editable`, since it knows the record before the edit too. */
  #canEdit({ row, column, filledField }: Target, record: T): boolean {
    if (typeof row === 'number') {
      return !column.isLockedIn(record);
    }
    return this.restoring
      ? (!!filledField || column.editable) && !this.needs.pending.isDeleted(row.recordIndex)
      : this.needs.editor.canEdit(row, column, record);
  }

  #editRow(targets: readonly Target[]): void {
    const row = targets[0]?.row;
    if (!(row instanceof RowRef && row.isRecord)) {
      return;
    }
    const { stored } = row;
    const isEditable = (target: Target): boolean => this.#canEdit(target, stored);
    if (!targets.some(isEditable)) {
      return;
    }
    const session = new EditSession(this.needs, row);
    session.isRestoring = !!this.restoring;
    if (!session.enterRow(true, this.event)) {
      this.refuse(targets.filter(isEditable), 'cancelled');
      return;
    }
    session.takeWrites();
    try {
      this.#saveSession(session, row, targets);
    } finally {
      session.end();
    }
  }

  #saveSession(session: EditSession<T>, row: RowRef<T>, targets: readonly Target[]): void {
    const { accepted, entered } = this.#enterValues(session, targets);
    const changed = accepted.map(({ target }) => target);
    const areCellsDone =
      session.isRowEdit ||
      (changed.length + session.values().size > 0 && this.#write(row, changed, () => session.writeCells()));
    this.#finishCells(session, accepted, areCellsDone ? entered : undefined);
    if (session.isRowEdit) {
      const args = session.savingArgs(accepted.at(-1)?.isRowValid ?? true, this.event);
      const hasChanges = changed.length + session.values().size > 0;
      if (hasChanges && !this.#write(row, changed, () => session.saveRow(args)) && args.cancel) {
        this.refuseRow(changed, args.valid);
      }
      session.exitRow(args);
    }
  }

  /** Lays values over a session's record. `entered` are the fields that were not refused, changed or not. */
  #enterValues(
    session: EditSession<T>,
    targets: readonly Target[],
  ): { accepted: AcceptedCell<T>[]; entered: string[] } {
    const accepted: AcceptedCell<T>[] = [];
    const entered: string[] = [];
    const refusedBefore = this.refused.length;
    const isLeftLocked = (target: Target): boolean => {
      const isLocked = !this.#canEdit(target, session.record());
      const refusedCount = this.refused.length;
      const cell = isLocked ? undefined : this.#enterValue(session, target, entered);
      if (cell) {
        accepted.push(cell);
      }
      if (!isLocked && this.refused.length === refusedCount) {
        entered.push(target.column.field);
      }
      return isLocked;
    };
    // A cell gets a second turn, since one further on may unlock it.
    inDependencyOrder<T, Target>(targets.filter(({ filledField }) => !filledField))
      .filter(isLeftLocked)
      .forEach(isLeftLocked);
    for (const target of this.refused.length === refusedBefore ? targets : []) {
      if (target.filledField) {
        this.#restoreFilled(session, target, target.filledField);
      }
    }
    return { accepted, entered: entered.concat(this.restoring?.keptFields ?? []) };
  }

  /** Without `entered`, the cells could not be saved. */
  #finishCells(session: EditSession<T>, accepted: readonly AcceptedCell<T>[], entered?: readonly string[]): void {
    for (const { args } of accepted) {
      if (entered) {
        session.emitCellDone(args, entered);
      }
      session.exitCell(args);
    }
  }

  /** Undefined for a cell that stays as it is. */
  #enterValue(session: EditSession<T>, target: Target, entered: readonly string[]): AcceptedCell<T> | undefined {
    const { cols, validation } = this.needs;
    const { row, column } = target;
    const record = session.record();
    const oldValue = column.reader()(record);
    const reading = this.read(target, oldValue, record);
    if (reading.error !== undefined) {
      this.refuse([target], 'unreadable', reading.error);
      return undefined;
    }
    const newValue = reading.value;
    // In a lookup column, '' may be a key.
    const staysBlank = isBlank(newValue) && isBlank(oldValue) && (!column.lookup || (newValue ?? oldValue) == null);
    if (staysBlank || isEqual(newValue, oldValue)) {
      return undefined;
    }
    const rowIndex = typeof row === 'number' ? row : row.index;
    const args = session.cellArgs({ column, rowIndex, newValue, valid: true }, this.event);
    if (!session.enterCell(args)) {
      this.refuse([target], 'cancelled');
      return undefined;
    }
    const form = validation.trial(session.key, column.field, newValue);
    args.valid = form?.control.valid ?? true;
    try {
      if (session.acceptCell(column, args, entered)) {
        if (form && (column.setValue || cols.leaves().some(({ lookup }) => lookup?.dependsOn(column.field)))) {
          validation.tryRecord(session.key, session.record());
        }
        return { target, args, isRowValid: form?.group.valid ?? true };
      }
      const messages = messagesOf(this.needs, form?.control.errors, column);
      this.refuse([target], args.valid ? 'cancelled' : 'invalid', messages.join('. '));
    } catch (error) {
      this.refuseAfterError([target], error);
    }
    validation.trial(session.key, column.field, oldValue);
    session.exitCell(args);
    return undefined;
  }

  #restoreFilled(session: EditSession<T>, target: Target, field: string): void {
    const record = session.record();
    const reading = this.read(target, this.needs.cols.readerOf(field)(record), record);
    if (reading.error === undefined) {
      session.fill(field, reading.value);
    } else {
      this.refuse([target], 'unreadable', reading.error);
    }
  }

  /** Tells whether the cells were written. `save` returns false when the app cancels, and they are refused if it throws. */
  #write(row: RowRef<T>, targets: readonly BlockTarget<T>[], save: () => boolean | void): boolean {
    try {
      if (this.needs.store.isAmbiguous(row.key)) {
        throw new Refusal('igx_grid_key_taken', row.key);
      }
      const isSaved = save() !== false;
      if (isSaved) {
        this.noteWritten(row.origin.currentKey, targets);
      }
      return isSaved;
    } catch (error) {
      this.refuseAfterError(targets, error);
      return false;
    }
  }
}
