import { KeyedMap, RecordWrites, Untyped, fieldReader, sameItems, snapshot } from 'kindling-ui/internal';
import { Change } from './changes';
import { illegal } from './illegal';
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

/**
 * Works out the new content of the arrays, and only then changes them, in place. An updated record is replaced by a
 * changed copy, unless it has setters or private fields: then it is changed itself.
 */
export class Commit {
  /** By array, what it will hold. Those that stay as they are have no entry. */
  readonly contents = new Map<Untyped[], Untyped[]>();
  readonly additions: readonly Change[];

  /** The changes that have yet to find their place. */
  readonly #open: Set<Change>;
  readonly #byKey: Map<unknown, Change>;
  readonly #keyOf: (record: unknown) => unknown;

  constructor(
    readonly data: Untyped[],
    readonly changes: readonly Change[],
    { primaryKey }: DataShape,
    readonly writes: RecordWrites,
  ) {
    if (!Array.isArray(data)) {
      throw new Error('the data is not an array.');
    }
    this.additions = changes.filter(({ type }) => type === TransactionType.ADD);
    this.#open = new Set(changes);
    this.#keyOf = primaryKey ? fieldReader(primaryKey) : (record): unknown => record;
    this.#byKey = primaryKey
      ? new KeyedMap(changes.map((change) => [change.id, change]))
      : matchByReference(data, changes);
  }

  /** `visit` gets each record that the list will hold, and may give another in its place. */
  plan(
    list: Untyped[],
    additions: readonly Change[],
    visit = (record: Untyped, _key: unknown): Untyped => record,
  ): void {
    const content: Untyped[] = [];
    for (const record of list) {
      const key = this.#keyOf(record);
      const change = this.#byKey.get(key);
      if (change && (change.type === TransactionType.ADD || !this.#open.delete(change))) {
        throw new Error(`id ${String(change.id)} would match more than one record.`);
      }
      if (change?.type !== TransactionType.DELETE) {
        content.push(visit(change ? this.writes.patched(record, snapshot(change.value)) : record, key));
      }
    }
    for (const change of additions) {
      this.#open.delete(change);
      content.push(visit(this.writes.withoutStandIns(snapshot(change.value)), change.id));
    }
    if (!sameItems(content, list)) {
      this.contents.set(list, content);
    }
  }

  fillArrays(): void {
    const [missing] = this.#open;
    if (missing) {
      throw new Error(
        `the ${missing.type === TransactionType.ADD ? 'parent' : 'record'} of id ${String(missing.id)} is not in the data.`,
      );
    }
    if ([...this.contents.keys()].some((list) => !Object.isExtensible(list))) {
      throw illegal('an array is frozen.', 'frozen');
    }
    for (const [list, content] of this.contents) {
      content.forEach((record, index) => (list[index] = record));
      list.length = content.length;
    }
  }
}
