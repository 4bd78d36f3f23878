import { TransactionType } from 'kindling-ui/core';
import { Untyped, combinePatches, difference, isBlank, merge, withField } from 'kindling-ui/internal';
import { BatchRewrite, Entry } from './batch-rewrite';
import { Outgoing, SavedGrid, outgoingOf, storedRecord, withoutChildren } from './outgoing';
import { Verdict } from './save-answer';
import { valuesUnder } from './three-way';

const { ADD, UPDATE, DELETE } = TransactionType;

/** Commits the changes that a server has saved. What the user did to their records meanwhile stays pending. */
class Acceptance {
  /** The values that a repeated addition may lack, because the server answered for its first attempt. */
  readonly unsure: Entry[] = [];

  readonly #rewrite: BatchRewrite;
  readonly #originals: (readonly [key: unknown, record: object])[] = [];

  constructor(private readonly grid: SavedGrid) {
    this.#rewrite = new BatchRewrite(grid.parts);
  }

  run(verdicts: readonly Verdict[]): void {
    const { pending } = this.grid.parts;
    for (const { outgoing, record = {} } of verdicts) {
      const { id, type } = outgoing.change;
      const now = this.#rewrite.pending.get(id);
      this.#rewrite.pending.delete(id);
      const made = withoutChildren(this.grid.parts, record);
      const left =
        type === ADD
          ? this.#acceptAddition(outgoing, made, now)
          : type === UPDATE
            ? this.#acceptUpdate(outgoing, made, now)
            : this.#acceptDeletion(outgoing, now);
      // Unlike an undo, clearing the batch says that nothing of it should be left.
      if (left && (now || pending.attempts.has(id))) {
        this.#rewrite.pending.set(left.id, left);
      }
    }
    this.#rewrite.run();
    for (const { id } of verdicts.map(({ outgoing }) => outgoing.change)) {
      pending.attempts.delete(id);
      pending.originals.delete(id);
    }
    this.#originals.forEach(([key, record]) => pending.originals.set(key, withoutChildren(this.grid.parts, record)));
  }

  // Each of these three returns the change that leads from the saved record to what the user sees now.

  #acceptAddition({ change, earlier }: Outgoing, made: object, now: Entry | undefined): Entry {
    const { settings, store } = this.grid.parts;
    const { id: temporaryKey, newValue: sent, path } = change;
    const id = isBlank(store.keyOf()(made)) ? temporaryKey : store.keyOf()(made);
    const withKey = (record: object): object => withField(record, settings.primaryKey ?? '', id);
    const oldValues = earlier
      .map((values) => valuesUnder(values, difference(values, sent) ?? {}))
      .reduce(combinePatches, {});
    const saved = withKey(merge(merge(sent, oldValues), made));
    const unsure = difference(saved, valuesUnder(withKey(sent), oldValues));
    this.#rewrite.add(temporaryKey, saved, path);
    this.#originals.push([id, saved]);
    if (unsure) {
      this.unsure.push({ id, type: UPDATE, newValue: unsure });
    }
    const typedSince = now && difference(sent, now.newValue);
    return now
      ? { id, type: UPDATE, newValue: combinePatches(unsure ?? {}, typedSince ?? {}), recordRef: saved, path }
      : { id, type: DELETE, newValue: null, recordRef: saved, path };
  }

  #acceptUpdate({ change, isMerged }: Outgoing, made: object, now: Entry | undefined): Entry {
    const { id, newValue: sent, original, path } = change;
    const base = storedRecord(this.grid.parts, id) ?? now?.recordRef ?? original;
    const patch = [isMerged ? original : {}, sent, made].reduce(combinePatches);
    const saved = merge(base, patch);
    this.#rewrite.update(id, patch, base);
    this.#originals.push([id, saved]);
    if (now?.type === DELETE) {
      return { ...now, recordRef: saved };
    }
    const shown = combinePatches(valuesUnder(base, sent), now?.newValue ?? {});
    return { id, type: UPDATE, newValue: difference(merge(base, sent), shown) ?? {}, recordRef: saved, path };
  }

  #acceptDeletion({ change, isWithdrawal }: Outgoing, now: Entry | undefined): Entry | undefined {
    const { id, original, path } = change;
    if (isWithdrawal) {
      return now;
    }
    const base: Untyped = storedRecord(this.grid.parts, id) ?? original;
    this.#rewrite.delete(id);
    return now?.type === DELETE ? undefined : { id, type: ADD, newValue: merge(base, now?.newValue ?? {}), path };
  }
}

/** Returns the changes that must follow, so that the server has all that was sent. */
export function acceptChanges(verdicts: readonly Verdict[]): Outgoing[] {
  // Child grids first, because an immutable parent copies their records into its own.
  const grids = [...new Set(verdicts.map(({ outgoing }) => outgoing.grid))].sort(
    (a, b) => b.parents.length - a.parents.length,
  );
  return grids.flatMap((grid) => {
    const acceptance = new Acceptance(grid);
    acceptance.run(verdicts.filter(({ outgoing }) => outgoing.grid === grid));
    return acceptance.unsure.map(({ id, type, newValue }) => outgoingOf(grid, { id, type, newValue }));
  });
}
