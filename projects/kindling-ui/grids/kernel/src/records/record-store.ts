import { Signal, computed, linkedSignal, signal, untracked } from '@angular/core';
import { fieldReader, toText } from 'kindling-ui/internal';
import { AddedRecord, OrderedRecords, RecordSet } from '../data/record-set';
import { Snapshot } from '../data/snapshot';
import { thresholds } from '../data/thresholds';
import { GridHost } from '../host/grid-host';
import { Hook } from '../host/hooks';
import { Settings } from '../host/needs';
import { RecordEvents } from './record-events';
import { RecordShape } from './record-shape';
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
  /** A record set was just made. What its keys need comes here, before anything looks one up. */
  readonly made = new Hook<[set: RecordSet<T>]>();
  /** Follows `made`, before the set is read. */
  readonly collected = new Hook<[set: RecordSet<T>]>();
  /** The app is being checked for changes that it made in place. */
  readonly checked = new Hook();
  /** The grid is about to add to or remove from the app's own array. */
  readonly splicing = new Hook();
  /** The records that are added in a batch. */
  readonly added = signal<readonly AddedRecord<T>[]>([]);

  readonly remote = computed(() => this.#remoteSource()());

  /** A new object whenever the app may have changed any record. */
  readonly origin = computed(() => {
    this.#revision();
    this.needs.parentStore?.()?.source();
    return { data: this.remote()?.loader?.records() ?? this.#data().records ?? [] };
  });

  /** The array of records. Each value is a new object, so that the same array, changed in place, still counts as new. */
  readonly source: Signal<RecordSource<T>> = computed(() => {
    this.#splices();
    const { data } = this.origin();
    if (!Array.isArray(data)) {
      this.needs.host.report(
        '[data] is not an array.',
        'Bind the array of records; unwrap an Observable or Promise with the async pipe.',
      );
    }
    const records: readonly T[] = Array.isArray(data) ? data : [];
    return { records, length: records.length };
  });

  readonly keyOf = computed(() => {
    const { primaryKey } = this.needs.settings;
    return primaryKey ? fieldReader(primaryKey) : (record: T): unknown => record;
  });

  /** Changes when records come, go or move. */
  readonly set = computed(() => {
    const set = this.needs.shape.collect(this.source().records, this.keyOf(), this.added());
    untracked(() => [this.made, this.collected].forEach((hook) => hook.run(set)));
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && this.needs.settings.primaryKey) {
      checkKeys(set, this.needs);
    }
    return set;
  });

  /** See `Snapshot`. Only an immutable grid may trust that the records in a new array have not changed. */
  readonly revision = computed(() => (this.needs.settings.immutable ? this.#revision() : undefined));

  /** Changes when a value does, too. */
  readonly current = computed(() => {
    const set = this.set();
    this.#edits();
    return { set, version: set.version, revision: this.revision(), editsBefore: set.editsBefore };
  });

  /** Lets a feature show the sort, the filter and the groups other values, so that edited rows keep their places. */
  readonly heldValues = signal<((set: RecordSet<T>) => OrderedRecords<T>) | null>(null);

  /** Like `current`, for those three. */
  readonly toOrder = computed<Snapshot<T>>(() => {
    const current = this.current();
    return { ...current, set: this.heldValues()?.(current.set) ?? current.set };
  });

  readonly #remoteSource = signal<() => RemoteRecords<T> | null>(() => null);
  readonly #revision = signal(0);
  readonly #edits = signal(0);
  readonly #splices = signal(0);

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

  /** Reads the data again, after it was changed in place. */
  invalidate(): void {
    untracked(() => this.#revision.update((revision) => revision + 1));
  }

  /** Like `invalidate`, after the grid itself has added or removed records and changed no others. */
  noteSplice(): void {
    untracked(() => this.#splices.update((splices) => splices + 1));
  }

  /** Tells the later stages that the record set's log has grown. */
  noteEdits(): void {
    untracked(() => this.#edits.update((edits) => edits + 1));
  }

  /** Notices what the app has done to its arrays in place. With `isSwept`, very many records are left to the sweep. */
  checkForChanges(isSwept = false): void {
    const { hasMoved, length } = this.set();
    if (hasMoved(0, isSwept && length >= thresholds.veryManyRecords ? 0 : length)) {
      this.invalidate();
    }
    this.checked.run();
  }

  /** Like `indexOf`, for a write. The app may have changed its array since the grid last looked. */
  findNow(key: unknown, hint?: number): number {
    const set = this.set();
    const index = this.indexOf(key, hint);
    const hasMoved = (at: number): boolean => set.hasMoved(at, at + 1);
    if (!(index < 0 ? set.hasMoved(0, set.length) : set.ancestry(index).some(hasMoved))) {
      return index;
    }
    this.invalidate();
    return this.indexOf(key, hint);
  }
}
