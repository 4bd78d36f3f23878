// What PostgreSQL's errors mean.
import { sql } from 'kysely';
import { ISqlMessages, SqlDatabase } from './options';

/** What the database has refused. */
export interface Refusal {
  readonly reason: keyof ISqlMessages;
  /** A trigger's own words. The database's are left out, since they tell of the schema and of other rows. */
  readonly words?: string;
  readonly column?: string;
  readonly constraint?: string;
  /** Tells two breaches of one constraint apart. */
  readonly detail?: string;
  /** A value does not fit its type, and the error does not say which. */
  readonly isOfValue: boolean;
}

const REASONS: Readonly<Record<string, keyof ISqlMessages>> = {
  22001: 'tooLong',
  22003: 'outOfRange',
  23001: 'related',
  23502: 'required',
  23503: 'related',
  23505: 'taken',
  '23P01': 'taken',
  42501: 'notAllowed',
  44000: 'notAllowed',
};

/** The SQLSTATE of a database's error. */
function stateOf(error: unknown): string {
  return String((error as { code?: unknown } | null)?.code ?? '');
}

/** A serialization failure, which distributed databases give often, or a deadlock. */
export function isWorthRepeating(error: unknown): boolean {
  return ['40001', '40P01'].includes(stateOf(error));
}

export function isBadValue(error: unknown): boolean {
  return stateOf(error).startsWith('22');
}

/** Undefined for a failure that is not the fault of a change. */
export function refusalIn(error: unknown): Refusal | undefined {
  const state = stateOf(error);
  const { message, routine, column, constraint, detail, dataType } = Object(error) as Record<string, string>;
  const isRaised = (state === 'P0001' || routine === 'exec_stmt_raise') && !isWorthRepeating(error);
  if (!isRaised && !REASONS[state] && !/^2[23]/.test(state)) {
    return undefined;
  }
  const words = isRaised ? message : undefined;
  const isOfValue = !isRaised && (isBadValue(error) || !!dataType);
  return { reason: REASONS[state] ?? 'invalid', words, column, constraint, detail, isOfValue };
}

/** Runs some work so that the transaction can go on after it has failed. */
export async function withSavepoint<Result>(db: SqlDatabase, work: () => Promise<Result>): Promise<Result> {
  await sql`savepoint kindling`.execute(db);
  let result: Result;
  try {
    result = await work();
  } catch (error) {
    await sql`rollback to savepoint kindling`.execute(db);
    await sql`release savepoint kindling`.execute(db);
    throw error;
  }
  await sql`release savepoint kindling`.execute(db);
  return result;
}

/** Makes each statement fail for what would otherwise fail the commit. */
export async function deferNothing(db: SqlDatabase): Promise<void> {
  await sql`set constraints all immediate`.execute(db);
}

/** Fails for what would fail the commit, and leaves the constraints as deferred as they were. */
export async function checkDeferred(db: SqlDatabase): Promise<void> {
  await withSavepoint(db, async () => {
    await deferNothing(db);
    await sql`rollback to savepoint kindling`.execute(db);
  });
}
