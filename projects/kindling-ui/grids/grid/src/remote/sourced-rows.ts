// This file and what it imports are loaded on demand.
import { NgZone, computed, signal, untracked } from '@angular/core';
import { IGridDataSource, IGridValuesResult, IgxSummaryResult, TransactionType } from 'kindling-ui/core';
import {
  Entries,
  ExportScope,
  FailureReporter,
  Group,
  GroupTable,
  Needs,
  RowRef,
  SavedRecords,
  Sourced,
} from 'kindling-ui/grids/kernel';
import { fill, isEqual, keySetOf, sameItems } from 'kindling-ui/internal';
import {
  SheetPlace,
  SourceSelection,
  ValuesRequest,
  afterSettling,
  causeOf,
  describeFilter,
  describeSort,
  filterOf,
  loadEverything,
  loadValuesFrom,
  orderOf,
  queryOf,
  refuseQueriesByKeys,
  scopedQuery,
  sourceStringsOf,
  throwReadably,
  valuesRequestOf,
} from 'kindling-ui/internal/remote';
import { BlockCache } from './block-cache';
import { Loaded, RemoteApi, partialEntries } from './remote-rows';
import { AggregateNeeds, SourceAggregates } from './source-aggregates';
import { UnloadedRows } from './unloaded-rows';

const DEFAULTS = { blockSize: 100, maxBlocks: 20 };
/** Requests wait this long after the last one, so that dragging the scrollbar or typing a filter sends few. */
const PACE_MS = 120;

export type SourcedNeeds<T> = AggregateNeeds<T> &
  Needs<T, 'features' | 'formats' | 'rows' | 'viewport' | 'navigation' | 'cellSelector' | 'editor'>;

/** Rows from a `dataSource`, fetched in blocks as they come into view. */
export class SourcedRows<T> implements Sourced<T> {
  readonly loader = this;
  readonly selection: SourceSelection<Group<T>>;
  readonly unloaded: UnloadedRows<T>;

  readonly loaded = computed<Loaded<T>>(() => {
    const cache = this.#cache();
    const stretches: Loaded<T>['stretches'][number][] = [];
    let records: T[] = [];
    for (const [number, { data }] of [...cache.blocks()].sort(([a], [b]) => a - b)) {
      stretches.push({ start: number * cache.options.blockSize, offset: records.length, length: data.length });
      records = records.concat(data);
    }
    // Until the server has counted, the last count keeps the scroll position and the page.
    const counted = cache.total() ?? this.#lastCount;
    const grouped = this.#aggregates.groupedTotal();
    const total = grouped === undefined ? counted : (grouped ?? 0);
    const added = this.#justAdded();
    stretches.push({ start: total, offset: records.length, length: added.length });
    records = records.concat(added);
    this.#lastCount = counted;
    this.#lastRecords = this.#withEdits(records.concat(untracked(() => this.#inUse(records))));
    return { records: this.#lastRecords, stretches, total: total + added.length };
  });

  readonly isBusy = computed(() => {
    const grouped = this.#aggregates.groupedTotal();
    const isWaiting =
      grouped === undefined ? this.#cache().total() === null && this.loaded().total === 0 : grouped === null;
    return isWaiting && !this.#hasFailed();
  });

  readonly #filter = computed(
    () => [this.#source, describeFilter(filterOf(this.needs)), this.needs.filterer.whole()] as const,
    { equal: sameItems },
  );

  readonly #inputs = computed(
    () => {
      const { blockSize = DEFAULTS.blockSize, maxBlocks = DEFAULTS.maxBlocks } = this.api.dataSourceOptions ?? {};
      const order = Object.values(orderOf(this.needs)).map(describeSort).join();
      return [this.#filter(), Math.max(1, Math.floor(blockSize) || 1), maxBlocks, order] as const;
    },
    { equal: sameItems },
  );

  readonly #cache = computed<BlockCache<T>>(() => {
    const [filter, blockSize, maxBlocks] = this.#inputs();
    return new BlockCache({
      load: afterSettling(this.needs.store.events, (request) => filter[0].load(request)),
      query: untracked(() => queryOf(this.needs)),
      blockSize,
      maxBlocks,
      knownTotal: this.#active?.filter === filter ? this.#active.cache.knownTotal : undefined,
      keyOf: (record) => this.needs.store.keyOf()(record),
      beforeReplacing: () => this.#place.typing(),
      onLoad: (store) => this.#onLoad(store),
      onError: (error) => this.#onError(error),
    });
  });

  readonly #aggregates: SourceAggregates<T>;
  readonly #place: SheetPlace<RowRef<T>>;
  /** In an immutable grid, the record that an edit has put in the place of another. */
  readonly #edits = signal({ edited: new WeakMap<object, T>() });
  /** Records that were just saved stay at the end, until the server has said where they belong. */
  readonly #justAdded = signal<readonly T[]>([]);
  readonly #hasFailed = signal(false);
  readonly #reloads = signal(0);
  /** The blocks whose saved rows have kept their places. */
  readonly #held = signal<BlockCache<T> | null>(null);
  #lastRecords: readonly T[] = [];
  #lastCount = 0;
  #active?: { readonly cache: BlockCache<T>; readonly filter: unknown };
  #announcedFilter: unknown;
  /** The total for which the groups were last asked for again. */
  #regroupedFor?: number;
  /** Set while requests are held back. */
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly needs: SourcedNeeds<T>,
    private readonly api: RemoteApi<T>,
    private readonly showFailure: FailureReporter,
  ) {
    const { host, store, formats, pending } = needs;
    const source = (): IGridDataSource<T> => this.#source;
    this.#aggregates = new SourceAggregates(needs, {
      source,
      filter: this.#filter,
      loaded: this.loaded,
      isComplete: () => this.isComplete(),
      onError: (error) => this.#onError(error),
    });
    this.#place = new SheetPlace(needs);
    this.unloaded = new UnloadedRows(needs);
    this.selection = new SourceSelection({
      host,
      formats,
      source,
      query: () => queryOf(needs),
      revision: computed(() => [this.#filter(), this.#reloads()]),
      loadedKeys: (group) => (group?.records ?? this.records().slice(0, this.#shownCount())).map(store.keyOf()),
      total: () => this.loaded().total,
      addedKeys: () => store.added().map(({ key }) => key),
      isDeleted: (key) => pending.typeOf(key) === TransactionType.DELETE,
    });
    refuseQueriesByKeys(needs, () => !!api.dataSource);
    host.afterChange({
      while: () => !!api.dataSource && !api.dataSource.loadGroups && api.groupingExpressions?.length > 0,
      of: [],
      run: () => host.alert.set({ message: sourceStringsOf(host).igx_source_no_groups }),
    });
  }

  destroy(): void {
    clearTimeout(this.#timer);
    this.#active?.cache.want([]);
    this.#aggregates.restart();
    this.selection.destroy();
  }

  entries(addedCount: number): Entries {
    return partialEntries(this.loaded(), addedCount);
  }

  records(): readonly T[] {
    return this.loaded().records;
  }

  isComplete(): boolean {
    return this.#shownCount() >= this.loaded().total;
  }

  groups(): GroupTable<T> {
    return this.#aggregates.groups();
  }

  summarize(field: string, group: Group<T> | undefined, results: IgxSummaryResult[]): IgxSummaryResult[] {
    return this.#aggregates.summarize(field, group, results);
  }

  loadValues(request: ValuesRequest): Promise<IGridValuesResult> | undefined {
    return loadValuesFrom(this.#source, queryOf(this.needs), valuesRequestOf(this.needs, request));
  }

  replace(records: ReadonlyMap<T, T>): void {
    const { edited } = this.#edits();
    records.forEach((record, original) => edited.set(original as object, record));
    this.#edits.set({ edited });
  }

  takeSaved(saved: SavedRecords<T>): void {
    const keyOf = this.needs.store.keyOf();
    const gone = keySetOf(saved.deleted);
    const patch = (records: readonly T[]): T[] =>
      records.filter((record) => !gone.has(keyOf(record))).map((record) => saved.updated.get(keyOf(record)) ?? record);
    const holds = this.#canHold(saved);
    this.#lastRecords = patch(this.#lastRecords);
    this.#justAdded.update((added) => patch(added).concat(saved.added));
    this.#cache().patch(patch);
    this.#place.tellsOfMoves = true;
    if (holds) {
      this.#held.set(this.#cache());
      this.#reloads.update((count) => count + 1);
      this.#aggregates.restart();
      this.needs.viewport.view?.repaint();
    } else {
      this.#loadAgain();
    }
  }

  holdsRows(): boolean {
    return this.#held() === this.#cache();
  }

  reload(): void {
    this.#place.tellsOfMoves = false;
    this.#loadAgain();
  }

  loadWhatIsInView(): void {
    const cache = this.#cache();
    if (cache !== this.#active?.cache) {
      this.#active?.cache.want([]);
      this.#active = { cache, filter: this.#filter() };
      this.#clearFailure();
    }
    const blocks = cache.want(this.#blocksInView());
    if (blocks.length > 0 && this.holdsRows()) {
      // A fresh block would not join on to those that are held.
      this.#loadAgain();
      return;
    }
    const missing = [...blocks.map((number) => () => cache.fetch(number)), ...this.#aggregates.missing()];
    if (missing.length > 0 && this.#timer === undefined) {
      const zone = this.needs.host.injector.get(NgZone);
      const resume = (): void => {
        this.#timer = undefined;
        return this.api.dataSource ? this.loadWhatIsInView() : undefined;
      };
      this.#timer = zone.runOutsideAngular(() => setTimeout(resume, PACE_MS));
      zone.run(() => missing.forEach((fetch) => fetch()));
    }
  }

  loadAll(signal: AbortSignal, onProgress: (share: number) => void, scope: ExportScope): Promise<T[]> {
    const { load, query } = this.#cache().options;
    const tellShare = (count: number, total: number): void => onProgress(count / (total || 1));
    const loading = loadEverything(load, { ...scopedQuery(query, scope), signal }, tellShare);
    return loading.catch((error) => throwReadably(error, this.needs.host));
  }

  get #source(): IGridDataSource<T> {
    return this.api.dataSource as IGridDataSource<T>;
  }

  #shownCount(): number {
    return this.loaded().stretches.reduce((sum, { length }) => sum + length, 0);
  }

  /** Without any record in view it is the first block, whose answer brings the total. */
  #blocksInView(): number[] {
    const { entries } = this.needs.rows.body();
    const { start, end } = this.needs.viewport.wantedRows();
    const { blockSize } = this.#cache().options;
    const places = this.entries(0);
    const total = places.length - this.#justAdded().length;
    const blocks = new Set<number>();
    for (let index = start; index < Math.min(end, entries.length); index++) {
      const place = places.indexOf(entries.at(index));
      if (place >= 0 && place < total) {
        blocks.add(Math.floor(place / blockSize));
      }
    }
    return blocks.size > 0 ? [...blocks] : [0];
  }

  #loadAgain(): void {
    this.#held.set(null);
    this.#reloads.update((count) => count + 1);
    this.#restart(true);
  }

  /** With `staleToo`, what is loaded is fetched again as well as what failed. */
  #restart(staleToo: boolean): void {
    if (this.api.dataSource) {
      this.#cache().restart(staleToo);
      this.#aggregates.restart();
      this.#clearFailure();
      this.needs.viewport.view?.repaint();
    }
  }

  #withEdits(records: readonly T[]): T[] {
    const { edited } = this.#edits();
    return records.map((record) => {
      let last = record;
      while (edited.has(last as object)) {
        last = edited.get(last as object) as T;
      }
      return last;
    });
  }

  /** The records that are being edited or are pinned stay at hand when their block goes. */
  #inUse(records: readonly T[]): T[] {
    const keyOf = this.needs.store.keyOf();
    const keys = keySetOf(this.needs.features.keysInUse());
    records.forEach((record) => keys.delete(keyOf(record)));
    return this.#lastRecords.filter((record) => keys.delete(keyOf(record)));
  }

  /** Whether a sheet can go on showing its rows where they are. A deletion or another group shifts them anyway. */
  #canHold({ added, updated, deleted }: SavedRecords<T>): boolean {
    const { features, store, sorter, grouper, filterer } = this.needs;
    const levels = grouper?.expressions().map(({ fieldName }) => this.needs.cols.readerOf(fieldName)) ?? [];
    const couldMove = levels.length > 0 || sorter.expressions().length > 0 || !!filterer.test();
    if (!features.editPolicy()?.holdsRowsStill || !couldMove || deleted.length > 0) {
      return false;
    }
    const staysInGroup = (record: T): boolean => {
      const now = updated.get(store.keyOf()(record));
      return !!now && levels.every((read) => isEqual(read(record), read(now)));
    };
    // Groups are counted again, and would leave out a row that no longer passes the filter.
    return (
      levels.length === 0 ||
      (added.length === 0 && !filterer.test() && this.#lastRecords.filter(staysInGroup).length === updated.size)
    );
  }

  #onLoad(store: () => void): void {
    this.#place.keepThrough(() => {
      store();
      this.#justAdded.update((added) => (added.length > 0 ? [] : added));
    });
    const { host, formats } = this.needs;
    const total = this.#cache().total() ?? 0;
    const [, filter] = this.#filter();
    if (this.#announcedFilter && this.#announcedFilter !== filter) {
      host.announcement.set(fill(host.strings().igx_grid_filtered, formats.count(total)));
    }
    this.#announcedFilter = filter;
    const mustRegroup = this.#aggregates.areGroupsOutdated(total) && this.#regroupedFor !== total;
    this.#regroupedFor = mustRegroup ? total : this.#regroupedFor;
    // A block that was on its way during a save may not join on to those that are held.
    if (mustRegroup || this.holdsRows()) {
      this.#loadAgain();
    }
  }

  #onError(error: unknown): void {
    this.#hasFailed.set(true);
    this.showFailure(error, () => untracked(() => this.#restart(false)), causeOf(error, this.needs.host));
  }

  #clearFailure(): void {
    this.#hasFailed.set(false);
    this.needs.host.alert.update((alert) => (alert?.isLoadFailure ? null : alert));
  }
}
