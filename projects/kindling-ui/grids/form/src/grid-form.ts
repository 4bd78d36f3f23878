import { DestroyRef, computed, signal, untracked } from '@angular/core';
import type { ValidationErrors } from '@angular/forms';
import { InvalidCells, InvalidCellsNeeds } from 'kindling-ui/grids/invalid-cells';
import { GridFeature, Needs } from 'kindling-ui/grids/kernel';
import { Untyped, isEqual, sameItems } from 'kindling-ui/internal';
import { FormCallbacks } from 'kindling-ui/internal/forms';
import { ErrorNeeds, FORM_ERROR, FormErrors } from './form-errors';
import { FormLink } from './form-link';
import { ValueNeeds, joinBatch, shownData } from './form-value';
import { RecordScan, ScanNeeds } from './record-scan';
import { trackable } from './row-stamps';

export type FormNeeds = ErrorNeeds &
  InvalidCellsNeeds<Untyped> &
  ScanNeeds &
  ValueNeeds &
  Needs<Untyped, 'settings' | 'immutableData' | 'leaveWatcher'>;

type Status = 'VALID' | 'INVALID' | 'PENDING';

/** The form's own errors do not count, or they would keep themselves alive. */
function hasOwnErrors({ validation, editor }: FormNeeds, skipsDraft: boolean): boolean {
  const isOwn = ({ errors }: { errors?: ValidationErrors | null }): boolean =>
    Object.keys(errors ?? {}).some((name) => name !== FORM_ERROR);
  const rows = validation.getInvalid().filter(({ key }) => !(skipsDraft && editor.draftOf(key)));
  return !!editor.draft()?.cell()?.problem() || rows.some((row) => [row, ...row.fields].some(isOwn));
}

/** Makes a grid, with its child grids, one control of a form. */
export class GridForm {
  readonly callbacks = new FormCallbacks<unknown[]>();
  readonly link = signal<FormLink | undefined>(undefined);
  readonly isDisabled = signal(false);

  /** By the grid's own rules. */
  readonly status = computed((): Status => {
    const grids = this.#grids();
    // A signal form goes through all its fields when this changes, which is too slow for a key. What is being typed is
    // not in its value yet, so it can wait.
    const skipsDraft = this.#lastStatus === 'VALID' && !!this.link()?.value;
    const isInvalid = grids.some((grid) => hasOwnErrors(grid, skipsDraft) || this.#isHeldUp(grid));
    const isPending = grids.some(({ validation }) => validation.pending);
    return (this.#lastStatus = isInvalid ? 'INVALID' : isPending ? 'PENDING' : 'VALID');
  });

  readonly feature: GridFeature<Untyped> = {
    isReadonly: this.isDisabled,
    forChildGrids: (child) => this.#adopt(child),
  };

  readonly #children = signal<readonly FormNeeds[]>([]);
  readonly #grids = computed(() => [this.parts, ...this.#children()]);
  /** The edits that a submit could not end, with what had been typed into them. */
  readonly #heldUp = signal<ReadonlyMap<object, unknown>>(new Map());
  readonly #scan: RecordScan;
  readonly #errors: FormErrors;
  /** The form's value, and its rows as they stood, since an app may change that array in place. */
  #value: readonly Untyped[] = [];
  #rows: readonly Untyped[] = [];
  /** What the grid showed when it last agreed with the form. */
  #shown: readonly Untyped[] = [];
  #lastStatus?: Status;
  #isWriting = false;
  #isResetting = false;
  /** From a submit until the user goes on, errors that arrive late are gone to as well. */
  #awaitsErrors = false;

  /** `isFirst` tells whether no grid before it in the form has errors. */
  constructor(
    private readonly parts: FormNeeds,
    private readonly isFirst: () => boolean,
  ) {
    this.#scan = new RecordScan(parts, this.#children);
    this.#errors = new FormErrors(parts);
    parts.settings.immutable = true;
    // What a save writes to the data is the server's answer.
    parts.immutableData.replaced.add((_, isEdit) => this.#send(isEdit && !parts.features.savers()[0].isSaving()));
    this.#watch(parts);
    parts.host.afterChange({
      while: parts.host.isBound,
      of: [
        this.#scan.rules,
        () => this.#grids().forEach(({ store, editor }) => [store.current(), editor.draft()]),
        () => this.#showsErrors() && this.link()?.errors(),
        this.status,
      ],
      run: () => this.#refresh(),
    });
  }

  get isEditing(): boolean {
    return this.#grids().some(({ editor }) => editor.draft());
  }

  get hasErrors(): boolean {
    return this.#grids().some(({ validation }) => !validation.valid && !validation.pending);
  }

  /** Takes the form's value. */
  write(given: unknown): void {
    const { host, settings } = this.parts;
    if (given != null && !Array.isArray(given)) {
      host.report('the value of its form control is not an array.', 'Give the control an array of records.');
    }
    const value: Untyped[] = Array.isArray(given) ? given : [];
    const isReset = this.#isResetting;
    const isBatch = this.#grids().some(({ pending }) => pending.hasUserState());
    const isSame = (isBatch || !!this.link()?.value) && sameItems(value, this.#rows);
    const before = this.#rows;
    this.#isResetting = false;
    this.#value = value;
    this.#rows = [...value];
    if (!isReset && (isSame || (isBatch && isEqual(value, before)))) {
      return;
    }
    this.#isWriting = true;
    try {
      if (isReset || !isBatch || !joinBatch(this.parts, [...before], value)) {
        this.#load(value, isReset, isBatch);
      }
    } finally {
      this.#isWriting = false;
    }
    settings.immutable = true;
    this.#shown = host.isBound() ? shownData(this.parts) : this.#rows;
    if (host.isBound()) {
      this.#scan.run();
    }
  }

  /** Notices rows that the app has added to the form's array, or taken from it, in place. */
  check(): void {
    if (!sameItems(this.#value, this.#rows)) {
      this.write(this.#value);
    }
  }

  /** The value that the form writes next is a fresh start. */
  expectReset(): void {
    this.#isResetting = true;
  }

  /** Ends the open edits and shows all errors. It tells whether the edits could be ended. */
  submit(): boolean {
    const link = this.link();
    if (!this.parts.host.isBound() || this.isDisabled()) {
      return true;
    }
    if (link?.value && link.value() !== this.#value) {
      this.write(link.value());
    }
    const open = this.#grids().filter(({ editor, leaveWatcher }) => {
      leaveWatcher.settle(true);
      return !editor.leave();
    });
    this.#heldUp.set(new Map(open.map(({ editor }) => [editor, editor.draft()?.typedValues()])));
    this.#awaitsErrors = open.length === 0;
    link?.touch();
    this.#scan.forget();
    this.#refresh();
    return open.length === 0;
  }

  #load(value: Untyped[], isReset: boolean, endsBatch: boolean): void {
    const { settings, store } = this.parts;
    const link = this.link();
    const isFresh = isReset || endsBatch || !this.#showsErrors();
    for (const { host, editor, pending, validation } of isFresh ? this.#grids() : []) {
      if (isReset || endsBatch) {
        editor.cancel();
        editor.dropStranded(editor.stranded());
        pending.transactions.clear();
        host.hooks.reset.run();
      }
      validation.clear();
    }
    this.#awaitsErrors = false;
    // An array of its own, or the grid would take an earlier value for one that comes back late.
    settings.data = [...value];
    if (!link?.value) {
      // Only a signal form promises that no record has changed in place.
      store.invalidate();
      this.#scan.forget();
    } else if (value.some((row) => Object.isFrozen(row))) {
      this.parts.host.afterRender(() => this.#send(false, true));
    }
  }

  #send(isEdit: boolean, isForced = false): void {
    const { store } = this.parts;
    const link = this.link();
    if (this.#isWriting) {
      return;
    }
    const shown = shownData(this.parts);
    if (!isForced && sameItems(shown, this.#shown)) {
      return;
    }
    // A commit makes new records of the same values.
    const isChange = isEdit && !isEqual(shown, this.#shown);
    const rows = store.shape.toAppData([...shown]);
    const value = link?.value ? trackable(rows, this.#rows, store.keyOf()) : rows;
    [this.#shown, this.#value, this.#rows] = [shown, value, [...value]];
    if (isChange) {
      this.#awaitsErrors = false;
      this.callbacks.change(value);
    } else {
      link?.put(value);
    }
  }

  #adopt(child: FormNeeds): GridFeature<Untyped> {
    untracked(() => this.#children.update((all) => [...all, child]));
    const takeOut = (): void => this.#children.update((all) => all.filter((each) => each !== child));
    child.host.injector.get(DestroyRef).onDestroy(() => untracked(takeOut));
    this.#watch(child);
    return this.feature;
  }

  #watch({ store, editor, validation }: FormNeeds): void {
    store.events.transacted.add((keys, isCleared) => keys.length + Number(isCleared) > 0 && this.#send(!isCleared));
    editor.started.add(() => (this.#awaitsErrors = false));
    validation.changed.add(() => this.#isWriting || this.callbacks.revalidate());
  }

  #showsErrors(): boolean {
    return !this.isDisabled() && !!this.link()?.isUsed();
  }

  #isHeldUp({ editor }: FormNeeds): boolean {
    const typed = this.#heldUp().get(editor) as Map<string, unknown> | undefined;
    const draft = typed && editor.draft();
    return !!draft && isEqual([...draft.typedValues()], [...typed]);
  }

  #refresh(): void {
    const showsErrors = this.#showsErrors();
    this.#scan.run();
    this.callbacks.revalidate();
    this.#errors.show((showsErrors && this.link()?.errors()) || [], this.#value);
    for (const { validation, editor } of showsErrors ? this.#grids() : []) {
      // A row that is being typed is incomplete, not wrong.
      const keys = validation.getInvalid().flatMap(({ key }) => (editor.draftOf(key)?.addition ? [] : [key]));
      validation.change(() => keys.forEach((key) => validation.countedForm(key)?.showErrors()));
    }
    if (showsErrors && this.#awaitsErrors && this.hasErrors) {
      this.#awaitsErrors = false;
      if (this.isFirst()) {
        new InvalidCells(this.parts).goToFirst();
      }
    }
  }
}
