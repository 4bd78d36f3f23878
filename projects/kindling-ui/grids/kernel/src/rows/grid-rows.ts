import { Signal, computed, signal } from '@angular/core';
import { isSameKey } from 'kindling-ui/internal';
import { RowArranger } from '../arranging/row-arranger';
import { Body, RowExtras } from '../arranging/row-extras';
import {
  Entries,
  RowKind,
  SplicedEntries,
  entriesOf,
  entryOf,
  joinEntries,
  kindOf,
  numberOf,
  sliceEntries,
} from '../data/entries';
import { keepIndexes, listIndexes } from '../data/row-indexes';
import { Settings } from '../host/needs';
import { GridPager } from '../paging/grid-pager';
import { RowPinner } from '../pinning/row-pinner';
import { RecordStore } from '../records/record-store';
import { GridSummaries } from '../summaries/grid-summaries';
import { RowPinningPosition } from '../types';
import { RowRef, passOnRowId } from './row-ref';

const DRAFT = entryOf(RowKind.Draft);
const BLANK = entriesOf([entryOf(RowKind.Blank)]);
const noKey = (): undefined => undefined;

/** The visible rows: those fixed at the top, the body, and those fixed at the bottom. A new one means that anything may have changed. */
export interface RowList {
  readonly entries: Entries;
  readonly count: number;
  readonly top: number;
  readonly body: number;
}

/** The record that is being edited or added. */
export interface DraftRow<T> {
  readonly key: unknown;
  /** None for an addition. */
  readonly row: RowRef<T> | undefined;
  readonly addition?: { readonly after: RowRef<T> | undefined; readonly isLast?: boolean };
}

interface RowsNeeds<T> {
  readonly settings: Settings<T, 'pinning'>;
  readonly store: RecordStore<T>;
  readonly arranger: RowArranger<T>;
  readonly pager: Pick<GridPager<T>, 'range' | 'turnTo'>;
  readonly rowPinner: Pick<RowPinner<T>, 'shown'>;
  readonly summaries: Pick<GridSummaries<T>, 'showsTotal' | 'extraRows'>;
  /** The rows that installed features put after each row. */
  readonly extraRows: Signal<readonly RowExtras[]>;
  readonly blankRow: Signal<unknown>;
}

/** The end of the row pipeline: it takes a page of the arranged rows, and adds pinned, extra and draft rows. */
export class GridRows<T> {
  readonly draft = signal<DraftRow<T> | null>(null);

  readonly body = computed<Body>(() => {
    const { entries: page, irregular } = this.#page();
    const entries = this.#hasBlank() ? joinEntries(page, BLANK) : page;
    const place = this.#draftPlace();
    if (place < 0) {
      return { entries, irregular };
    }
    return {
      entries: joinEntries(sliceEntries(entries, 0, place), entriesOf([DRAFT]), sliceEntries(entries, place)),
      irregular: irregular.map((each) => (each < place ? each : each + 1)),
    };
  });

  readonly list = computed<RowList>(() => {
    const { settings, store, rowPinner, summaries } = this.needs;
    store.current();
    // One new row may take the very place of another.
    this.#addition();
    const body = this.body().entries;
    const pinned = rowPinner.shown();
    const [top, bottom] = settings.pinning?.rows === RowPinningPosition.Bottom ? [[], pinned] : [pinned, []];
    const total = summaries.showsTotal() ? [entryOf(RowKind.Total)] : [];
    const entries = joinEntries(entriesOf(top), body, entriesOf([...bottom, ...total]));
    return { entries, count: entries.length, top: top.length, body: body.length };
  });

  readonly #addition = computed(() => this.draft()?.addition);
  readonly #hasBlank = computed(() => !!this.needs.blankRow());
  readonly #page = computed<Body>(() => this.bodyBetween(...this.needs.pager.range()));

  /** Where a draft gets a row of its own, or -1. An edited record that would leave the view stays until its edit ends. */
  readonly #draftPlace = computed(() => {
    const draft = this.draft();
    if (!draft) {
      return -1;
    }
    const { entries } = this.#page();
    if (draft.addition?.isLast) {
      return entries.length;
    }
    const near = draft.addition ? draft.addition.after : draft.row;
    const index = near ? this.needs.store.indexOf(near.key, near.sourceIndex) : -1;
    const place = index < 0 ? -1 : entries.indexOf(index);
    if (!draft.addition && (place >= 0 || this.needs.rowPinner.shown().includes(index))) {
      return -1;
    }
    if (place < 0) {
      return Math.min(Math.max(0, near?.index ?? 0), entries.length);
    }
    return place + (place + 1 < entries.length && kindOf(entries.at(place + 1)) === RowKind.Detail ? 2 : 1);
  });

  constructor(private readonly needs: RowsNeeds<T>) {
    needs.store.events.rekeyed.add(passOnRowId);
  }

  at(index: number): RowRef<T> | undefined {
    const { entries, count } = this.list();
    return Number.isInteger(index) && index >= 0 && index < count ? this.create(index, entries.at(index)) : undefined;
  }

  /** A record's row, also when it is not visible. Finding its `index` reads all rows, so pass that when it is known. */
  ofRecord(sourceIndex: number, index?: number): RowRef<T> | undefined {
    return sourceIndex < 0 ? undefined : this.create(index ?? this.list().entries.indexOf(sourceIndex), sourceIndex);
  }

  /** Whether a key is that of the draft. `sourceIndex` tells records with equal keys apart. */
  isDraft(key: unknown, sourceIndex = -1): boolean {
    const draft = this.draft();
    if (!draft || !isSameKey(draft.key, key)) {
      return false;
    }
    // Data that arrives during an addition may have its key too.
    return sourceIndex < 0 || this.needs.store.indexOf(key, sourceIndex) === draft.row?.recordIndex;
  }

  /** Where a key's row stands among the visible ones, or -1. */
  indexOf(key: unknown, sourceHint?: number): number {
    if (this.isDraft(key, sourceHint) && this.#draftPlace() >= 0) {
      return this.list().top + this.#draftPlace();
    }
    const sourceIndex = this.needs.store.indexOf(key, sourceHint);
    return sourceIndex < 0 ? -1 : this.list().entries.indexOf(sourceIndex);
  }

  /** Where a row that was made earlier stands now, or -1. */
  locate(row: RowRef<T>): number {
    const { store, arranger } = this.needs;
    const now = this.at(row.index);
    if (now && now.trackId === row.trackId && now.sourceIndex === row.sourceIndex && isSameKey(now.key, row.key)) {
      return row.index;
    }
    if (row.isRecord) {
      return this.indexOf(row.key, row.sourceIndex);
    }
    const ofRecord = row.sourceIndex < 0 ? numberOf(row.entry) : store.indexOf(row.key, row.sourceIndex);
    const number = row.groupRow ? arranger.numberOfGroup(row.groupRow) : ofRecord;
    return number < 0 ? -1 : this.list().entries.indexOf(entryOf(row.kind, number));
  }

  /** Expands and turns pages until a record is visible, and returns its row index, or -1 when a filter hides it. */
  uncover(sourceIndex: number): number {
    const { arranger, pager } = this.needs;
    if (sourceIndex >= 0 && this.list().entries.indexOf(sourceIndex) < 0) {
      arranger.uncover(sourceIndex);
      pager.turnTo(arranger.arranged().indexOf(sourceIndex));
    }
    return sourceIndex < 0 ? -1 : this.list().entries.indexOf(sourceIndex);
  }

  /** The records of the rows from one index to another, in either order. */
  recordsBetween(from: number, to: number): Uint32Array {
    const { entries, count } = this.list();
    const first = Math.max(0, Math.min(from, to));
    const between = new Uint32Array(Math.max(0, Math.min(count - 1, Math.max(from, to)) - first + 1));
    between.forEach((_, offset) => (between[offset] = entries.at(first + offset)));
    return keepIndexes(between, between.length, (entry) => kindOf(entry) === RowKind.Record);
  }

  /** Some of the arranged rows, with their extra rows and without the pinned ones. */
  bodyBetween(start: number, end: number): Body {
    const { arranger, rowPinner, summaries, extraRows } = this.needs;
    const page = sliceEntries(arranger.arranged(), start, end);
    const extras = [...extraRows(), summaries.extraRows()].filter((each) => each !== null);
    const pinned = new Set(rowPinner.shown());
    if (extras.length === 0 && pinned.size === 0) {
      return { entries: page, irregular: [] };
    }
    if (extras.length === 1 && pinned.size === 0 && extras[0].bodyBetween) {
      return extras[0].bodyBetween(start, end);
    }
    const entries = new SplicedEntries(page);
    const irregular: number[] = [];
    const places = this.#placesToVisit(page, start, extras);
    let place = -1;
    const add = (extra: number): unknown => irregular.push(entries.splice(place + 1, 0, extra));
    for (let at = 0; at < (places ?? page).length; at++) {
      if (places?.[at] !== place) {
        place = places ? places[at] : at;
        const entry = page.at(place);
        if (pinned.size > 0 && pinned.has(entry)) {
          entries.splice(place, 1);
        }
        for (const each of extras) {
          each.addAfter(entry, start + place, add);
        }
      }
    }
    return { entries, irregular };
  }

  /** The places of a page at which a row may come or go, ascending and maybe repeated. Null for all. */
  #placesToVisit(page: Entries, start: number, extras: readonly RowExtras[]): Uint32Array | null {
    const { store, rowPinner } = this.needs;
    const followsRecords = extras.some(({ places }) => !places);
    if (followsRecords && (!store.remote() || store.shape.isTree)) {
      return null;
    }
    // Of a server's rows, only the few that are loaded.
    const records = followsRecords ? listIndexes(null, store.set().length) : rowPinner.shown();
    const places = Array.from(records, (record) => page.indexOf(record)).concat(
      ...extras.map((each) => Array.from(each.places ?? [], (place) => place - start)),
    );
    return new Uint32Array(places.filter((place) => place >= 0 && place < page.length)).sort();
  }

  create(index: number, entry: number): RowRef<T> {
    const { store, arranger } = this.needs;
    const kind = kindOf(entry);
    const place = { store, index, entry, sourceIndex: -1, currentKey: noKey };
    if (kind === RowKind.Draft) {
      const draft = this.draft();
      const isBeingAdded = (): boolean => !!draft?.addition && this.draft() === draft;
      return new RowRef({ ...place, currentKey: store.events.followKey(draft?.key), isBeingAdded });
    }
    if (kind === RowKind.Group || (kind === RowKind.Summary && !store.shape.isTree)) {
      return new RowRef({ ...place, group: arranger.groupAt(numberOf(entry)) });
    }
    if (kind === RowKind.Total || kind === RowKind.Placeholder || kind === RowKind.Blank) {
      return new RowRef(place);
    }
    const set = store.set();
    const sourceIndex = numberOf(entry);
    const currentKey = store.events.followKey(set.keys.keyAt(sourceIndex));
    return new RowRef({ store, index, entry, sourceIndex, currentKey, record: set.at(sourceIndex) });
  }
}
