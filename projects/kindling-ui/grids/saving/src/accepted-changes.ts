import { Transaction, TransactionType } from 'kindling-ui/core';
import { Untyped, combinePatches, difference, isBlank, isSameKey, merge, withField } from 'kindling-ui/internal';
import { BatchRewrite, Entry } from './batch-rewrite';
import { SavedGrid } from './levels';
import { Outgoing, isDroppedCopy, originalOf, outgoingOf, storedRecord, withoutChildren } from './outgoing';
import { Verdict } from './save-answer';
import { changedByOthers, patchedFields, valuesUnder } from './three-way';

const { ADD, UPDATE, DELETE } = TransactionType;

/** Commits the changes that a server has saved. What the user did to their records meanwhile stays pending. */
class Acceptance {
  /** The values that a repeated addition may lack, because the server answered for its first attempt. */
  readonly #unsure: Transaction[] = [];
  readonly #rewrite: BatchRewrite;

  constructor(private readonly grid: SavedGrid) {
    this.#rewrite = new BatchRewrite(grid.parts);
  }

  run(verdicts: readonly Verdict[]): Outgoing[] {
    const { attempts } = this.grid.parts.pending.batch;
    for (const { outgoing, record = {}, rejections } of verdicts) {
      const { id, type } = outgoing.change;
      const now = this.#rewrite.pending.get(id);
      this.#rewrite.pending.delete(id);
      this.#rewrite.settle(id, null);
      const made = withoutChildren(this.grid.parts, record);
      const left =
        type === ADD
          ? this.#acceptAddition(outgoing, made, now)
          : type === UPDATE
            ? this.#acceptUpdate(outgoing, made, now)
            : this.#acceptDeletion(outgoing, rejections.length > 0, now);
      // Unlike an undo, clearing the batch says that nothing of it should be left.
      if (left && (now || attempts.has(id))) {
        this.#rewrite.pending.set(left.id, left);
      }
    }
    this.#rewrite.run();
    return this.#unsure.map((entry) => ({ ...outgoingOf(this.grid, entry), isFollowUp: true }));
  }

  // Each of these three returns the change that leads from the saved record to what the user sees now.

  #acceptAddition({ change, earlier }: Outgoing, made: object, now: Entry | undefined): Entry | undefined {
    const { parts } = this.grid;
    const { id: temporaryKey, newValue: sent, path } = change;
    const madeKey = parts.store.keyOf()(made);
    const id = isBlank(madeKey) ? temporaryKey : madeKey;
    const withKey = (record: object): object => withField(record, parts.settings.primaryKey ?? '', id);
    const oldValues = earlier
      .map((values) => valuesUnder(values, difference(values, sent) ?? {}))
      .reduce(combinePatches, {});
    const saved = withKey(merge(merge(sent, oldValues), made));
    this.#rewrite.add(temporaryKey, saved, path);
    const isListed = !isSameKey(id, temporaryKey) && !!storedRecord(parts, id);
    if (isListed && isDroppedCopy(parts, temporaryKey)) {
      return undefined;
    }

    // The answer to a retry has the record as it is now, and others may have changed it since the first try.
    const seen = withKey(merge(sent, oldValues));
    const unsure = difference(saved, valuesUnder(withKey(sent), oldValues));
    const wanted = combinePatches(unsure ?? {}, (now && difference(sent, now.newValue)) ?? {});
    const fields = patchedFields(saved, now ? wanted : withKey(sent));
    const clashes = change.isRetry && changedByOthers(fields, saved, [withKey(sent), wanted, ...earlier]).length > 0;
    // The user may have changed the stored row too, while it was listed beside the new one.
    const own = this.#rewrite.pending.get(id);
    this.#rewrite.settle(id, own ? originalOf(parts, id) : clashes ? seen : saved);
    if (unsure && now && own?.type !== DELETE) {
      this.#unsure.push({ id, type: UPDATE, newValue: unsure });
    }
    if (!now || own?.type === DELETE) {
      return { id, type: DELETE, newValue: null, recordRef: saved, path };
    }
    return { id, type: UPDATE, newValue: combinePatches(wanted, own?.newValue ?? {}), recordRef: saved, path };
  }

  #acceptUpdate({ change, isMerged }: Outgoing, made: object, now: Entry | undefined): Entry {
    const { id, newValue: sent, original, path } = change;
    const base = storedRecord(this.grid.parts, id) ?? now?.recordRef ?? original;
    const patch = [isMerged ? original : {}, sent, made].reduce(combinePatches);
    const saved = merge(base, patch);
    this.#rewrite.update(id, patch, base);
    // What was done meanwhile was done without seeing the other person's values, so it must meet them as a conflict.
    const isBlind = isMerged && (now?.type === DELETE || !!difference(sent, now?.newValue ?? {}));
    this.#rewrite.settle(id, isBlind ? merge(originalOf(this.grid.parts, id), sent) : saved);
    if (now?.type === DELETE) {
      return { ...now, recordRef: saved };
    }
    const shown = combinePatches(valuesUnder(base, sent), now?.newValue ?? {});
    return { id, type: UPDATE, newValue: difference(merge(base, sent), shown) ?? {}, recordRef: saved, path };
  }

  #acceptDeletion({ change, isWithdrawal }: Outgoing, wasGone: boolean, now: Entry | undefined): Entry | undefined {
    const { id, original, path } = change;
    if (isWithdrawal) {
      return now;
    }
    const base: Untyped = storedRecord(this.grid.parts, id) ?? original;
    this.#rewrite.delete(id);
    // An undo takes back the user's own deletion, and not a colleague's.
    const staysDeleted = now ? now.type === DELETE : wasGone && !change.isRetry;
    return staysDeleted ? undefined : { id, type: ADD, newValue: merge(base, now?.newValue ?? {}), path };
  }
}

/** Returns the changes that must follow, so that the server has all that was sent. */
export function acceptChanges(verdicts: readonly Verdict[]): Outgoing[] {
  // Child grids first, because an immutable parent copies their records into its own. A new one must be there for that.
  const turnOf = (grid: SavedGrid): number => (grid.isUnderNewRecord ? 1 : -1) * grid.parents().length;
  const grids = [...new Set(verdicts.map(({ outgoing }) => outgoing.grid))].sort((a, b) => turnOf(a) - turnOf(b));
  return grids.flatMap((grid) => new Acceptance(grid).run(verdicts.filter(({ outgoing }) => outgoing.grid === grid)));
}
