import { computed, signal } from '@angular/core';
import { TransactionType } from 'kindling-ui/core';
import { Untyped, combinePatches, merge } from 'kindling-ui/internal';
import { BatchRewrite } from './batch-rewrite';
import { Display, SavedGridNeeds } from './levels';
import { Outgoing, outgoingOf, storedRecord, withoutChildren } from './outgoing';
import { changedByOthers, patchFrom, patchedFields } from './three-way';

export type Side = 'yours' | 'theirs';

/** Stands for a field where the choice is about the whole record. */
export const WHOLE_RECORD = '';

const { ADD, UPDATE, DELETE } = TransactionType;

/** The fields that someone else has changed too, and to other values. For a deletion, all that they have changed. */
export function clashingFields({ grid, change, earlier }: Outgoing, theirs: object): string[] {
  const { type, original = {}, newValue } = change;
  const fields = type === DELETE ? grid.display.fields() : patchedFields(original, newValue);
  return changedByOthers(fields, theirs, [original, newValue ?? {}, ...earlier]);
}

/** A record that the user and someone else have both changed. */
export class Conflict {
  /** The user may go on editing the record, so this follows the batch. */
  readonly outgoing = computed(() => {
    const { grid, change } = this.sent;
    const state: Untyped = grid.parts.pending.transactions.getState(change.id);
    return outgoingOf(grid, { id: change.id, type: state?.type, newValue: state?.value, path: state?.path });
  });

  readonly fields = computed(() => (this.theirs ? clashingFields(this.outgoing(), this.theirs) : []));

  /** What the user must choose a side for. Nothing, once the change is undone. */
  readonly questions = computed(() => {
    const { type, id } = this.outgoing().change;
    const { pending } = this.parts;
    if (!pending.typeOf(id) && !pending.batch.attempts.has(id) && !this.isAboutAll) {
      return [];
    }
    return type === UPDATE && this.theirs ? this.fields() : [WHOLE_RECORD];
  });

  readonly choices = signal<ReadonlyMap<string, Side>>(new Map());

  /** `theirs` is null when the record was deleted. */
  constructor(
    private readonly sent: Outgoing,
    readonly theirs: object | null,
  ) {}

  get parts(): SavedGridNeeds {
    return this.sent.grid.parts;
  }

  get display(): Display {
    return this.sent.grid.display;
  }

  /** A header was deleted, and so were its lines. */
  get isAboutAll(): boolean {
    return !!this.display.isHeader && !this.theirs;
  }

  /** The record as the user has it. */
  get yours(): Untyped {
    const { id, original, newValue } = this.outgoing().change;
    return merge(storedRecord(this.parts, id) ?? original, newValue ?? {});
  }

  /** The user has undone a deletion that got no answer. Nothing tells whether that or a colleague removed the record. */
  get mayBeOwnDeletion(): boolean {
    return !this.theirs && !!this.outgoing().before?.mayBeDeleted;
  }

  get isDecided(): boolean {
    return this.questions().every((field) => this.choices().has(field));
  }

  choose(fields: readonly string[], side: Side): void {
    this.choices.update((choices) => new Map([...choices, ...fields.map((field) => [field, side] as const)]));
  }

  /** Makes their record the one that the change builds on, and keeps of the change what the user chose. */
  resolveIn(rewrite: BatchRewrite): void {
    const { id, type, newValue, path } = this.outgoing().change;
    const lost = this.questions().filter((field) => this.choices().get(field) === 'theirs');
    const theirs = this.theirs && withoutChildren(this.parts, this.theirs);
    rewrite.pending.delete(id);
    rewrite.settle(id, theirs);
    const isKept = !lost.includes(WHOLE_RECORD);
    if (theirs) {
      rewrite.update(id, theirs, theirs);
    } else {
      rewrite.delete(id);
    }
    if (isKept && theirs) {
      const recordRef = merge(storedRecord(this.parts, id) ?? {}, theirs);
      const chosen = newValue && combinePatches(newValue, patchFrom(theirs, lost, recordRef));
      rewrite.pending.set(id, { id, type, newValue: chosen, recordRef, path });
    } else if (isKept && type !== DELETE) {
      rewrite.pending.set(id, { id, type: ADD, newValue: this.yours, path });
    }
  }
}

export function resolveConflicts(conflicts: readonly Conflict[]): void {
  for (const parts of new Set(conflicts.map((conflict) => conflict.parts))) {
    const rewrite = new BatchRewrite(parts);
    conflicts.filter((conflict) => conflict.parts === parts).forEach((conflict) => conflict.resolveIn(rewrite));
    rewrite.run();
  }
}
