import { Needs } from '../host/needs';
import { Draft } from './draft';
import { EditSession, SessionNeeds } from './edit-session';

export type TakeBackNeeds<T> = SessionNeeds<T> & Needs<T, 'locks' | 'pending'>;

/** With the edit events, so that an app which has sent the edit to its server sends the old values too. */
function writeFormerValues<T>(needs: TakeBackNeeds<T>, { row, formerValues }: Draft<T>, event?: Event): void {
  if (!row || row.recordIndex < 0) {
    return;
  }
  const session = new EditSession(needs, row);
  formerValues.forEach((value, field) => session.put(field, value));
  const [typed, ...byHandlers] = session.values();
  if (!typed) {
    return;
  }
  const column = needs.cols.byField(typed[0]);
  if (session.isRowEdit || !column) {
    session.saveRow(session.savingArgs(true, event));
    return;
  }
  session.values.set(new Map());
  const args = session.cellArgs({ column, rowIndex: row.index, newValue: typed[1], valid: true }, event);
  if (session.acceptCell(column.field, args)) {
    session.writeCells();
    session.emitCellDone(args);
  }
  byHandlers.forEach(([field, value]) => needs.writer.updateCell(value, row.key, field, row.sourceIndex));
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
