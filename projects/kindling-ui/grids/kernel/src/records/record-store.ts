import { Signal, WritableSignal, computed, linkedSignal, signal, untracked } from '@angular/core';
import { fieldReader, toText } from 'kindling-ui/internal';
import { AddedRecord, OrderedRecords, RecordSet, SetKernels } from '../data/record-set';
import { Snapshot } from '../data/snapshot';
import { thresholds } from '../data/thresholds';
import { GridHost } from '../host/grid-host';
import { Hook } from '../host/hooks';
import { Settings } from '../host/needs';
import { RecordEvents } from './record-events';
import { RecordShape } from './record-shape';
import { fixFor } from './refusal';
import { RemoteRecords } from './remote-records';

/** Angular's compiler removes this from production builds, and with it the checks. */
declare const ngDevMode: unknown;

interface RecordSource<T> {
  readonly records: readonly T[];
  readonly length: number;
}

interface StoreNeeds<T> {
  readonly settings: Settings<T, 'data' | 'primaryKey' | 'immutable'>;
  readonly host: Pick<GridHost, 'report'>;
  readonly shape: RecordShape<T>;
  /** A child grid reads its records again whenever its parent does. */
  readonly parentStore?: () => Pick<RecordStore<unknown>, 'source'> | undefined;
  readonly features: {
    pacing():
      | { readonly kernels: SetKernels; takesNewData(shown: RecordSet<unknown>, next: RecordSet<unknown>): boolean }
      | undefined;
  };
}

/** A set, and what it was made from. */
interface Collected<T> {
  readonly set: RecordSet<T>;
  readonly records: readonly T[];
  readonly rereads: number;
  readonly revision: number;
}

function increase(count: WritableSignal<number>): void {
  untracked(() => count.set(count() + 1));
}

function checkKeys<T>({ originals, length, keys }: RecordSet<T>, needs: StoreNeeds<T>): void {
  const { primaryKey } = needs.settings;
  const { report } = needs.host;
  const fix = 'Give each record a value of its own there, or name another field.';
  for (let index = 0; index < length; index++) {
    if (originals[index] != null && keys.keyAt(index) == null) {
      report(`a record has no value in the primaryKey "${primaryKey}".`, `It is at index ${index}. ${fix}`);
      return;
    }
  }
  const duplicate = keys.firstDuplicate();
  if (duplicate >= 0 && originals[duplicate] != null) {
    report(`two records have ${toText(keys.keyAt(duplicate))} in the primaryKey "${primaryKey}".`, fix);
  }
}

/** The grid's records, with the values that are pending in a batch. */
export class RecordStore<T> {
  readonly events = new RecordEvents();
  /** A record set was just made, and has yet to be read. The first is its own `earlier`. */
  readonly collected = new Hook<[set: RecordSet<T>, earlier: RecordSet<T>]>();
  /** The app is being checked for changes that it made in place. */
  readonly checked = new Hook();
  /** The records that are added in a batch. */
  readonly added = signal<readonly AddedRecord<T>[]>([]);

  readonly remote = computed(() => this.#remoteSource()());

  /** The array of records. Each value is a new object, so that the same array, changed in place, still counts as new. */
  readonly source: Signal<RecordSource<T>> = computed(() => {
    this.#splices();
    const { data } = this.#origin();
    if (!Array.isArray(data)) {
      this.needs.host.report('[data] is not an array.', fixFor('noArray'));
    }
    const records: readonly T[] = Array.isArray(data) ? data : [];
    return { records, length: records.length };
  });

  readonly keyOf = computed(() => {
    const { primaryKey } = this.needs.settings;
    return primaryKey ? fieldReader(primaryKey) : (record: T): unknown => record;
  });

  /** The records of the rows. It changes when records come, go or move. */
  readonly set: Signal<RecordSet<T>> = computed(() => this.#shownSet());

  /** Changes when a value does, too. The app may have changed some before it bound data that now waits. */
  readonly current = computed(() => {
    this.newest();
    return new Snapshot<T, RecordSet<T>>(this.set());
  });

  /** Like `current`, but it has new data also while that waits to be shown. */
  readonly newest = computed(() => {
    this.#edits();
    return new Snapshot(this.#newestSet());
  });

  /** Lets a feature show the sort, the filter and the groups other values, so that edited rows keep their places. */
  readonly heldValues = signal<((set: RecordSet<T>) => OrderedRecords<T>) | null>(null);

  /** Like `current`, for those three. It stays the same while new data waits. */
  readonly toOrder = computed(() => this.asOrdered(this.current()), {
    equal: (a, b) => a.set === b.set && a.version === b.version,
  });

  readonly #remoteSource = signal<() => RemoteRecords<T> | null>(() => null);
  readonly #revision = signal(0);
  /** Counts the changes in place that the app has made, where `#revision` counts the grid's own. */
  readonly #rereads = signal(0);
  readonly #edits = signal(0);
  readonly #splices = signal(0);

  /** A new object whenever the app may have changed any record. */
  readonly #origin = computed(() => {
    this.#revision();
    this.#rereads();
    this.needs.parentStore?.()?.source();
    return { data: this.remote()?.loader?.records() ?? this.#data().records ?? [] };
  });

  /** See `SetContext`. Only an immutable grid may trust that the records in a new array have not changed. */
  readonly #lineage = computed(() => ({
    keyOf: this.keyOf(),
    since: this.needs.settings.immutable ? this.#revision() + this.#rereads() : this.#origin(),
  }));

  #lastSet?: RecordSet<T>;

  readonly #newestSet = computed(() => {
    const { settings, shape, features } = this.needs;
    const set = shape.collect(this.source().records, this.keyOf(), {
      added: this.added(),
      isImmutable: settings.immutable,
      lineage: this.#lineage(),
      earlierWrites: this.#lastSet?.writes,
      kernels: () => untracked(features.pacing)?.kernels,
    });
    const earlier = this.#lastSet;
    earlier?.detach();
    this.#lastSet = set;
    untracked(() => this.collected.run(set, earlier ?? set));
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && settings.primaryKey) {
      checkKeys(set, this.needs);
    }
    return set;
  });

  /** A large array from the app waits while it is prepared, so the rows and what a user does to them keep to the old one. */
  readonly #shownSet = linkedSignal<Collected<T>, RecordSet<T>>({
    source: () => ({
      set: this.#newestSet(),
      records: this.source().records,
      revision: this.#revision(),
      rereads: this.#rereads(),
    }),
    computation: ({ set, records, revision, rereads }, previous) => {
      if (!previous) {
        return set;
      }
      const { source: before, value: shown } = previous;
      const isFromApp = before.rereads < rereads || (before.records !== records && !this.isOwnArray(records));
      const mayWait = isFromApp && before.revision === revision;
      return mayWait && untracked(() => this.needs.features.pacing()?.takesNewData(shown, set)) ? shown : set;
    },
  });

  /** Counts the arrays that the grid has made itself, to know them when the app binds them. */
  readonly #ownArrays = new WeakMap<object, number>();
  #ownCount = 0;
  #lastReturned = 0;

  /** The app's array or, after an immutable edit and until new data arrives, the grid's own. */
  readonly #data = linkedSignal<{ records: T[] | null | undefined }, { records: T[] | null | undefined }>({
    source: () => ({ records: this.needs.settings.data }),
    computation: (bound, previous) => {
      const number = (bound.records && this.#ownArrays.get(bound.records)) ?? 0;
      // An array that comes back late must not undo the edits that were made after it.
      const isComingBack = number > this.#lastReturned;
      this.#lastReturned = isComingBack ? number : this.#ownCount;
      return isComingBack && previous ? previous.value : bound;
    },
  });

  constructor(private readonly needs: StoreNeeds<T>) {}

  get shape(): RecordShape<T> {
    return this.needs.shape;
  }

  connectRemote(source: () => RemoteRecords<T> | null): void {
    this.#remoteSource.set(source);
  }

  asOrdered(records: Snapshot<T>): Snapshot<T> {
    return new Snapshot(records.base, this.heldValues()?.(records.base));
  }

  /** Whether new data has yet to be shown. */
  isWaiting(): boolean {
    return this.set() !== this.#newestSet();
  }

  /** Goes back to the records that are on screen, until the newest are prepared. */
  keepShowing(set: RecordSet<T>): void {
    this.#shownSet.set(set);
  }

  /** Ends that wait. It comes before each write, which must reach the data that the app has now. */
  catchUp(): RecordSet<T> {
    const set = this.#newestSet();
    untracked(() => this.isWaiting() && this.#shownSet.set(set));
    return set;
  }

  /** Where a key's record stands, or -1. `hint` is tried first. */
  indexOf(key: unknown, hint?: number): number {
    return this.set().keys.indexOf(key, hint);
  }

  /** With its pending values. */
  recordOf(key: unknown): T | undefined {
    const { set } = this.current();
    return set.at(set.keys.indexOf(key));
  }

  /** Whether a change to this key could land on another record. */
  isAmbiguous(key: unknown): boolean {
    return key == null || (!!this.needs.settings.primaryKey && this.set().keys.hasDuplicate(key));
  }

  isOwnArray(records: object | null | undefined): boolean {
    return !!records && this.#ownArrays.has(records);
  }

  /** Shows an array that the grid has made, until the app binds another. */
  showOwnArray(records: T[]): void {
    this.#data();
    this.#ownArrays.set(records, ++this.#ownCount);
    this.#data.set({ records });
  }

  /** Reads the data again after the app has changed it in place. Like new data, it may wait. */
  reread(): void {
    increase(this.#rereads);
  }

  /** The same after a change that what follows must see at once. */
  invalidate(): void {
    increase(this.#revision);
  }

  /** Like `invalidate`, after the grid itself has added or removed records and changed no others. */
  noteSplice(): void {
    increase(this.#splices);
  }

  /** Tells the later stages that the record set's log has grown. */
  noteEdits(): void {
    increase(this.#edits);
  }

  /**
   * Notices what the app has done to its arrays in place, as a write needs it. With `isSwept`, very many records are
   * left to the sweep, and new data may go on waiting.
   */
  checkForChanges(isSwept = false): void {
    const { hasMoved, length } = isSwept ? this.#newestSet() : this.catchUp();
    if (hasMoved(0, isSwept && length >= thresholds.veryManyRecords ? 0 : length)) {
      increase(isSwept ? this.#rereads : this.#revision);
    }
    this.checked.run();
  }

  /** Like `indexOf`, for a write. The app may have changed its array since the grid last looked. */
  findNow(key: unknown, hint?: number): number {
    const set = this.catchUp();
    const index = this.indexOf(key, hint);
    const hasMoved = (at: number): boolean => set.hasMoved(at, at + 1);
    if (!(index < 0 ? set.hasMoved(0, set.length) : set.ancestry(index).some(hasMoved))) {
      return index;
    }
    this.invalidate();
    return this.indexOf(key, hint);
  }
}
