import { ChangeWriter, SaveNeeds, Stored } from './change-writer';
import { Change } from './changes';
import { SqlRecord } from './options';
import { Refusal, deferNothing, isBadValue, isWorthRepeating, refusalIn, withSavepoint } from './postgres-errors';
import { Rejected, Rejection, rejectionOf } from './rejections';
import { StoredRows, rowName } from './stored-rows';
import { judgeWholes } from './whole-rules';

interface Saved {
  readonly id: unknown;
  readonly changeId: string;
  readonly record: SqlRecord;
}

export interface SaveAnswer {
  readonly records?: readonly Saved[];
  readonly rejected?: readonly Rejection[];
  readonly rolledBack?: boolean;
}

interface Failure {
  readonly change: Change;
  readonly rejections: readonly Rejection[];
  /** Set when it was the database that refused the change. */
  readonly refusal?: Refusal;
}

type InTransaction = (work: (needs: SaveNeeds) => Promise<SaveAnswer>) => Promise<SaveAnswer>;

/** How often the changes that break a deferred constraint are tried again after the others. */
const MAX_ROUNDS = 10;

function standsUnder({ table, parents, newValue }: Change, added: Change): boolean {
  const steps = [...parents, { table, id: table.parent?.read(newValue) }];
  return steps.some((step) => step.table === added.table && String(step.id) === String(added.id));
}

/** Writes what it can. Without savepoints, which are slow, the first error of the database ends it. */
async function writeEach(
  changes: readonly Change[],
  writer: ChangeWriter,
  needs: SaveNeeds,
  hasSavepoints: boolean,
): Promise<{ stored: Stored[]; failures: Failure[] }> {
  const stored: Stored[] = [];
  const failures: Failure[] = [];
  const missing: Change[] = [];
  for (const change of changes) {
    // There is nothing to mend in a row whose new parent was rejected, nor in a new one whose parent is gone.
    const hasParent = change.parents.length > 0 || change.table.parent?.read(change.newValue) != null;
    try {
      if (
        hasParent &&
        missing.some((parent) => [parent.type, change.type].includes('add') && standsUnder(change, parent))
      ) {
        throw new Rejected([]);
      }
      stored.push(await (hasSavepoints ? withSavepoint(needs.db, () => writer.write(change)) : writer.write(change)));
    } catch (error) {
      if (!hasSavepoints && !(error instanceof Rejected)) {
        throw error;
      }
      const failure = await failureOf(error, change, writer);
      failures.push(failure);
      if (change.type === 'add' || failure.rejections.some(({ current }) => current === null)) {
        missing.push(change);
      }
    }
  }
  return { stored, failures };
}

async function failureOf(error: unknown, change: Change, writer: ChangeWriter): Promise<Failure> {
  if (error instanceof Rejected) {
    return { change, rejections: error.rejections };
  }
  const refusal = refusalIn(error);
  if (!refusal) {
    throw error;
  }
  if (refusal.reason === 'notAllowed') {
    // It may be a grant that the server lacks, which no user can mend.
    console.warn(`SqlSource: ${(error as Error).message}`);
  }
  const problems = await writer.problemsOf(refusal, change);
  return { change, refusal, rejections: problems.map((problem) => rejectionOf(change, problem)) };
}

/** Later changes, their triggers and the hooks may have changed a record since it was written, such as its total. */
async function readAgain(stored: readonly Stored[], { db, access }: SaveNeeds): Promise<Stored[]> {
  const found = await new StoredRows(db, access).readAll(stored.flatMap(({ row, record }) => (record ? row : [])));
  return stored.map((each) => ({
    ...each,
    record: each.record && (found.get(rowName(each.row, each.row.id))?.[0] ?? each.record),
  }));
}

/** Whether any hook has run. */
async function runAfterSave(stored: readonly Stored[]): Promise<boolean> {
  let hasRun = false;
  for (const { row, record, written } of stored) {
    const { afterSave } = row.table.options;
    try {
      if (afterSave && written) {
        hasRun = true;
        await afterSave({ ...written, record: record ?? written.record });
      }
    } catch (cause) {
      // No change is at fault, so the save is not tried again to find one.
      throw isWorthRepeating(cause)
        ? cause
        : new Error(`SqlSource: afterSave of "${row.table.name}" failed.`, { cause });
    }
  }
  return hasRun;
}

async function writeAll(changes: readonly Change[], needs: SaveNeeds, hasSavepoints: boolean): Promise<SaveAnswer> {
  const writer = new ChangeWriter(needs);
  await writer.prepare(changes);
  const { stored, failures } = await writeEach(changes, writer, needs, hasSavepoints);
  if (failures.length > 0) {
    throw new Rejected(failures.flatMap(({ rejections }) => rejections));
  }
  const rejections = await judgeWholes(stored, needs);
  if (rejections.length > 0) {
    throw new Rejected(rejections);
  }
  const saved = stored.length > 1 ? await readAgain(stored, needs) : stored;
  const final = (await runAfterSave(saved)) ? await readAgain(saved, needs) : saved;
  return { records: final.flatMap(({ change: { id, changeId }, record }) => (record ? { id, changeId, record } : [])) };
}

/** A deferred constraint fails only at the commit, and names no row. This finds the changes that fail in any order. */
async function blame(changes: readonly Change[], needs: SaveNeeds, late: Refusal): Promise<never> {
  const writer = new ChangeWriter(needs);
  await writer.prepare(changes);
  await deferNothing(needs.db);
  let failures: Failure[] = [];
  for (let round = 0, left = changes; round < MAX_ROUNDS; round++) {
    ({ failures } = await writeEach(left, writer, needs, true));
    if (failures.length === left.length) {
      break;
    }
    left = failures.map(({ change }) => change);
  }
  // Changes that are right only together, such as a swap of two unique values, fail here as well.
  const culprits = failures.filter(
    ({ refusal }) =>
      refusal?.reason === late.reason &&
      refusal.constraint === late.constraint &&
      refusal.words === late.words &&
      (late.reason === 'related' || refusal.detail === late.detail),
  );
  throw new Rejected(culprits.flatMap(({ rejections }) => rejections));
}

/** Saves all of the changes, or none. After an error of the database, it goes through them again to find each bad row. */
export async function save(
  changes: readonly Change[],
  inTransaction: InTransaction,
  messages: SaveNeeds['messages'],
): Promise<SaveAnswer> {
  let refusal: Refusal | undefined;
  const attempts: ((needs: SaveNeeds) => Promise<SaveAnswer>)[] = [
    (needs) => writeAll(changes, needs, false),
    (needs) => writeAll(changes, needs, true),
    (needs) => blame(changes, needs, refusal as Refusal),
  ];
  let lastError: unknown;
  for (const attempt of attempts) {
    try {
      return await inTransaction(attempt);
    } catch (error) {
      if (error instanceof Rejected && error.rejections.length > 0) {
        return { rejected: error.rejections, rolledBack: true };
      }
      if (!(error instanceof Rejected)) {
        lastError = error;
        refusal = refusalIn(error) ?? (await Promise.reject(error));
      }
    }
  }
  if (!refusal || isBadValue(lastError)) {
    throw lastError;
  }
  // No single change is at fault, so all of them are.
  console.warn(`SqlSource: ${(lastError as Error).message}`);
  const message = refusal.words ?? messages[refusal.reason];
  return { rejected: changes.map((change) => rejectionOf(change, { message })), rolledBack: true };
}
