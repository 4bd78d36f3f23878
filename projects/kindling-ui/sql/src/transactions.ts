// Where the work of a request runs: in a transaction of the source, or in the caller's.
import { ISqlAccess, SqlDatabase } from './options';
import { checkDeferred, isWorthRepeating, withSavepoint } from './postgres-errors';

export type Work<Result> = (db: SqlDatabase) => Promise<Result>;

const MAX_TRIES = 5;

/** By the caller's transaction, the end of the work that has been given to it. */
const queues = new WeakMap<SqlDatabase, Promise<unknown>>();

/** The source's schema and plugins hold in a transaction that was opened without them. */
function withPluginsOf(db: SqlDatabase, transaction: SqlDatabase): SqlDatabase {
  const plugins = new Set([...transaction.getExecutor().plugins, ...db.getExecutor().plugins]);
  return [...plugins].reduce((all, plugin) => all.withPlugin(plugin), transaction.withoutPlugins());
}

/** Savepoints nest, so two requests in one transaction must take turns. */
function inTurn<Result>(transaction: SqlDatabase, work: () => Promise<Result>): Promise<Result> {
  const result = (queues.get(transaction) ?? Promise.resolve()).then(work);
  queues.set(
    transaction,
    result.catch(() => undefined),
  );
  return result;
}

/** Work that fails leaves nothing behind, and leaves the caller's transaction usable. */
export async function inTransaction<Result>(
  db: SqlDatabase,
  { transaction: given, begin }: ISqlAccess,
  kind: 'read' | 'write',
  work: Work<Result>,
): Promise<Result> {
  const begun: Work<Result> = async (transaction) => {
    await begin?.(transaction);
    return work(transaction);
  };
  const callers = given ?? (db.isTransaction ? db : undefined);
  if (callers) {
    const transaction = withPluginsOf(db, callers);
    return inTurn(callers, () =>
      withSavepoint(transaction, async () => {
        const result = await begun(transaction);
        // The commit comes after the answer, which is too late to reject a change.
        await (kind === 'write' && checkDeferred(transaction));
        return result;
      }),
    );
  }
  for (let tries = 1; ; tries++) {
    try {
      // A read takes several queries, which must all see the same rows.
      const own = db.transaction();
      return await (kind === 'read' ? own.setIsolationLevel('repeatable read') : own).execute(begun);
    } catch (error) {
      if (tries >= MAX_TRIES || !isWorthRepeating(error)) {
        throw error;
      }
    }
  }
}
