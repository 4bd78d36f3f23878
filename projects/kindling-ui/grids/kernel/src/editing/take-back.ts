import { fieldPatch } from 'kindling-ui/internal';
import { Needs } from '../host/needs';
import { Draft } from './draft';
import { EditSession, SessionNeeds } from './edit-session';

export type TakeBackNeeds<T> = SessionNeeds<T> & Needs<T, 'locks' | 'pending'>;

/** With the edit events, so that an app which has sent the edit to its server sends the old values too. */
function writeFormerValues<T>(needs: TakeBackNeeds<T>, draft: Draft<T>, event?: Event): void {
  const { row, formerValues } = draft;
  if (!row || row.recordIndex < 0) {
    return;
  }
  const session = new EditSession(needs, row);
  session.isRestoring = true;
  formerValues.forEach((value, field) => session.put(field, value));
  const [typed, ...byHandlers] = session.values();
  if (!typed) {
    return;
  }
  const column = needs.cols.byField(typed[0]);
  const fillAgain = (): void => draft.filledFields.forEach((field) => session.fill(field, formerValues.get(field)));
  if (session.isRowEdit || !column) {
    fillAgain();
    session.saveRow(session.savingArgs(true, event));
    return;
  }
  session.values.set(new Map());
  const args = session.cellArgs({ column, rowIndex: row.index, newValue: typed[1], valid: true }, event);
  if (session.acceptCell(column, args)) {
    fillAgain();
    session.writeCells();
    session.emitCellDone(args);
  }
  byHandlers.forEach(([field, value]) =>
    needs.writer.updateRow(fieldPatch(row.stored, field, value), row.key, row.sourceIndex),
  );
}

/** Runs `save`, and returns what takes it back. */
export function saveRevocably<T>(needs: TakeBackNeeds<T>, draft: Draft<T>, save: () => void): (event?: Event) => void {
  const { locks, pending, writer } = needs;
  const stepsBefore = pending.stepCount;
  save();
  const stepsAfter = pending.stepCount;
  const takeBack = (event?: Event): void => {
    if (pending.isBatching()) {
      if (stepsAfter > stepsBefore && pending.stepCount === stepsAfter) {
        pending.transactions.undo();
      }
    } else if (draft.addedKey !== undefined) {
      writer.deleteRow(draft.addedKey);
    } else {
      writeFormerValues(needs, draft, event);
    }
  };
  return (event) => locks.lift(() => takeBack(event));
}
