import { Change, Values } from './changes';
import { ISqlMessages, ISqlProblem, SqlDatabase, SqlRecord, SqlVerdict } from './options';
import { asStoredIn } from './postgres-catalog';
import { Refusal, refusalIn, withSavepoint } from './postgres-errors';
import { named, rowsOf } from './query';

export interface Problem extends ISqlProblem {
  /** For a conflict, the record as it is stored. Null when it is gone. */
  readonly current?: SqlRecord | null;
}

export interface Rejection extends Problem {
  readonly id: unknown;
  readonly changeId: string;
}

/** Thrown inside the transaction, to end a change or to roll all of them back. */
export class Rejected extends Error {
  constructor(readonly rejections: readonly Rejection[]) {
    super('The save was rejected.');
  }
}

export function rejectionOf({ id, changeId }: Change, problem: Problem): Rejection {
  return { id, changeId, ...problem };
}

export function reject(change: Change, ...problems: Problem[]): never {
  throw new Rejected(problems.map((problem) => rejectionOf(change, problem)));
}

/** Rejects a change if a rule has found anything. */
export function rejectFor(change: Change, verdict: SqlVerdict): void {
  const problems = verdict ? [verdict].flat() : [];
  if (problems.length > 0) {
    reject(change, ...problems);
  }
}

/** Tries each value alone, since the error for a length or a range names no column. */
async function misfitsIn(db: SqlDatabase, values: Values, messages: ISqlMessages): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [field, value] of values) {
    const probe = db.selectNoFrom(named(asStoredIn(field.stored, value), 'k0'));
    await withSavepoint(db, () => rowsOf(db, probe)).catch((error) => {
      const refusal = refusalIn(error);
      return refusal ? problems.push({ field: field.name, message: messages[refusal.reason] }) : Promise.reject(error);
    });
  }
  return problems;
}

/** Puts what the database has refused on the fields that the user can mend. */
export async function problemsOf(
  { reason, words, column, constraint, isOfValue }: Refusal,
  { type, table }: Change,
  values: Values,
  { db, messages }: { readonly db: SqlDatabase; readonly messages: ISqlMessages },
): Promise<Problem[]> {
  const misfits = isOfValue ? await misfitsIn(db, values, messages) : [];
  const candidates = type === 'delete' ? [] : [...values.keys(), ...table.fields.filter(({ editable }) => editable)];
  const field = candidates.find(
    ({ stored }) => stored.name === column || stored.constraints.includes(constraint ?? ''),
  );
  return misfits.length > 0 ? misfits : [{ field: field?.name, message: words ?? messages[reason] }];
}
