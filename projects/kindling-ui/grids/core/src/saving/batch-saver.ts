// This file and what it imports are loaded on demand.
import { DestroyRef, computed, signal, untracked } from '@angular/core';
import {
  GridSaveHandler,
  IGridRejection,
  IGridSaveOptions,
  IGridSaveOutcome,
  IGridSaveResult,
  TransactionType,
} from 'kindling-ui/core';
import { Untyped, fill, getOrCreate, isEqual, messageOf, misuse, snapshot } from 'kindling-ui/internal';
import { SAVE_STRINGS } from 'kindling-ui/internal/lazy-strings';
import { answerOf, gridFieldsOf } from 'kindling-ui/internal/remote';
import { GridParts } from '../assembly/grid-parts';
import { stringsOf } from '../host/grid-host';
import { acceptChanges } from './accepted-changes';
import { Conflict, clashingFields, resolveConflicts } from './conflict';
import {
  Outgoing,
  SavedGrid,
  collectChanges,
  gridsUnder,
  noteAttempts,
  takeBackAttempt,
  withoutChildren,
} from './outgoing';
import { RejectionMarks } from './rejection-marks';
import { Verdict, resultOf, verdictsOf } from './save-answer';
import { SaveNotice, invalidLines, rejectionLine, saveStates } from './save-notice';
import { SaveNoticeComponent } from './save-notice.component';

const DEFAULT_TIMEOUT = 30_000;
/** How often one call sends, while others keep changing other fields of its records. */
const MAX_ROUNDS = 5;

const { ADD, DELETE } = TransactionType;

interface Call {
  readonly handler: GridSaveHandler;
  readonly timeout: number;
}

/** By root grid, the last save that was asked for. */
const lastSaves = new WeakMap<object, Promise<unknown>>();

/** The same change on top of what someone else has saved. Undefined when a person must decide, or it would not help. */
function merged({ outgoing, rejections }: Verdict): Outgoing | undefined {
  const { grid, change } = outgoing;
  const original = rejections.every(({ current }) => current) && withoutChildren(grid.parts, rejections[0].current);
  const canMerge =
    original &&
    change.original &&
    !isEqual(original, change.original) &&
    clashingFields(outgoing, original).length === 0;
  return canMerge ? { ...outgoing, isMerged: true, change: { ...change, original } } : undefined;
}

function conflictOf({ outgoing, rejections }: Verdict): Conflict | undefined {
  const { current } = rejections.find((rejection) => rejection.current !== undefined) ?? {};
  const clashes = current === null || (current && clashingFields(outgoing, current).length > 0);
  return clashes && outgoing.change.original ? new Conflict(outgoing, current) : undefined;
}

/** Someone else has deleted the record too. */
function isDoneAlready({ outgoing, rejections }: Verdict): boolean {
  return (
    outgoing.change.type === DELETE && rejections.length > 0 && rejections.every(({ current }) => current === null)
  );
}

/** A batch that only reordered rows sends nothing, and must not be discarded later all the same. */
function endHistory({ pending }: GridParts<Untyped>): void {
  if (pending.size === 0 && pending.stepCount > 0) {
    pending.rewrite(() => pending.transactions.clear());
  }
}

/** Saves the batch of a grid and its child grids, one call after another. */
class BatchSaver {
  readonly notice = signal<SaveNotice | null>(null);
  readonly conflicts = computed(() => this.#conflicts().filter((conflict) => conflict.questions().length > 0));

  readonly #conflicts = signal<readonly Conflict[]>([]);
  readonly #marks = new RejectionMarks();
  readonly #destroyRef: DestroyRef;
  #saveAgain = (): void => undefined;

  constructor(private readonly parts: GridParts<Untyped>) {
    this.#destroyRef = parts.host.injector.get(DestroyRef);
    saveStates.set(parts, this);
    parts.features.install({ overlay: SaveNoticeComponent });
  }

  /** `hasEnded` tells whether the open edits could be saved. */
  save(hasEnded: boolean, given?: GridSaveHandler, options?: IGridSaveOptions): Promise<IGridSaveOutcome> {
    const { settings, host, childGrids, pending } = this.parts;
    const handler = given ?? settings.dataSource?.save?.bind(settings.dataSource);
    if (typeof handler !== 'function') {
      throw misuse(
        'igx-grid',
        'saveChanges() has nowhere to save to.',
        'Pass a function, or give the dataSource a save method.',
      );
    }
    if (!settings.primaryKey || !(pending.isBatching() || childGrids)) {
      throw misuse('igx-grid', 'saveChanges() sends a batch of changes by key.', 'Set batchEditing and primaryKey.');
    }
    // The notice shows a failure, so nobody else needs to hear of it.
    this.#saveAgain = () => host.owner.saveChanges(given, options).catch(() => undefined);
    const call = { handler, timeout: options?.timeout ?? DEFAULT_TIMEOUT };
    // One queue for a grid and all its child grids, so that no change is ever on its way twice.
    const root: object = host.owner.rootGrid ?? host.owner;
    const outcome = Promise.allSettled([lastSaves.get(root)]).then(() => this.#run(hasEnded, call));
    lastSaves.set(root, outcome);
    return outcome;
  }

  /** Applies the user's choices, and saves what is left. */
  resolve(): void {
    resolveConflicts(this.conflicts());
    this.#conflicts.set([]);
    this.#saveAgain();
  }

  get #strings(): typeof SAVE_STRINGS {
    return stringsOf(this.parts.host, SAVE_STRINGS);
  }

  async #run(hasEnded: boolean, call: Call): Promise<IGridSaveOutcome> {
    this.notice.set(null);
    this.#marks.clear();
    try {
      await this.#waitFor(() => this.#validated(), call.timeout);
      const grids = gridsUnder(this.parts);
      grids.forEach((grid) => this.#requireKeys(grid));
      const details = grids.flatMap(({ parts }) => invalidLines(parts));
      if (details.length > 0 || !hasEnded) {
        this.notice.set({ message: this.#strings.igx_save_invalid, details });
        return { status: 'invalid', savedCount: 0, rejected: [] };
      }
      const outcome = await this.#send(collectChanges(grids), call);
      grids.forEach(({ parts }) => outcome.status === 'saved' && endHistory(parts));
      return outcome;
    } catch (error) {
      const cause = (error as Error | null)?.message ?? messageOf(error);
      this.notice.set({ message: fill(this.#strings.igx_save_failed, cause), details: [], retry: this.#saveAgain });
      throw error;
    }
  }

  #requireKeys({ parts: { settings, pending } }: SavedGrid): void {
    if (pending.size > 0 && !settings.primaryKey) {
      throw misuse('igx-row-island', 'saveChanges() sends changes by key.', 'Set primaryKey.');
    }
  }

  /** Resolves when no async validator has yet to answer. */
  #validated(): Promise<void> {
    const isReady = (): boolean =>
      this.#destroyRef.destroyed || gridsUnder(this.parts).every(({ parts }) => !parts.validation.pending);
    return new Promise((resolve) => this.parts.host.when(isReady, resolve));
  }

  async #waitFor<V>(start: (signal: AbortSignal) => Parameters<typeof answerOf<V>>[0], timeout: number): Promise<V> {
    const request = new AbortController();
    const giveUp = (): void => request.abort(new DOMException(this.#strings.igx_save_timed_out, 'TimeoutError'));
    const timer = Number.isFinite(timeout) ? setTimeout(giveUp, timeout) : undefined;
    try {
      return await answerOf(start(request.signal), request.signal);
    } finally {
      clearTimeout(timer);
    }
  }

  async #ask(outgoing: readonly Outgoing[], { handler, timeout }: Call): Promise<IGridSaveResult> {
    // Copies, which the app may change.
    const changes = outgoing.map(({ change }) => ({ ...change, newValue: snapshot(change.newValue) }));
    noteAttempts(outgoing);
    return this.#waitFor(
      async (signal) => resultOf(await answerOf(handler({ ...gridFieldsOf(this.parts), changes, signal }), signal)),
      timeout,
    );
  }

  async #send(first: readonly Outgoing[], call: Call): Promise<IGridSaveOutcome> {
    const refused: Verdict[] = [];
    const saved = new Set<string>();
    let outgoing = first;
    for (let round = 1; outgoing.length > 0; round++) {
      const result = await this.#ask(outgoing, call);
      const verdicts = verdictsOf(outgoing, result);
      const isAccepted = (verdict: Verdict): boolean =>
        isDoneAlready(verdict) || (!result.rolledBack && verdict.rejections.length === 0);
      const open = verdicts.filter((verdict) => !isAccepted(verdict));
      const accepted = verdicts.filter(isAccepted);
      const following = untracked(() => acceptChanges(accepted));
      accepted.forEach((verdict) => saved.add(verdict.outgoing.change.changeId));
      open.forEach((verdict) => takeBackAttempt(verdict.outgoing));

      const again = open.map((verdict) =>
        verdict.rejections.length === 0 ? verdict.outgoing : round < MAX_ROUNDS ? merged(verdict) : undefined,
      );
      refused.push(...open.filter((_, index) => !again[index]));
      // All or nothing: the others wait for the changes that need a person.
      const isBlocked = result.rolledBack && again.includes(undefined);
      outgoing = [...(isBlocked ? [] : again.filter((each) => !!each)), ...following];
    }
    return this.#report(refused, first.filter(({ change }) => saved.has(change.changeId)).length);
  }

  #report(refused: readonly Verdict[], savedCount: number): IGridSaveOutcome {
    const { host, formats } = this.parts;
    const conflicts: Conflict[] = [];
    const details: string[] = [];
    for (const verdict of refused) {
      const conflict = conflictOf(verdict);
      conflicts.push(...(conflict ? [conflict] : []));
      verdict.rejections.forEach(
        (rejection) => conflict || details.push(this.#showRejection(verdict.outgoing, rejection)),
      );
    }
    this.#conflicts.set(conflicts);
    if (details.length > 0) {
      this.notice.set({ message: this.#strings.igx_save_rejected, details });
    } else if (conflicts.length === 0 && savedCount > 0) {
      host.announcement.set(fill(this.#strings.igx_save_done, formats.count(savedCount)));
    }
    const status = conflicts.length > 0 ? 'conflict' : details.length > 0 ? 'rejected' : 'saved';
    return { status, savedCount, rejected: refused.flatMap(({ rejections }) => rejections) };
  }

  #showRejection(outgoing: Outgoing, rejection: IGridRejection): string {
    const { grid, change } = outgoing;
    if (change.type === ADD && rejection.current === null) {
      // An earlier attempt added it, and someone has deleted it since. The next save adds it anew.
      grid.parts.pending.attempts.delete(change.id);
    }
    this.#marks.add(outgoing, rejection);
    return rejectionLine(grid.parts, change.id, rejection.field, rejection.message);
  }
}

const savers = new WeakMap<object, BatchSaver>();

export function saverOf(parts: GridParts<Untyped>): BatchSaver {
  return getOrCreate(savers, parts, () => new BatchSaver(parts));
}
