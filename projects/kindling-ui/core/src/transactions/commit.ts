import { KeyedMap, RecordWrites, Untyped, fieldReader, getOrCreate, keySetOf, snapshot } from 'kindling-ui/internal';
import { Change } from './changes';
import { TransactionType } from './types';

export interface DataShape {
  /** Without one, records are found by their `recordRef`. */
  readonly primaryKey?: string;
  readonly childDataKey?: string;
  /** In a flat tree, the field that names a record's parent. Records go with a deleted ancestor. */
  readonly foreignKey?: string;
}

function toJson(record: unknown): string | undefined {
  try {
    return JSON.stringify(record);
  } catch {
    return undefined;
  }
}

/** Finds each change's record by identity or, for a `recordRef` that is a copy, by content. */
function matchByReference(data: readonly unknown[], changes: readonly Change[]): Map<unknown, Change> {
  const wanted = new Map(
    changes.filter(({ type }) => type !== TransactionType.ADD).map((change) => [change.recordRef, change]),
  );
  const matches = new Map<unknown, Change>();
  for (const record of data) {
    const change = wanted.get(record);
    if (change) {
      matches.set(record, change);
      wanted.delete(record);
    }
  }
  const byContent = new Map([...wanted].map(([record, change]) => [toJson(record), change]));
  byContent.delete(undefined);
  for (const record of byContent.size > 0 ? data : []) {
    const change = matches.has(record) ? undefined : byContent.get(toJson(record));
    if (change) {
      matches.set(record, change);
    }
  }
  return matches;
}

/** Works out the new content of every array that changes. */
function plan(
  data: Untyped[],
  changes: readonly Change[],
  { primaryKey, childDataKey }: DataShape,
  writes: RecordWrites,
): Map<Untyped[], Untyped[]> {
  const keyOf = primaryKey ? fieldReader(primaryKey) : (record: unknown): unknown => record;
  const byKey = primaryKey
    ? new KeyedMap(changes.map((change) => [change.id, change]))
    : matchByReference(data, changes);
  const ROOT = Symbol();
  const additions = new KeyedMap<Change[]>();
  for (const change of changes.filter(({ type }) => type === TransactionType.ADD)) {
    const parent = childDataKey && change.path.length > 0 ? change.path.at(-1) : ROOT;
    getOrCreate(additions, parent, (): Change[] => []).push(change);
  }

  const open = new Set(changes);
  const contents = new Map<Untyped[], Untyped[]>();
  const visited = new Set<Untyped[]>();
  // A stack, because a tree may be deeper than recursion allows.
  const lists: [list: Untyped[], parent: unknown][] = [[data, ROOT]];
  const descend = (record: Untyped, key: unknown): Untyped => {
    if (!childDataKey || !(Array.isArray(record?.[childDataKey]) || additions.has(key))) {
      return record;
    }
    const parent = Array.isArray(record[childDataKey]) ? record : writes.patched(record, { [childDataKey]: [] });
    lists.push([parent[childDataKey], key]);
    return parent;
  };

  for (let next = lists.pop(); next; next = lists.pop()) {
    const [list, parent] = next;
    if (visited.has(list) && (list.length > 0 || additions.has(parent))) {
      throw new Error('two records share one array of children, or the tree has a cycle.');
    }
    visited.add(list);
    const content: Untyped[] = [];
    for (const record of list) {
      const key = keyOf(record);
      const change = byKey.get(key);
      if (change && (change.type === TransactionType.ADD || !open.delete(change))) {
        throw new Error(`id ${String(change.id)} would match more than one record.`);
      }
      if (change?.type !== TransactionType.DELETE) {
        content.push(descend(change ? writes.patched(record, snapshot(change.value)) : record, key));
      }
    }
    for (const change of additions.get(parent) ?? []) {
      open.delete(change);
      content.push(descend(writes.withoutStandIns(snapshot(change.value)), change.id));
    }
    if (content.length !== list.length || content.some((record, index) => record !== list[index])) {
      contents.set(list, content);
    }
  }

  const [missing] = open;
  if (missing) {
    throw new Error(
      `the ${missing.type === TransactionType.ADD ? 'parent' : 'record'} of id ${String(missing.id)} is not in the data.`,
    );
  }
  return contents;
}

/** Children that were fetched after their parent was deleted have no transaction of their own. */
function withoutOrphans(
  records: Untyped[],
  changes: readonly Change[],
  { primaryKey = '', foreignKey = '' }: DataShape,
): Untyped[] {
  const gone = keySetOf(changes.filter(({ type }) => type === TransactionType.DELETE).map(({ id }) => id));
  const [keyOf, parentOf] = [primaryKey, foreignKey].map(fieldReader);
  const childrenOf = new KeyedMap<unknown[]>();
  for (const record of gone.size > 0 ? records : []) {
    getOrCreate(childrenOf, parentOf(record), () => []).push(keyOf(record));
  }
  // A map's loop also visits what is added during it.
  for (const key of gone.keys()) {
    childrenOf.get(key)?.forEach((child) => gone.set(child, true));
  }
  return records.filter((record) => !gone.has(keyOf(record)));
}

/**
 * Applies all changes or none. Arrays change in place. An updated record is replaced by a changed copy, unless it has
 * setters or private fields: then it is changed itself.
 */
export function commitChanges(data: Untyped[], changes: readonly Change[], shape: DataShape): void {
  if (!Array.isArray(data)) {
    throw new Error('the data is not an array.');
  }
  RecordWrites.allOrNothing((writes) => fillArrays(data, plan(data, changes, shape, writes), changes, shape));
}

function fillArrays(
  data: Untyped[],
  contents: Map<Untyped[], Untyped[]>,
  changes: readonly Change[],
  shape: DataShape,
): void {
  if (shape.foreignKey && contents.has(data)) {
    contents.set(data, withoutOrphans(contents.get(data) ?? [], changes, shape));
  }
  if ([...contents.keys()].some((list) => !Object.isExtensible(list))) {
    throw new Error('an array is frozen. Commit to a copy, or apply getAggregatedChanges() yourself.');
  }
  for (const [list, content] of contents) {
    content.forEach((record, index) => (list[index] = record));
    list.length = content.length;
  }
}
