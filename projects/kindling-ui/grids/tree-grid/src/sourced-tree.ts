// This file is loaded on demand.
import { computed, signal, untracked } from '@angular/core';
import { IGridChildrenRequest, IGridDataSource, IGridValuesResult, TransactionType } from 'kindling-ui/core';
import {
  Entries,
  FailureReporter,
  GridParts,
  Group,
  RowRef,
  SavedRecords,
  Sourced,
  entriesOf,
} from 'kindling-ui/grids/kernel';
import { KeyedMap, fieldReader, fill, keySetOf, misuse, sameItems } from 'kindling-ui/internal';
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
  sourceStringsOf,
  throwReadably,
  valuesRequestOf,
} from 'kindling-ui/internal/remote';

/** A tree holds each level whole, so past this many records it asks for a filter. */
const MAX_RECORDS = 100_000;
const PARENTS_PER_REQUEST = 500;

interface TreeApi<T> {
  readonly dataSource: IGridDataSource<T> | null | undefined;
  readonly hasChildrenKey: string | null | undefined;
}

interface Branches<T> {
  readonly records: readonly T[];
  /** The keys of the records whose children are among them. */
  readonly opened: KeyedMap<true>;
}

interface Descent<T> {
  readonly signal: AbortSignal;
  isWanted(record: T): boolean;
  /** Gets how many records there are so far. */
  onProgress(count: number): void;
}

type SourcedTreeNeeds<T> = Pick<
  GridParts<T>,
  | 'settings'
  | 'host'
  | 'features'
  | 'store'
  | 'pending'
  | 'cols'
  | 'formats'
  | 'grouper'
  | 'sorter'
  | 'filterer'
  | 'rows'
  | 'cellSelector'
  | 'viewport'
  | 'navigation'
  | 'editor'
>;

/** A tree from a `dataSource`: the roots, and the children of the rows that are expanded. A level takes one request. */
export class SourcedTree<T> implements Sourced<T> {
  readonly loader = this;
  readonly selection: SourceSelection<Group<T>>;

  readonly #branches = signal<Branches<T> | null>(null);
  readonly #hasFailed = signal(false);
  readonly #reloads = signal(0);

  readonly #inputs = computed(
    () => [
      this.api.dataSource,
      describeFilter(filterOf(this.parts)),
      describeSort(orderOf(this.parts).sortingExpressions),
      this.#reloads(),
    ],
    { equal: sameItems },
  );

  readonly #place: SheetPlace<RowRef<T>>;
  /** What the records were loaded for. */
  #shownInputs: unknown;
  #request?: { readonly inputs: unknown; readonly controller: AbortController };

  constructor(
    private readonly parts: SourcedTreeNeeds<T>,
    private readonly api: TreeApi<T>,
    private readonly showFailure: FailureReporter,
  ) {
    const { settings, host, store, formats, pending } = parts;
    this.#place = new SheetPlace(parts);
    this.selection = new SourceSelection({
      host,
      formats,
      source: () => this.#source,
      query: () => queryOf(parts),
      revision: this.#inputs,
      loadedKeys: () => this.records().map(store.keyOf()),
      total: () => (this.isComplete() ? this.records().length : Infinity),
      addedKeys: () => store.added().map(({ key }) => key),
      isDeleted: (key) => pending.typeOf(key) === TransactionType.DELETE,
    });
    refuseQueriesByKeys(parts, () => !!api.dataSource);
    host.afterChange({
      while: () => !!api.dataSource,
      of: [this.#inputs, this.#branches, () => settings.expansionStates],
      run: () => this.#loadWhatIsMissing(),
    });
  }

  entries(): Entries {
    return entriesOf(null, this.parts.store.set().length);
  }

  records(): readonly T[] {
    return this.#branches()?.records ?? [];
  }

  isBusy(): boolean {
    return !this.#branches() && !this.#hasFailed();
  }

  isComplete(): boolean {
    const branches = this.#branches();
    return !!branches && branches.records.every((record) => !this.#isClosed(record, branches));
  }

  awaitsChildren(index: number): boolean {
    const branches = this.#branches();
    const record = branches?.records[index];
    return !!branches && !!record && this.#isClosed(record, branches);
  }

  isLoading(key: unknown): boolean {
    const index = this.parts.store.indexOf(key);
    return !this.#hasFailed() && this.awaitsChildren(index) && this.#isExpanded(this.records()[index]);
  }

  loadValues(request: ValuesRequest): Promise<IGridValuesResult> | undefined {
    return loadValuesFrom(this.#source, queryOf(this.parts), valuesRequestOf(this.parts, request));
  }

  replace(replaced: ReadonlyMap<T, T>): void {
    this.#change((records) => records.map((record) => replaced.get(record) ?? record));
  }

  takeSaved({ added, updated, deleted }: SavedRecords<T>): void {
    const keyOf = this.parts.store.keyOf();
    const gone = keySetOf(deleted);
    this.#change((records) => [
      ...records.filter((record) => !gone.has(keyOf(record))).map((record) => updated.get(keyOf(record)) ?? record),
      ...added,
    ]);
    this.#place.tellsOfMoves = true;
    this.reload();
  }

  reload(): void {
    this.destroy();
    this.#reloads.update((count) => count + 1);
  }

  destroy(): void {
    this.#request?.controller.abort();
    this.selection.destroy();
  }

  /** The rows take all records in, and the export reads them from there. */
  async loadAll(signal: AbortSignal, onProgress: (share: number) => void): Promise<T[]> {
    const inputs = untracked(this.#inputs);
    // Nobody knows how many there are, so the progress slows down as it goes.
    const report = (count: number): void => onProgress(count / (count + MAX_RECORDS / 10));
    const branches = await this.#descend(null, { signal, isWanted: () => true, onProgress: report }).catch((error) =>
      throwReadably(error, this.parts.host),
    );
    this.#request?.controller.abort();
    this.#request = undefined;
    this.#shownInputs = inputs;
    this.#branches.set(branches);
    return [...branches.records];
  }

  get #source(): IGridDataSource<T> {
    return this.api.dataSource as IGridDataSource<T>;
  }

  #change(change: (records: readonly T[]) => T[]): void {
    this.#branches.update((branches) => branches && { ...branches, records: change(branches.records) });
  }

  #isClosed(record: T, { opened }: Branches<T>): boolean {
    const { hasChildrenKey } = this.api;
    return !opened.has(this.parts.store.keyOf()(record)) && (!hasChildrenKey || !!fieldReader(hasChildrenKey)(record));
  }

  /** Only a row that was expanded by name, never one that the depth expands. A filter opens the way to its matches. */
  #isExpanded(record: T): boolean {
    const { settings, store, filterer } = this.parts;
    return !!filterer.test() || !!settings.expansionStates?.get(store.keyOf()(record));
  }

  async #loadWhatIsMissing(): Promise<void> {
    const inputs = this.#inputs();
    const shown = inputs === this.#shownInputs ? this.#branches() : null;
    const isWanted = (record: T): boolean => this.#isExpanded(record);
    if (
      this.#request?.inputs === inputs ||
      shown?.records.every((each) => !isWanted(each) || !this.#isClosed(each, shown))
    ) {
      return;
    }
    this.#request?.controller.abort();
    const controller = new AbortController();
    this.#request = { inputs, controller };
    this.#hasFailed.set(false);
    this.parts.host.alert.update((alert) => (alert?.isLoadFailure ? null : alert));
    try {
      const { records, opened } = await this.#descend(shown, {
        signal: controller.signal,
        isWanted,
        onProgress: (count) => this.#checkSize(count),
      });
      const typing = shown ? undefined : this.#place.typing();
      if (typing) {
        await typing;
        controller.signal.throwIfAborted();
      }
      // The shown records may have been edited meanwhile.
      const kept = shown ? this.records() : [];
      this.#request = undefined;
      this.#shownInputs = inputs;
      this.#place.keepThrough(() =>
        this.#branches.set({ records: kept.concat(records.slice(shown?.records.length)), opened }),
      );
      this.#place.tellsOfMoves = false;
    } catch (error) {
      if (!controller.signal.aborted) {
        this.#request = undefined;
        this.#hasFailed.set(true);
        this.showFailure(error, () => this.#loadWhatIsMissing(), causeOf(error, this.parts.host));
      }
    }
  }

  #checkSize(count: number): void {
    const { host, formats } = this.parts;
    if (count > MAX_RECORDS) {
      throw new Error(fill(sourceStringsOf(host).igx_source_too_many, formats.count(MAX_RECORDS)));
    }
  }

  /** Loads level after level under some branches, or from the roots. */
  async #descend(from: Branches<T> | null, descent: Descent<T>): Promise<Branches<T>> {
    const keyOf = this.parts.store.keyOf();
    const opened = new KeyedMap<true>(from?.opened);
    let records = from?.records ?? (await this.#childrenOf(null, descent, 0));
    const known = keySetOf(records.map(keyOf));
    for (let level = records; level.length > 0;) {
      const parents = level
        .filter((each) => descent.isWanted(each) && this.#isClosed(each, { records, opened }))
        .map(keyOf);
      level = [];
      for (let start = 0; start < parents.length; start += PARENTS_PER_REQUEST) {
        const some = parents.slice(start, start + PARENTS_PER_REQUEST);
        const children = await this.#childrenOf(some, descent, records.length + level.length);
        // Someone may have moved a record here from a branch that is loaded already.
        level = level.concat(children.filter((child) => !known.has(keyOf(child))));
        children.forEach((child) => known.set(keyOf(child), true));
      }
      parents.forEach((key) => opened.set(key, true));
      records = records.concat(level);
    }
    return { records, opened };
  }

  #childrenOf(parentKeys: unknown[] | null, { signal, onProgress }: Descent<T>, countBefore: number): Promise<T[]> {
    const load = this.#source.loadChildren?.bind(this.#source);
    if (!load || !this.parts.store.shape.parentField) {
      throw misuse(
        'igx-tree-grid',
        'its dataSource cannot give a tree.',
        'Set primaryKey and foreignKey, and give the source a loadChildren method.',
      );
    }
    const query = {
      ...untracked(() => queryOf(this.parts)),
      parentKeys,
      hasChildrenKey: this.api.hasChildrenKey ?? undefined,
      signal,
    };
    return loadEverything<T, IGridChildrenRequest>(afterSettling(this.parts.store.events, load), query, (_, total) =>
      onProgress(countBefore + total),
    );
  }
}
