// A row that arrives while an addition is unanswered may be that addition, under its real key.
import { ɵAttempt as Attempt, TransactionType } from 'kindling-ui/core';
import { RecordSet } from 'kindling-ui/grids/kernel';
import { SAVE_STRINGS } from 'kindling-ui/grids/saving/strings';
import { Untyped, getOrCreate } from 'kindling-ui/internal';
import { SavedGridNeeds } from './levels';
import { isDroppedCopy } from './outgoing';

type Keys = NonNullable<Attempt['keysBefore']>;
type Settle = () => Promise<unknown> | undefined;

const NO_KEYS: Keys = { indexOf: () => -1 };

/** By grid, what asks the server about its last save. */
const settlers = new WeakMap<object, Settle>();

/** The additions that have no answer, and that the user still wants. */
function unansweredAdditions({ pending }: SavedGridNeeds): [unknown, Attempt][] {
  return [...pending.batch.attempts].filter(([key, { type }]) => type === TransactionType.ADD && pending.typeOf(key));
}

function hasRowNotIn(keys: Keys, set: RecordSet<Untyped>): boolean {
  return set.originals.some((_, index) => index < set.storedCount && keys.indexOf(set.keys.keyAt(index), index) < 0);
}

/**
 * Notes the additions that may be listed twice by now, and tells whether there are any. Every row that has arrived
 * since counts, whatever its values are, because a server may have changed them all.
 */
function noteCopies(parts: SavedGridNeeds, set: RecordSet<Untyped>): boolean {
  const arrivals = new Map<Keys, boolean>();
  let hasCopies = false;
  for (const [key, { keysBefore, ...attempt }] of unansweredAdditions(parts)) {
    const index = set.keys.indexOf(key);
    const hasKeptItsKey = index >= 0 && index < set.storedCount;
    if (hasKeptItsKey || !keysBefore || getOrCreate(arrivals, keysBefore, () => hasRowNotIn(keysBefore, set))) {
      parts.pending.batch.setAttempt(key, attempt);
      hasCopies = true;
    }
  }
  return hasCopies;
}

/** Has unanswered additions settled before a source gives rows, and as soon as new data brings some. */
export function watchForCopies(parts: SavedGridNeeds, settle: Settle): void {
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
export function lookForCopies(parts: SavedGridNeeds): void {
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
export function doubtsAboutCopies(parts: SavedGridNeeds): (keyof typeof SAVE_STRINGS)[] {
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
