import { computed, signal } from '@angular/core';
import { ColumnState } from '../columns/column-state';
import { IGridEditEventArgs } from '../event-args';
import { Hook } from '../host/hooks';
import { Needs } from '../host/needs';
import { MoveRequest } from '../navigation/grid-navigation';
import { Refusal } from '../records/refusal';
import { RowRef } from '../rows/row-ref';
import { Draft } from './draft';
import { Addition, SessionNeeds } from './edit-session';
import { Handover } from './handover';
import { OpenCell } from './open-cell';

type EditorNeeds<T> = SessionNeeds<T> &
  Needs<T, 'locks' | 'pending' | 'texts' | 'rows' | 'viewport' | 'navigation' | 'validation' | 'features'>;

/** What was typed into a draft that closed unsaved: its row or column had gone or was read-only, or the data had changed. */
export interface StrandedEdit<T> {
  readonly draft: Draft<T>;
  readonly cell: OpenCell<T> | null;
  readonly values: ReadonlyMap<string, unknown>;
  readonly reason: 'igx_grid_edit_stranded' | 'igx_grid_edit_overtaken' | 'igx_grid_edit_locked';
}

/**
 * The edit that a person is making. A method that returns false has left the draft open: what was typed goes only
 * when it is saved, or when someone discards it on purpose.
 */
export class GridEditor<T> {
  readonly draft = signal<Draft<T> | null>(null);
  readonly started = new Hook();
  readonly ended = new Hook();
  readonly stranded = signal<readonly StrandedEdit<T>[]>([]);
  /** Whether a person may change any cell at all. `canEdit` tells which. */
  readonly hasEditableCells = computed(
    () => !this.needs.locks.isGridLocked() && this.needs.cols.visible().some(({ editable }) => editable),
  );
  /** Where the draft's row stands among the visible ones, or -1. */
  readonly rowIndex = computed(() => {
    const draft = this.draft();
    return draft ? this.needs.rows.indexOf(draft.key, draft.row?.sourceIndex) : -1;
  });
  /** Handlers of the edit events may call back in. */
  #isSaving = false;

  constructor(private readonly needs: EditorNeeds<T>) {
    const { host, store, navigation } = needs;
    navigation.beforeMove.add((move) => this.#allowsMove(move));
    host.hooks.pageTurned.add(() => this.leave());
    store.events.removed.add((keys) => keys.some((key) => this.draftOf(key)) && this.cancel());
    host.afterChange({
      while: () => this.draft() !== null,
      of: [
        store.current,
        () => this.draft()?.values(),
        () => this.draft()?.cell()?.column.visibleIndex,
        () => this.#isLocked(),
      ],
      run: () => this.#refreshDraft(),
    });
  }

  /** `sourceIndex` tells records with equal keys apart. */
  draftOf(key: unknown, sourceIndex = -1): Draft<T> | null {
    const draft = this.draft();
    return draft && this.needs.rows.isDraft(key, sourceIndex) ? draft : null;
  }

  /** A cell's editor, if it is open. */
  openCellOf(row: RowRef<T>, column: ColumnState<T>): OpenCell<T> | null {
    const open = row.isRecord ? this.draftOf(row.key, row.sourceIndex)?.cell() : null;
    return open?.column === column ? open : null;
  }

  hasUserState(): boolean {
    return !!this.draft() || this.stranded().length > 0;
  }

  hasUnsavedChanges(): boolean {
    return !!this.draft()?.changedCount || this.stranded().length > 0;
  }

  keysInUse(): unknown[] {
    return [this.draft()?.key];
  }

  /** Every way in which a person changes a cell asks this first. `record` has the values of the edit so far. */
  canEdit(row: RowRef<T>, column: ColumnState<T>, record = this.#recordIn(row)): boolean {
    const { settings, locks, pending } = this.needs;
    const index = row.recordIndex;
    // Transactions and row drafts are filed under the key, so it must stay as it is.
    const isFixedKey = column.field === settings.primaryKey && (settings.rowEditable || pending.isBatching());
    const isFree = record != null && !pending.isDeleted(index) && !locks.isLocked(index);
    return column.editable && isFree && (!isFixedKey || row.isBeingAdded) && !column.isLockedIn(record);
  }

  /** Opens a cell's editor, after saving what was open elsewhere. */
  open(row: RowRef<T>, column: ColumnState<T>, event?: Event, takesFocus = true): OpenCell<T> | null {
    const { navigation, validation, viewport, features } = this.needs;
    const current = this.openCellOf(row, column);
    if (current || !this.canEdit(row, column) || column.visibleIndex < 0) {
      return current;
    }
    const active = features.editPolicy()?.keepsSelection ? navigation.activeCell() : undefined;
    const selection = active?.column === column && active.row.trackId === row.trackId ? 'keep' : 'replace';
    if (!navigation.moveTo(row, column, { event, selection })) {
      this.resumeLater(() => this.open(row, column, event));
      return null;
    }
    // The edit that was just saved may have locked this cell.
    const draft = this.canEdit(row, column) && (this.draft() ?? this.#start(row, event));
    if (!draft) {
      return null;
    }
    const texts = column.lookup?.textsFor(draft.record(), this.needs.host) ?? this.needs.texts;
    const cell = new OpenCell(this.needs, column, validation.controlFor(draft.key, column), texts);
    if (!draft.enterCell(this.#cellArgs(draft, cell, event))) {
      cell.destroy();
      if (!draft.isRowEdit) {
        this.#close(draft);
      }
      return null;
    }
    draft.cell.set(cell);
    if (takesFocus) {
      // As in a form, typing replaces the text of a field that was tabbed to.
      viewport.view?.focusEditor((event as KeyboardEvent | undefined)?.key === 'Tab');
    }
    return cell;
  }

  /** Opens a draft for a record that does not exist yet. */
  startAdding(addition: Addition<T>, event?: Event): boolean {
    return !this.needs.locks.isGridLocked() && !!this.#enter(new Draft(this.needs, addition), event);
  }

  /** Like `finish`, for a user who is going elsewhere. A new row that nobody typed in is dropped. */
  leave(event?: Event): boolean {
    const draft = this.draft();
    if (draft?.addition && draft.changedCount === 0) {
      this.cancel(event);
    }
    if (this.finish(event)) {
      return true;
    }
    if (draft && !this.#isSaving && this.#isStranded(draft)) {
      this.#strand(draft, 'igx_grid_edit_stranded');
      this.cancel(event);
    }
    return !this.draft();
  }

  /** Saves the open cell, and then the row. */
  finish(event?: Event): boolean {
    return this.finishCell(event) && this.#save((draft) => this.#saveRow(draft, event), event);
  }

  /** Saves the open cell: to the row's draft in a row edit, and else to the data. */
  finishCell(event?: Event): boolean {
    return this.#save((draft) => {
      const cell = draft.cell();
      return !cell || this.#saveCell(draft, cell, event);
    }, event);
  }

  cancel(event?: Event): void {
    const draft = this.draft();
    if (draft) {
      this.#closeCell(draft, event);
      this.#close(draft, event);
    }
  }

  /** For Escape. A cell that is wrong goes first, and alone, so that one slip does not cost the whole row. */
  stepBack(event: Event): void {
    const draft = this.draft();
    const cell = draft?.cell();
    const isWrong = cell?.isChanged && (cell === draft?.refusedCell || !cell.prepareToSave() || cell.control.invalid);
    return isWrong ? this.cancelCell(event) : this.cancel(event);
  }

  /** Discards the open cell. The rest of a row edit stays. */
  cancelCell(event: Event): void {
    const draft = this.draft();
    return draft?.isRowEdit ? this.#closeCell(draft, event) : this.cancel(event);
  }

  /** For what a cancelled save held back. It runs if the app turns out to have made the change itself. */
  resumeLater(step: () => void): void {
    const handover = this.draft()?.handover;
    if (handover) {
      handover.nextStep = step;
    }
  }

  dropStranded(edits: readonly StrandedEdit<T>[]): void {
    this.stranded.update((all) => all.filter((edit) => !edits.includes(edit)));
  }

  #strand(draft: Draft<T>, reason: StrandedEdit<T>['reason']): void {
    this.stranded.update((all) => [...all, { draft, cell: draft.cell(), values: draft.typedValues(), reason }]);
  }

  #allowsMove({ row, column, event, retry }: MoveRequest<T>): boolean {
    if (typeof row === 'object' && column && this.openCellOf(row, column)) {
      return true;
    }
    const staysInRow = typeof row === 'number' || (row?.isRecord && this.draftOf(row.key, row.sourceIndex));
    const isAllowed = staysInRow && this.draft()?.isRowEdit ? this.finishCell(event) : this.leave(event);
    this.resumeLater(retry);
    return isAllowed;
  }

  #isStranded({ row, addition, cell }: Draft<T>): boolean {
    const hasLostParent = addition?.parentKey !== undefined && this.needs.store.indexOf(addition.parentKey) < 0;
    return (!!row && row.recordIndex < 0) || hasLostParent || (cell()?.column.visibleIndex ?? 0) < 0;
  }

  #isLocked(): boolean {
    const draft = this.draft();
    return (
      !!draft &&
      (this.needs.locks.isLocked(draft.row?.recordIndex ?? -1) || !!draft.cell()?.column.isLockedIn(draft.record()))
    );
  }

  #recordIn(row: RowRef<T>): T | undefined {
    return row.isRecord ? (this.draftOf(row.key, row.sourceIndex)?.record() ?? row.stored) : undefined;
  }

  /** What was typed before the row turned read-only is neither saved nor lost. Tells whether it closed the draft. */
  #closeIfLocked(draft: Draft<T>): boolean {
    const isLocked = this.#isLocked();
    if (isLocked) {
      // A custom editor may hand over its value only on blur.
      this.needs.viewport.view?.takeFocusBack();
      if (draft.changedCount > 0) {
        this.#strand(draft, 'igx_grid_edit_locked');
      }
      this.cancel();
    }
    return isLocked;
  }

  /** After the data or the columns changed. */
  #refreshDraft(): void {
    const draft = this.draft();
    const cell = draft?.cell();
    if (!draft || this.#closeIfAnswered(draft, false) || this.#closeIfLocked(draft) || !cell) {
      return;
    }
    if (cell.column.visibleIndex >= 0) {
      cell.refresh(cell.column.reader()(draft.record()));
      this.needs.viewport.view?.restoreEditorFocus();
    } else if (!draft.handover) {
      this.finishCell();
    }
  }

  /** Closes a draft when the data has changed since the app cancelled its save, and tells whether it did. */
  #closeIfAnswered(draft: Draft<T>, isImmediate: boolean): boolean {
    const { handover } = draft;
    const answer = !draft.hasEnded && handover?.covers(draft.typedValues()) && handover.answer(isImmediate);
    if (answer === 'overtaken') {
      this.#strand(draft, 'igx_grid_edit_overtaken');
    }
    if (answer) {
      this.cancel();
      handover?.nextStep?.();
    }
    return !!answer;
  }

  /** The app's answer must be in before the next key, which would otherwise go into the old editor. */
  #awaitAnswer(draft: Draft<T>, handover: Handover<T>): void {
    draft.handover = handover;
    this.needs.host.afterImmediateCheck(() => this.#closeIfAnswered(draft, true));
  }

  #start(row: RowRef<T>, event?: Event): Draft<T> | null {
    const { settings, host, store, pending } = this.needs;
    if (row.recordIndex < 0) {
      return null;
    }
    if (store.isAmbiguous(row.key)) {
      host.report(
        `the row with the key ${String(row.key)} cannot be edited, because the edit could land on another record.`,
        `Give each record a value of its own in "${settings.primaryKey}".`,
      );
      return null;
    }
    if (pending.isBatching()) {
      pending.batch.noteOriginal(row.key, store.set().originals[row.recordIndex]);
    }
    return this.#enter(new Draft(this.needs, row), event);
  }

  #enter(draft: Draft<T>, event?: Event): Draft<T> | null {
    const { pending, rows, validation } = this.needs;
    if (!draft.enterRow(this.#isValid(draft), event)) {
      return null;
    }
    this.draft.set(draft);
    pending.batch.holdOriginal(() => draft.key);
    rows.draft.set(draft);
    validation.beginEdit(draft);
    draft.takeWrites(() => validation.sync(draft.key));
    this.started.run();
    return draft;
  }

  #save(step: (draft: Draft<T>) => boolean, event: Event | undefined): boolean {
    const { host, pending, viewport } = this.needs;
    const draft = this.draft();
    if (!draft || this.#isSaving || (event && event === draft.refusedEvent) || this.#closeIfLocked(draft)) {
      return !this.draft();
    }
    this.#isSaving = true;
    let isSaved = false;
    try {
      draft.failure.set('');
      draft.handover = undefined;
      // A handler that ended the edit has had the last word.
      isSaved = pending.asOneUndoStep(() => step(draft)) || draft.hasEnded;
    } catch (error) {
      const message = host.strings()[error instanceof Refusal ? error.reason : 'igx_grid_not_saved'];
      (draft.cell()?.problem ?? draft.failure).set(message);
      host.announcement.set(message);
      if (!(error instanceof Refusal)) {
        host.errorHandler.handleError(error);
      }
    }
    this.#isSaving = false;
    draft.refusedEvent = isSaved ? undefined : event;
    draft.refusedCell = draft.cell();
    // Focus that has left the grid is not pulled back.
    const hasLeft = event?.type === 'focusin' && !event.composedPath().includes(host.element);
    if (!draft.hasEnded && draft.cell() && !hasLeft) {
      viewport.view?.focusEditor();
    }
    return isSaved;
  }

  #saveCell(draft: Draft<T>, cell: OpenCell<T>, event?: Event): boolean {
    // A custom editor may hand over its value only on blur.
    this.needs.viewport.view?.takeFocusBack();
    if (!cell.prepareToSave()) {
      return false;
    }
    const args = this.#cellArgs(draft, cell, event);
    if (cell.isChanged) {
      const handover = new Handover(this.needs, draft.typedValues(), args);
      if (!draft.acceptCell(cell.column, args)) {
        if (!draft.isRowEdit) {
          this.#awaitAnswer(draft, handover);
        }
        return false;
      }
      if (!draft.isRowEdit) {
        draft.writeCells();
      }
      draft.emitCellDone(args);
    }
    this.#closeCell(draft, event, args);
    if (!draft.isRowEdit) {
      this.#close(draft);
    }
    return true;
  }

  #saveRow(draft: Draft<T>, event?: Event): boolean {
    if (draft.addition) {
      this.needs.validation.markAsTouched(draft.key);
    }
    const args = draft.savingArgs(this.#isValid(draft), event);
    const handover = new Handover(this.needs, draft.typedValues(), args);
    if ((draft.addition || draft.values().size > 0) && !draft.saveRow(args)) {
      this.#awaitAnswer(draft, handover);
      return false;
    }
    this.#close(draft, event, args);
    return true;
  }

  #closeCell(draft: Draft<T>, event?: Event, saved?: IGridEditEventArgs<T>): void {
    const cell = draft.cell();
    if (cell) {
      const args = saved ?? this.#cellArgs(draft, cell, event);
      this.needs.viewport.view?.takeFocusBack();
      cell.destroy();
      draft.cell.set(null);
      this.needs.validation.sync(draft.key);
      draft.exitCell(args);
    }
  }

  #close(draft: Draft<T>, event?: Event, saved?: IGridEditEventArgs<T>): void {
    const { pending, rows, validation, viewport } = this.needs;
    if (draft.hasEnded) {
      return;
    }
    const args = draft.isRowEdit && (saved ?? draft.rowArgs(this.#isValid(draft), event));
    viewport.view?.takeFocusBack();
    draft.end();
    pending.batch.holdOriginal();
    this.draft.set(null);
    rows.draft.set(null);
    this.ended.run();
    validation.endEdit(draft.key);
    if (args) {
      draft.exitRow(args);
    }
  }

  #isValid(draft: Draft<T>): boolean {
    return this.needs.validation.stateOf(draft.key).status === 'VALID';
  }

  #cellArgs(draft: Draft<T>, { column, control, value }: OpenCell<T>, event?: Event): IGridEditEventArgs<T> {
    const valid = !control.invalid && !control.pending;
    return draft.cellArgs({ column, rowIndex: this.rowIndex(), newValue: value, valid }, event);
  }
}
