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
import { stringsOf } from 'kindling-ui/grids/kernel';
import { SAVE_STRINGS } from 'kindling-ui/grids/saving/strings';
import { fill, getOrCreate, misuse } from 'kindling-ui/internal';
import { UNASKED, answerOf, askedBy, gridFieldsOf, readableCauseOf, refusalIn } from 'kindling-ui/internal/remote';
import { searchesAnswered } from 'kindling-ui/internal/searching';
import { acceptChanges } from './accepted-changes';
import { forgetDroppedCopies, hasUnansweredAdditions, noteAttempts, takeBackAttempts } from './attempts';
import { Conflict, resolveConflicts } from './conflict';
import { SavedGrid, SavedGridNeeds, SavedHeader, SaverNeeds, headerOf, levelsOf } from './levels';
import { Outgoing, changeToSend, inSendingOrder, pendingChanges, unansweredChanges } from './outgoing';
import { doubtsAboutCopies, lookForCopies, watchForCopies } from './possible-copies';
import { Verdict, resultOf, verdictsOf } from './save-answer';
import { SaveNotice, saveStates } from './save-notice';
import { SaveNoticeComponent } from './save-notice.component';
import { conflictOf, isDoneAlready, nextTry } from './triage';

const DEFAULT_TIMEOUT = 30_000;
/** Rows wait for the answer about an earlier save, so it gets less time. */
const SETTLE_TIMEOUT = 5_000;
/** A call this soon after a save, with nothing to send, is the second half of a double click. */
const DOUBLE_CLICK_MS = 500;
/** How often one call sends, while others keep changing other fields of its records. */
const MAX_ROUNDS = 5;

interface Call {
  readonly handler: GridSaveHandler;
  readonly timeout: number;
  /** The grid sends it by itself, to learn what became of an earlier one. */
  readonly isUnasked?: boolean;
}

/** By root grid or header, the last save that was asked for. */
const lastSaves = new WeakMap<object, Promise<unknown>>();

/** A batch that only reordered rows sends nothing, and must not be discarded later all the same. */
function endHistory({ pending }: SavedGridNeeds): void {
  if (pending.size === 0 && pending.stepCount > 0) {
    pending.transactions.rebase(new Map(), []);
  }
}

/** Saves the batch of a grid, with its child grids and its header, one call after another. */
class BatchSaver {
  readonly notice = signal<SaveNotice | null>(null);
  readonly conflicts = computed(() => this.#conflicts().filter((conflict) => conflict.questions().length > 0));
  readonly doubts = computed(() => {
    const names = new Set(levelsOf(this.parts).flatMap(({ parts }) => doubtsAboutCopies(parts)));
    return [...names].map((name) => this.#strings[name]);
  });

  readonly #conflicts = signal<readonly Conflict[]>([]);
  /** Each takes a rejection off its cell, which the next save does. */
  readonly #unmarkers: (() => void)[] = [];
  readonly #destroyRef: DestroyRef;
  /** The arguments of the last call of `saveChanges`. */
  #given: { readonly handler?: GridSaveHandler; readonly options?: IGridSaveOptions } = {};
  #lastSuccess?: { readonly outcome: IGridSaveOutcome; readonly time: number };
  #settling?: Promise<unknown>;
  #followedHeader?: SavedHeader;

  constructor(private readonly parts: SaverNeeds) {
    this.#destroyRef = parts.host.injector.get(DestroyRef);
    saveStates.set(parts, this);
    parts.features.install({ overlay: () => SaveNoticeComponent });
    parts.store.events.transacted.add(() => this.#hideSuccess());
  }

  /** `hasEnded` tells whether the open edits could be saved. */
  save(hasEnded: boolean, given?: GridSaveHandler, options?: IGridSaveOptions): Promise<IGridSaveOutcome> {
    const { settings, childGrids, pending } = this.parts;
    const handler = given ?? this.#sourceHandler;
    if (typeof handler !== 'function') {
      const fix = 'Pass a function, or give the dataSource a save method.';
      throw misuse('igx-grid', 'saveChanges() has nowhere to save to.', fix);
    }
    if (!settings.primaryKey || !(pending.isBatching() || childGrids)) {
      throw misuse('igx-grid', 'saveChanges() sends a batch of changes by key.', 'Set batchEditing and primaryKey.');
    }
    this.#given = { handler: given, options };
    const call = { handler, timeout: options?.timeout ?? DEFAULT_TIMEOUT };
    const time = performance.now();
    const endEdits = (): boolean => levelsOf(this.parts).every(({ display }) => display.endEdit());
    const rendered = (): Promise<void> =>
      new Promise((resolve) => (this.#destroyRef.destroyed ? resolve() : this.parts.host.afterRender(resolve)));
    const ending = searchesAnswered()?.then(rendered).then(endEdits) ?? (hasEnded && endEdits());
    return this.#enqueue(async () => this.#run(await ending, call, time));
  }

  /** Takes over a save that an earlier page has left without an answer. */
  resume(): void {
    for (const { parts } of levelsOf(this.parts)) {
      watchForCopies(parts, () => this.#settle());
      lookForCopies(parts);
    }
    this.#settle();
  }

  /** Asks again about additions that got no answer. It never fails, and is undefined when there are none. */
  #settle(): Promise<unknown> | undefined {
    const handler = this.#given.handler ?? this.#sourceHandler;
    const isInDoubt = (): boolean => untracked(() => levelsOf(this.parts).some(hasUnansweredAdditions));
    if (handler && !this.#destroyRef.destroyed && isInDoubt()) {
      // A save that is on its way may bring the answer.
      this.#settling ??= this.#enqueue(async () => isInDoubt() && this.#sendUnanswered(handler))
        .catch(() => undefined)
        .finally(() => (this.#settling = undefined));
    }
    return this.#settling;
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

  get #sourceHandler(): GridSaveHandler | undefined {
    const { dataSource } = this.parts.settings;
    return headerOf(this.parts)?.handler ?? dataSource?.save?.bind(dataSource);
  }

  /** One queue for a grid and all its child grids, so that no change is ever on its way twice. */
  #enqueue<V>(work: () => Promise<V>): Promise<V> {
    const { owner } = this.parts.host;
    const header = headerOf(this.parts);
    const root: object = header ?? owner.rootGrid ?? owner;
    const result = Promise.allSettled([lastSaves.get(root)])
      .then(work)
      .catch((error) => {
        this.#showFailure(error);
        throw error;
      });
    lastSaves.set(root, result);
    if (header) {
      this.#follow(header);
      header.follow(result);
    }
    return result;
  }

  #follow(header: SavedHeader): void {
    if (header !== this.#followedHeader) {
      this.#followedHeader = header;
      const stops = [
        header.left.add(() => this.#forgetOutcome()),
        header.parts.store.events.transacted.add((keys) => keys.length > 0 && this.#hideSuccess()),
      ];
      this.#destroyRef.onDestroy(() => {
        stops.forEach((stop) => stop());
        untracked(() => this.#takeBackMessages());
      });
    }
  }

  #forgetOutcome(): void {
    this.#takeBackMessages();
    this.#conflicts.set([]);
    this.#lastSuccess = undefined;
  }

  #takeBackMessages(): void {
    this.notice.set(null);
    this.#unmarkers.splice(0).forEach((unmark) => unmark());
  }

  #hideSuccess(): void {
    this.notice.update((notice) => (notice?.isSuccess ? null : notice));
  }

  /** The app does not hear of a save that the grid starts, so the grid shows what became of it. */
  #saveAgain(): void {
    this.parts.host.owner.saveChanges(this.#given.handler, this.#given.options).then(
      (outcome: IGridSaveOutcome) => this.#showSuccess(outcome),
      () => undefined,
    );
  }

  #showSuccess({ status, savedCount }: IGridSaveOutcome): void {
    if (status === 'saved' && savedCount > 0) {
      this.notice.update((notice) => notice ?? { message: this.#doneText(savedCount), details: [], isSuccess: true });
    }
  }

  #showFailure(error: unknown): void {
    const cause = readableCauseOf(error, this.parts.host);
    const message = fill(this.#strings.igx_save_failed, cause ?? '').trim();
    this.notice.set({ message, details: [], retry: () => this.#saveAgain() });
    if (cause === undefined) {
      this.parts.host.errorHandler.handleError(error);
    }
  }

  #doneText(savedCount: number): string {
    return fill(this.#strings.igx_save_done, this.parts.formats.count(savedCount));
  }

  async #run(hasEnded: boolean, call: Call, calledAt: number): Promise<IGridSaveOutcome> {
    const header = headerOf(this.parts);
    this.#takeBackMessages();
    header?.prepare();
    await this.#waitFor(() => this.#validated(), call.timeout);
    // A grid may have left the page meanwhile.
    header?.prepare();
    const grids = levelsOf(this.parts);
    grids.forEach(({ parts }) => parts.store.catchUp());
    if (grids.some(({ parts }) => parts.pending.size > 0 && !parts.settings.primaryKey)) {
      throw misuse('igx-row-island', 'saveChanges() sends changes by key.', 'Set primaryKey.');
    }
    const details = grids.flatMap(({ display }) => display.invalidLines());
    if (details.length > 0 || !hasEnded) {
      this.notice.set({ message: this.#strings[header ? 'igx_save_invalid_fields' : 'igx_save_invalid'], details });
      return { status: 'invalid', savedCount: 0, rejected: [] };
    }
    const hasDroppedCopies = grids.map(forgetDroppedCopies).includes(true);
    const changes = grids.flatMap(pendingChanges);
    const last = this.#lastSuccess;
    const isDoubleClick = changes.length === 0 && last && calledAt < last.time + DOUBLE_CLICK_MS;
    const outcome = await this.#send(grids, changes, call);
    grids.forEach(({ parts }) => outcome.status === 'saved' && endHistory(parts));
    if (hasDroppedCopies) {
      this.notice.update((notice) => notice ?? { message: this.#strings.igx_save_maybe_kept, details: [] });
    }
    const told = isDoubleClick ? last.outcome : outcome;
    if (header) {
      // A form's fields have no marks that a save takes away, so nothing else would show it.
      this.#showSuccess(told);
    }
    return told;
  }

  async #sendUnanswered(handler: GridSaveHandler): Promise<void> {
    const grids = levelsOf(this.parts);
    const call = { handler, timeout: SETTLE_TIMEOUT, isUnasked: true };
    const outcome = await this.#send(grids, grids.flatMap(unansweredChanges), call);
    this.notice.update((notice) => (notice?.retry ? null : notice));
    this.#showSuccess(outcome);
  }

  /** Resolves when no async validator has yet to answer. */
  #validated(): Promise<void> {
    const isReady = (): boolean =>
      this.#destroyRef.destroyed || levelsOf(this.parts).every(({ display }) => !display.isValidating());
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

  async #ask(outgoing: readonly Outgoing[], { handler, timeout, isUnasked }: Call): Promise<IGridSaveResult> {
    const changes = outgoing.map(changeToSend);
    const header = headerOf(this.parts);
    const fields = header
      ? { ...askedBy(this.parts.host), primaryKey: header.parts.settings.primaryKey ?? undefined, dataTypes: {} }
      : gridFieldsOf(this.parts);
    noteAttempts(outgoing);
    return this.#waitFor(async (signal) => {
      const answer = handler({ ...fields, ...(isUnasked && UNASKED), changes, signal });
      const result = await resultOf(await answerOf(answer, signal).catch(refusalIn));
      // A header and its lines are one transaction, so an answer with only rejections has saved none of them.
      return header && result.rejected?.length && !result.records?.length ? { ...result, rolledBack: true } : result;
    }, timeout);
  }

  async #send(grids: readonly SavedGrid[], first: readonly Outgoing[], call: Call): Promise<IGridSaveOutcome> {
    const refused: Verdict[] = [];
    let savedCount = 0;
    untracked(() => grids.forEach(({ parts }) => watchForCopies(parts, () => this.#settle())));
    let outgoing = inSendingOrder(grids, first);
    for (let round = 1; outgoing.length > 0; round++) {
      const result = await this.#ask(outgoing, call);
      const verdicts = verdictsOf(outgoing, result);
      const isAccepted = (verdict: Verdict): boolean =>
        isDoneAlready(verdict) || (!result.rolledBack && verdict.rejections.length === 0);
      const open = verdicts.filter((verdict) => !isAccepted(verdict));
      const accepted = verdicts.filter(isAccepted);
      const following = untracked(() => acceptChanges(accepted));
      savedCount += accepted.filter((verdict) => !verdict.outgoing.isFollowUp).length;
      takeBackAttempts(open.map((verdict) => verdict.outgoing));

      const tries = untracked(() => open.map((verdict) => nextTry(verdict, round < MAX_ROUNDS)));
      const needUser = open.filter((_, at) => !tries[at]);
      refused.push(...needUser);
      // All or nothing: the others wait for the changes that need a person.
      const isBlocked = result.rolledBack && needUser.length > 0;
      outgoing = inSendingOrder(grids, [...(isBlocked ? [] : tries.filter((again) => !!again)), ...following]);
    }
    const outcome = this.#report(refused, savedCount);
    if (first.length > 0) {
      this.#lastSuccess = outcome.status === 'saved' ? { outcome, time: performance.now() } : undefined;
    }
    return outcome;
  }

  #report(refused: readonly Verdict[], savedCount: number): IGridSaveOutcome {
    const conflicts: Conflict[] = [];
    const details: string[] = [];
    const aboutAll = refused.find((verdict) => conflictOf(verdict)?.isAboutAll);
    for (const verdict of aboutAll ? [aboutAll] : refused) {
      const conflict = conflictOf(verdict);
      if (conflict) {
        conflicts.push(conflict);
        this.#markConflict(conflict);
      } else {
        details.push(...verdict.rejections.map((rejection) => this.#showRejection(verdict.outgoing, rejection)));
      }
    }
    this.#conflicts.set(conflicts);
    if (this.#destroyRef.destroyed) {
      // No later save of this grid would take them off a header's fields.
      this.#takeBackMessages();
    }
    if (details.length > 0) {
      this.notice.set({ message: this.#strings.igx_save_rejected, details });
    } else if (conflicts.length === 0 && savedCount > 0) {
      this.parts.host.announcement.set(this.#doneText(savedCount));
    }
    const status = conflicts.length > 0 ? 'conflict' : details.length > 0 ? 'rejected' : 'saved';
    return { status, savedCount, rejected: refused.flatMap(({ rejections }) => rejections) };
  }

  #showRejection(outgoing: Outgoing, rejection: IGridRejection): string {
    const { grid, change } = outgoing;
    if (change.type === TransactionType.ADD && rejection.current === null) {
      // An earlier attempt added it, and someone has deleted it since. The next save adds it anew.
      grid.parts.pending.batch.setAttempt(change.id, null);
      grid.parts.pending.tellOfAttempts();
    }
    this.#unmarkers.push(...grid.display.markRejection(change, rejection));
    const place = grid.display.placeName(change.id, rejection.field);
    return place ? `${place}: ${rejection.message}` : rejection.message;
  }

  /** The panel is under the lines, which may be far from a header's fields. */
  #markConflict({ display, fields, outgoing, theirs }: Conflict): void {
    for (const field of display.isHeader ? fields() : []) {
      const message = fill(this.#strings.igx_save_changed_to, display.textOf(field, theirs));
      this.#unmarkers.push(...display.markRejection(outgoing().change, { field, message }));
    }
  }
}

const savers = new WeakMap<object, BatchSaver>();

export function saverOf(parts: SaverNeeds): BatchSaver {
  const first = headerOf(parts)?.grids()[0]?.parts ?? parts;
  return getOrCreate(savers, first, () => new BatchSaver(first));
}
