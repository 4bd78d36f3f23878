// A row that arrives while an addition is unanswered may be that addition, under its real key.
import { ɵAttempt as Attempt, TransactionType } from 'kindling-ui/core';
import { GridParts, RecordSet } from 'kindling-ui/grids/kernel';
import { SAVE_STRINGS } from 'kindling-ui/grids/saving/strings';
import { Untyped, getOrCreate, isBlank, toText } from 'kindling-ui/internal';
import { isDroppedCopy } from './outgoing';

type CopyNeeds = Pick<GridParts<Untyped>, 'settings' | 'store' | 'pending'>;

type Keys = NonNullable<Attempt['keysBefore']>;
type Settle = () => Promise<unknown> | undefined;

const NO_KEYS: Keys = { indexOf: () => -1 };

/** By grid, what asks the server about its last save. */
const settlers = new WeakMap<object, Settle>();

/** A record's texts and numbers, each with its field, and without the spelling that a server may have tidied. */
function traitsOf({ settings, store }: CopyNeeds, record: object, fields: Iterable<string>): string[] {
  return [...fields].flatMap((field) => {
    const value = (record as Untyped)?.[field];
    if (isBlank(value) || typeof value === 'object' || [settings.primaryKey, store.shape.parentField].includes(field)) {
      return [];
    }
    const text = toText(Number(value) || value).toLowerCase();
    return `${field} ${text.replace(/[^\p{L}\p{N}]/gu, '')}`;
  });
}

/** The additions that have no answer, and that the user still wants. */
function unansweredAdditions({ pending }: CopyNeeds): [unknown, Attempt][] {
  return [...pending.batch.attempts].filter(([key, { type }]) => type === TransactionType.ADD && pending.typeOf(key));
}

function rowsNotIn(keys: Keys, set: RecordSet<Untyped>): object[] {
  return set.originals.slice(0, set.storedCount).filter((_, index) => keys.indexOf(set.keys.keyAt(index), index) < 0);
}

/**
 * Notes the additions that may be listed twice by now. One shared value is enough, because the server or a colleague
 * may have changed the others. It tells whether any row has arrived since an addition was sent.
 */
function noteCopies(parts: CopyNeeds, set: RecordSet<Untyped>): boolean {
  const additions = unansweredAdditions(parts);
  const fields = new Set(additions.flatMap(([, { values }]) => values.flatMap(Object.keys)));
  const arrivals = new Map<Keys, { count: number; traits: Set<string> }>();
  let hasArrivals = false;
  for (const [key, { keysBefore, ...attempt }] of additions) {
    const arrived =
      keysBefore &&
      getOrCreate(arrivals, keysBefore, () => {
        const rows = rowsNotIn(keysBefore, set);
        return { count: rows.length, traits: new Set(rows.flatMap((row) => traitsOf(parts, row, fields))) };
      });
    const own = attempt.values.flatMap((values) => traitsOf(parts, values, fields));
    const index = set.keys.indexOf(key);
    const hasKeptItsKey = index >= 0 && index < set.storedCount;
    const isAlike = !!arrived?.count && (own.length === 0 || own.some((trait) => arrived.traits.has(trait)));
    if (hasKeptItsKey || isAlike) {
      parts.pending.batch.setAttempt(key, attempt);
    }
    hasArrivals ||= hasKeptItsKey || arrived?.count !== 0;
  }
  return hasArrivals;
}

/** Has unanswered additions settled before a source gives rows, and as soon as new data brings some. */
export function watchForCopies(parts: CopyNeeds, settle: Settle): void {
  const { store } = parts;
  if (!settlers.has(parts)) {
    let seen = store.source();
    store.events.loading.add((waits) => waits.push(...[settlers.get(parts)?.() ?? []].flat()));
    store.collected.add((set) => {
      const before = seen;
      seen = store.source();
      const isNewData = !store.remote()?.loader && (seen.records !== before.records || seen.length !== before.length);
      if (noteCopies(parts, set) && isNewData) {
        // The records are still being collected.
        queueMicrotask(() => settlers.get(parts)?.());
      }
    });
  }
  settlers.set(parts, settle);
}

/** After a reload, any of the rows may be the copy of a restored addition. */
export function lookForCopies(parts: CopyNeeds): void {
  const { batch } = parts.pending;
  const set = parts.store.set();
  const change = (from: Keys | undefined, keysBefore: Keys): void =>
    unansweredAdditions(parts)
      .filter(([, attempt]) => attempt.keysBefore === from)
      .forEach(([key, attempt]) => batch.setAttempt(key, { ...attempt, keysBefore }));
  change(undefined, NO_KEYS);
  noteCopies(parts, set);
  change(NO_KEYS, set.keys);
  parts.pending.tellOfAttempts();
}

/** What the user must be told, because only the server knows which row is which. A `computed` follows it. */
export function doubtsAboutCopies(parts: CopyNeeds): (keyof typeof SAVE_STRINGS)[] {
  const { pending, store } = parts;
  if (!pending.hasUnsavedChanges()) {
    return [];
  }
  // Copies are noted while the records are collected.
  store.set();
  return [...pending.batch.attempts]
    .filter(([, { type, keysBefore }]) => type === TransactionType.ADD && !keysBefore)
    .map(([key]) => (isDroppedCopy(parts, key) ? 'igx_save_maybe_kept' : 'igx_save_maybe_twice'));
}
