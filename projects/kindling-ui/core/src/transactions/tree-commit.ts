// What only trees need of a commit. It stands apart, so that an app with flat data does not download it.
import { KeyedMap, Untyped, fieldReader, getOrCreate, keySetOf } from 'kindling-ui/internal';
import { Change } from './changes';
import { Commit } from './commit';
import { TransactionType } from './types';

/** For records that hold their children. */
export function planNested(commit: Commit, childDataKey: string): void {
  const ROOT = Symbol();
  const additions = new KeyedMap<Change[]>();
  for (const change of commit.additions) {
    getOrCreate(additions, change.path.length > 0 ? change.path.at(-1) : ROOT, (): Change[] => []).push(change);
  }
  const visited = new Set<Untyped[]>();
  // A stack, because a tree may be deeper than recursion allows.
  const lists: [list: Untyped[], parent: unknown][] = [[commit.data, ROOT]];
  const descend = (record: Untyped, key: unknown): Untyped => {
    const hasList = Array.isArray(record?.[childDataKey]);
    if (!hasList && !additions.has(key)) {
      return record;
    }
    const parent = hasList ? record : commit.writes.patched(record, { [childDataKey]: [] });
    lists.push([parent[childDataKey], key]);
    return parent;
  };
  for (let next = lists.pop(); next; next = lists.pop()) {
    const [list, parent] = next;
    if (visited.has(list) && (list.length > 0 || additions.has(parent))) {
      throw new Error('two records share one array of children, or the tree has a cycle.');
    }
    visited.add(list);
    commit.plan(list, additions.get(parent) ?? [], descend);
  }
}

/** Children that were fetched after their parent was deleted have no transaction of their own. */
export function dropOrphans({ data, changes, contents }: Commit, primaryKey: string, foreignKey: string): void {
  const records = contents.get(data);
  const gone = keySetOf(changes.filter(({ type }) => type === TransactionType.DELETE).map(({ id }) => id));
  if (!records || gone.size === 0) {
    return;
  }
  const [keyOf, parentOf] = [primaryKey, foreignKey].map(fieldReader);
  const childrenOf = new KeyedMap<unknown[]>();
  for (const record of records) {
    getOrCreate(childrenOf, parentOf(record), () => []).push(keyOf(record));
  }
  // A map's loop also visits what is added during it.
  for (const key of gone.keys()) {
    childrenOf.get(key)?.forEach((child) => gone.set(child, true));
  }
  contents.set(
    data,
    records.filter((record) => !gone.has(keyOf(record))),
  );
}
