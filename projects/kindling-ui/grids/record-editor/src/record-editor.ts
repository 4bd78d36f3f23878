import {
  DOCUMENT,
  DestroyRef,
  Injector,
  Signal,
  WritableSignal,
  computed,
  effect,
  inject,
  isWritableSignal,
  linkedSignal,
  signal,
  untracked,
} from '@angular/core';
import type { FieldTree } from '@angular/forms/signals';
import { IGridSaveOptions, IGridSaveOutcome } from 'kindling-ui/core';
import { InvalidCells } from 'kindling-ui/grids/invalid-cells';
import { SAVE_STRINGS } from 'kindling-ui/grids/saving/strings';
import { Untyped, fill, isEqual, misuse, resolveStrings } from 'kindling-ui/internal';
import { answerOf, askedBy, causeOf } from 'kindling-ui/internal/remote';
import { searchesAnswered } from 'kindling-ui/internal/searching';
import { HeaderDisplay } from './header-display';
import { HeaderForm } from './header-form';
import { HeaderRecord } from './header-record';
import { LinkedGrid, LinkedGrids } from './linked-grids';
import { IRecordEditorOptions } from './options';
import { ReactiveHeaderForm } from './reactive-header-form';
import { SignalHeaderForm } from './signal-header-form';

const NAME = 'RecordEditor';

/** Loads a record such as an invoice, and saves its header and its lines in one request. Make it in a component's field. */
export class RecordEditor<T extends object = Untyped> {
  /** The record's key, or null for a new one. Setting it opens that record, and it goes back when the user stays. */
  readonly key: WritableSignal<Untyped>;
  /** The header as the user has it, without the lines. */
  readonly value: WritableSignal<T>;
  /** The header as a signal form, for `[formField]`. */
  readonly form: FieldTree<T>;
  /** Whether the record has yet to arrive. */
  readonly isLoading = computed(() => this.#state() === 'loading');
  /** Whether a save has yet to finish. */
  readonly isSaving: Signal<boolean>;
  /** Whether nothing can be changed: the `readonly` option says so, or no record is loaded. */
  readonly isReadonly = computed(() => this.#state() !== 'shown' || this.#isClosed());
  /** Whether leaving would lose something of the header or the lines. */
  readonly hasUnsavedChanges: Signal<boolean>;

  /** @internal */
  readonly header: HeaderRecord<T>;
  /** @internal */
  readonly lines: LinkedGrids;

  readonly #grids = signal<readonly LinkedGrid[]>([]);
  readonly #document = inject(DOCUMENT);
  readonly #strings = resolveStrings(SAVE_STRINGS, () => this.#grids()[0]?.parts.settings.resourceStrings as Untyped);
  readonly #asker = { injector: inject(Injector), strings: this.#strings };
  readonly #state = signal<'loading' | 'failed' | 'shown'>('loading');
  readonly #isClosed = computed(() => {
    const stored = this.header.stored();
    return !!stored && !!this.options.readonly?.(stored);
  });
  readonly #fields: HeaderForm;
  readonly #display: HeaderDisplay;
  /** The key of the record on screen, and the last one that was asked for. Both are undefined at first. */
  #shownKey: unknown;
  #wantedKey: unknown;
  #isNew = false;
  /** Counts the requests for a record, of which only the last is followed. */
  #turn = 0;
  #loading = new AbortController();

  constructor(private readonly options: IRecordEditorOptions<T>) {
    const { source, blank, key, primaryKey = 'id', formGroup, formatter } = options;
    this.key = key && isWritableSignal(key) ? key : linkedSignal(() => key?.() ?? null);
    this.header = new HeaderRecord(primaryKey, blank(), () => this.#grids().map(({ island }) => island));
    this.value = this.header.value;
    const signalForm = new SignalHeaderForm(this.value, options, {
      isReadonly: this.isReadonly,
      isClosed: this.#isClosed,
    });
    this.form = signalForm.tree;
    this.#fields = formGroup ? new ReactiveHeaderForm(formGroup, this.header, this.isReadonly) : signalForm;
    this.#display = new HeaderDisplay(this.#fields, this.value, () => this.#grids()[0].parts, formatter);
    this.lines = new LinkedGrids(
      this.header,
      this.#grids,
      this.#display,
      (request) => source.save(request),
      () => this.#strings().igx_save_lines_hidden,
    );
    this.isSaving = this.lines.isSaving;
    this.hasUnsavedChanges = this.lines.hasUnsavedChanges;

    this.header.refilled.add(() => this.#takeNewKey());
    this.lines.saved.add(() => this.#refresh());
    this.lines.gone.add(() => this.#showFailure(this.#strings().igx_save_not_found));
    effect(() => {
      const wanted = this.key() ?? null;
      untracked(() => this.#follow(wanted));
    });
    // A grid does this, but there may be none in the page.
    const view = this.#document.defaultView;
    const warn = (event: Event): void => event.preventDefault();
    effect((onCleanup) => {
      if (this.#grids().length === 0 && this.hasUnsavedChanges()) {
        view?.addEventListener('beforeunload', warn);
        onCleanup(() => view?.removeEventListener('beforeunload', warn));
      }
    });
    inject(DestroyRef).onDestroy(() => {
      this.#turn++;
      this.#loading.abort();
    });
  }

  /** Shows the record with a key as it is stored now, or with null a new one. It gives false when the user stays. */
  open(key: Untyped): Promise<boolean> {
    return untracked(() => this.#open(key ?? null));
  }

  /** For a route guard: waits for a save that is on its way, and asks before it drops unsaved changes. */
  async canLeave(): Promise<boolean> {
    const turn = this.#turn;
    const mayLeave = await untracked(() => this.#mayLeave());
    if (mayLeave && turn === this.#turn && this.hasUnsavedChanges()) {
      // They go now, so that the key which the route brings does not ask again.
      void this.#load(this.#shownKey);
    }
    return mayLeave;
  }

  /** Checks the header and the lines, and sends them. It gives false when that fails, and the screen then says why. */
  save(options?: IGridSaveOptions): Promise<boolean> {
    return untracked(() => {
      if (this.#state() !== 'shown') {
        return Promise.resolve(false);
      }
      if (this.#grids().length === 0) {
        // The grid is where messages show.
        this.#document.defaultView?.alert(this.#strings().igx_save_lines_hidden);
        return Promise.resolve(false);
      }
      const { owner } = this.#grids()[0].parts.host;
      const call: Promise<IGridSaveOutcome> = owner.saveChanges(undefined, options);
      const focused = this.#document.activeElement;
      const isSaved = call.then(
        ({ status }) => {
          // Someone who has gone on typing is not interrupted.
          if (status === 'invalid' || (status === 'rejected' && focused === this.#document.activeElement)) {
            this.#goToFirstError();
          }
          return status === 'saved';
        },
        () => false,
      );
      this.lines.follow(isSaved);
      return isSaved;
    });
  }

  #goToFirstError(): void {
    const grids = this.#grids().map(({ parts }) => parts);
    // An edit that could not end has its error beside it.
    if (!this.#display.focusFirstError() && !grids.some(({ editor }) => editor.draft())) {
      grids.reverse().forEach((parts) => new InvalidCells(parts).goToFirst());
    }
  }

  #follow(key: unknown): void {
    if (isEqual(key, this.#wantedKey)) {
      return;
    }
    if (isEqual(key, this.#shownKey)) {
      // The user has come back before the other record's turn.
      this.#turn++;
      this.#wantedKey = key;
    } else {
      void this.#open(key);
    }
  }

  async #open(key: unknown): Promise<boolean> {
    const turn = ++this.#turn;
    this.#want(key);
    if (this.isSaving() || this.hasUnsavedChanges() || searchesAnswered()) {
      const mayLeave = await this.#mayLeave(() => turn !== this.#turn);
      if (turn !== this.#turn) {
        return false;
      }
      this.#want(mayLeave ? key : this.#shownKey);
      if (!mayLeave) {
        return false;
      }
    }
    await this.#load(key);
    return true;
  }

  #want(key: unknown): void {
    this.#wantedKey = key;
    if (!isEqual(this.key() ?? null, key)) {
      this.key.set(key);
    }
  }

  /** An answer belongs to the record that was saved, so that record stays until it has come. */
  async #mayLeave(isOvertaken?: () => boolean): Promise<boolean> {
    await searchesAnswered();
    await this.lines.savesEnded();
    if (isOvertaken?.() || !this.hasUnsavedChanges()) {
      return true;
    }
    const question = this.#strings().igx_save_discard;
    const mayDiscard = await (this.options.confirmDiscard?.() ?? this.#document.defaultView?.confirm(question));
    // The app's dialog may have a button that saves.
    await this.lines.savesEnded();
    return !!mayDiscard;
  }

  async #load(key: unknown): Promise<void> {
    const request = this.#beginLoading();
    this.#shownKey = key;
    this.#clear('loading');
    if (key === null) {
      const blank = this.options.blank();
      this.header.startNew(blank);
      this.#reveal(blank);
      return;
    }
    try {
      const record = await this.#get(request);
      if (record) {
        this.header.show(record);
        this.#reveal(record);
      } else {
        this.#showFailure(this.#strings().igx_save_not_found);
      }
    } catch (error) {
      if (!request.aborted) {
        this.#showFailure(fill(this.#strings().igx_save_load_failed, causeOf(error, this.#asker)));
      }
    }
  }

  /** An answer has only the records that were sent. Others may have added lines, which the totals must count. */
  async #refresh(): Promise<void> {
    const request = this.#beginLoading();
    const stored = this.header.stored();
    // The save has worked, and what is on screen is still right when this fails.
    const record = await this.#get(request).catch(() => null);
    const isTyping = this.#grids().some(({ parts }) => parts.editor.draft());
    if (record && stored === this.header.stored() && !isTyping && !this.isSaving() && !this.hasUnsavedChanges()) {
      this.header.show(record);
      this.lines.show({ record });
    }
  }

  #beginLoading(): AbortSignal {
    this.#loading.abort();
    this.#loading = new AbortController();
    return this.#loading.signal;
  }

  async #get(signal: AbortSignal): Promise<object | null> {
    const record = await answerOf(this.options.source.get(this.#shownKey, { ...askedBy(this.#asker), signal }), signal);
    signal.throwIfAborted();
    const { primaryKey = 'id' } = this.options;
    if (record && (record as Untyped)[primaryKey] == null) {
      throw misuse(NAME, `the loaded record has no "${primaryKey}".`, 'Name the field of its key in primaryKey.');
    }
    return record;
  }

  #clear(state: 'loading' | 'failed'): void {
    this.#isNew = false;
    this.lines.leave();
    this.header.show();
    this.lines.show({});
    this.#fields.reset();
    this.#state.set(state);
  }

  #reveal(record: object): void {
    this.#fields.reset();
    this.#state.set('shown');
    this.lines.show({ record });
  }

  #showFailure(message: string): void {
    this.#clear('failed');
    this.lines.show({ failure: { message, isLoadFailure: true, retry: () => this.open(this.#shownKey) } });
  }

  /** A new record has its key once it is stored. */
  #takeNewKey(): void {
    const key = this.header.key();
    const isStored = !!this.header.stored();
    if (this.#isNew && isStored) {
      const isStaying = isEqual(this.#wantedKey, this.#shownKey) && isEqual(this.key() ?? null, this.#shownKey);
      this.#shownKey = key;
      if (isStaying) {
        this.#want(key);
      }
    }
    this.#isNew = key !== undefined && !isStored;
  }
}
