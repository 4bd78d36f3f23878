import { computed, linkedSignal, signal } from '@angular/core';
import type { FilteringStrategy, TreeGridFilteringStrategy } from 'kindling-ui/core';
import {
  CheckState,
  ColumnState,
  GridParts,
  OrderRules,
  RecordTest,
  isAppStrategy,
  isTree,
  listIndexes,
  mapIndexes,
  measureFor,
  stringsOf,
  madeUpRecords,
} from 'kindling-ui/grids/kernel';
import { sortByRanks } from 'kindling-ui/grids/sort-kernels';
import { exactKeyOf, fieldPatch, fill, getOrCreate, isBlank, messageOf, toText } from 'kindling-ui/internal';
import { SOURCE_STRINGS } from 'kindling-ui/internal/lazy-strings';
import { finish } from 'kindling-ui/internal/steps';
import { TickedValue, ValueTicks } from './value-ticks';
import { ValueNode, dateTree } from './value-tree';

export interface ListedValue<T> extends TickedValue {
  /** One of the records that have it. */
  readonly record: T;
  label?: string;
}

/** A line of the list: a value, or in a tree a node. */
export type ValueLine<T> = ListedValue<T> | ValueNode<ListedValue<T>>;

type ValueListNeeds<T> = Pick<GridParts<T>, 'settings' | 'host' | 'store' | 'arranger' | 'formats' | 'filterer'>;

function itemsOf<T>(line: ValueLine<T>): ListedValue<T>[] {
  return line instanceof ValueNode ? line.items() : [line];
}

/** The distinct values of a column, and which of them a person has ticked. */
export class ValueList<T> {
  /** Null while they are loading. */
  readonly all = signal<readonly ListedValue<T>[] | null>(null);
  readonly search = signal('');
  /** Says so when the list lacks values. */
  readonly note = signal('');

  readonly shown = computed(() => {
    const text = this.search().trim().toLowerCase();
    const all = this.all() ?? [];
    return text ? all.filter((item) => this.labelOf(item).toLowerCase().includes(text)) : all;
  });

  /** Null for a flat list, which is also what a search gives. */
  readonly tree = computed(() => (this.#isSearching() ? null : this.#root()));

  readonly lines = computed((): readonly ValueLine<T>[] => {
    const expanded = this.#expanded();
    return this.tree()?.descendants((node) => expanded.has(node)) ?? this.shown();
  });

  /** That of "Select all". It is mixed too while a value that is out of sight is unticked. */
  readonly state = computed<CheckState>(() => {
    const { length } = this.#tickedShown();
    return length > 0 && ((this.#isSearching() ? length === this.shown().length : this.#ticks().areAll) || 'mixed');
  });

  /** As in Excel, a search filters by what it finds. It does not where that would drop ticks that were set before it. */
  readonly keepsOnlyMatches = computed(() => {
    const narrowsAll = this.#searchesAll() && this.#ticks().byDefault && this.#tickedShown().length > 0;
    return this.#isSearching() && (this.#isUntouched() || narrowsAll);
  });

  /** The ticks that Apply stands for, or null when those would let nothing through. */
  readonly outcome = computed(() => {
    const matches = this.#isUntouched() ? this.shown() : this.#tickedShown();
    const ticks = this.keepsOnlyMatches() ? new ValueTicks(false).with(matches, true) : this.#ticks();
    const hasUnlisted = ticks.byDefault ? this.#isPartial() : ticks.exceptions.size > 0;
    return hasUnlisted || this.all()?.some((item) => ticks.has(item)) ? ticks : null;
  });

  readonly #isSearching = computed(() => !!this.search().trim());
  readonly #tickedShown = computed(() => this.shown().filter((item) => this.#ticks().has(item)));
  readonly #root = signal<ValueNode<ListedValue<T>> | null>(null);
  /** A lone top node starts open. */
  readonly #expanded = linkedSignal(() => new Set(this.#root()?.children.length === 1 ? this.#root()?.children : []));
  /** By node, kept until the ticks change, since a node may hold many values. */
  readonly #states = computed(() => ({ ticks: this.#ticks(), byNode: new Map<ValueLine<T>, CheckState>() }));
  readonly #ticks = signal(new ValueTicks(true));
  /** Whether the ticks are still those of the column's filter. */
  readonly #isUntouched = signal(true);
  /** Whether all values were ticked when the search was typed. */
  readonly #searchesAll = signal(false);
  /** Set when all that such a search has found were just unticked, which is how people begin to pick a few. */
  #isPicking = false;

  /** Set once a source has had more values than it sends. A search then asks it again. */
  readonly #isPartial = signal(false);
  #request?: AbortController;

  constructor(
    private readonly needs: ValueListNeeds<T>,
    private readonly column: ColumnState<T>,
  ) {}

  load(): void {
    const { column } = this;
    const { settings, store, filterer } = this.needs;
    const others = filterer.treeWithout(column.field);
    if (settings.uniqueColumnValuesStrategy) {
      settings.uniqueColumnValuesStrategy(column.handle, others, (values) =>
        this.#list(values.map((value) => this.#recordWith(value))),
      );
    } else if (!this.#loadFromSource()) {
      const test = filterer.testFor(others);
      const { records } = store.set();
      const loader = store.remote()?.loader;
      // A source has left out the rows that this column's own filter hides, too.
      if (loader && (!loader.isComplete?.() || filterer.treeFor(column.field))) {
        this.note.set(stringsOf(this.needs.host, SOURCE_STRINGS).igx_source_loaded_values);
      }
      this.#list(test ? records.filter(test) : records, test);
    }
  }

  labelOf(line: ValueLine<T>): string {
    return line instanceof ValueNode
      ? (line.label?.() ?? '')
      : (line.label ??= this.needs.formats.label(this.column, line.record));
  }

  stateOf(line: ValueLine<T>): CheckState {
    return getOrCreate(this.#states().byNode, line, () => {
      const items = itemsOf(line);
      const count = items.filter((item) => this.#ticks().has(item)).length;
      return count > 0 && (count === items.length || 'mixed');
    });
  }

  /** Null for a line without children. */
  isExpanded(line: ValueLine<T>): boolean | null {
    return line instanceof ValueNode && line.children.length > 0 ? this.#expanded().has(line) : null;
  }

  setExpanded(node: ValueNode<ListedValue<T>>, isExpanded: boolean): void {
    this.#expanded.update((nodes) => new Set([...nodes, node].filter((each) => each !== node || isExpanded)));
  }

  toggle(line: ValueLine<T>): void {
    const before = this.#isPicking ? new ValueTicks(false) : this.#ticks();
    const ticks = before.with(itemsOf(line), this.stateOf(line) !== true);
    const hasPickedAll = !ticks.byDefault && !this.#isPartial() && this.all()?.every((item) => ticks.has(item));
    this.#setTicks(hasPickedAll ? new ValueTicks(true) : ticks);
  }

  /** During a search, those that it has found. */
  setAll(isTicked: boolean): void {
    const isSearching = this.#isSearching();
    this.#setTicks(isSearching ? this.#ticks().with(this.shown(), isTicked) : new ValueTicks(isTicked));
    this.#isPicking = isSearching && this.#searchesAll() && !isTicked;
  }

  find(text: string): void {
    this.search.set(text);
    this.#searchesAll.set(this.#ticks().areAll);
    this.#isPicking = false;
    if (this.#isPartial()) {
      this.#loadFromSource();
    }
  }

  destroy(): void {
    this.#request?.abort();
  }

  #setTicks(ticks: ValueTicks): void {
    this.#ticks.set(ticks);
    this.#isUntouched.set(false);
    this.#isPicking = false;
  }

  /** The column's filter as ticks. A filter by conditions ticks those values of some records that pass it. */
  #ticksOfFilter(
    records: readonly T[],
    read: (record: T) => unknown,
    itemOf: (value: unknown) => TickedValue,
  ): ValueTicks {
    const { filterer } = this.needs;
    const tree = filterer.treeFor(this.column.field);
    const [only, ...more] = tree?.filteringOperands ?? [];
    if (only && !isTree(only) && more.length === 0) {
      const name = only.condition?.name ?? only.conditionName;
      if (name === 'in' || name === 'notIn') {
        const listed = only.searchVal instanceof Set ? [...only.searchVal] : [only.searchVal].flat();
        return new ValueTicks(name === 'notIn').with(listed.map(itemOf), name === 'in');
      }
    }
    const passes = filterer.testFor(tree, records);
    const passing = passes ? records.filter(passes).map((record) => itemOf(read(record))) : [];
    return new ValueTicks(!passes).with(passing, true);
  }

  /** Tells whether there is a source that offers values. */
  #loadFromSource(): boolean {
    const { host, store, formats, filterer } = this.needs;
    const { field, filteringIgnoreCase: ignoreCase } = this.column;
    const strings = stringsOf(host, SOURCE_STRINGS);
    const search = this.search().trim() || undefined;
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    const filteringExpressionsTree = filterer.resolved(filterer.treeWithout(field));
    const answer = store
      .remote()
      ?.loader?.loadValues?.({ field, ignoreCase, search, filteringExpressionsTree, signal });
    answer
      ?.then(({ values, isPartial = false }) => {
        signal.throwIfAborted();
        this.#isPartial.update((wasPartial) => wasPartial || isPartial);
        // A boxed label is not looked up as a key.
        const areLabels = this.column.lookup?.hasLabelsOnServer();
        this.#list(values.map((value) => this.#recordWith(areLabels ? Object(toText(value)) : value)));
        this.note.set(isPartial ? fill(strings.igx_source_partial_values, formats.count(values.length)) : '');
      })
      .catch((error) => signal.aborted || this.note.set(fill(strings.igx_source_values_failed, messageOf(error))));
    return !!answer;
  }

  #recordWith(value: unknown): T {
    const record = fieldPatch({}, this.column.field, value);
    madeUpRecords.add(record);
    return record;
  }

  /** `test` is that of the other filters. It is undefined for values that the app has supplied. */
  #list(records: readonly T[], test?: RecordTest | null): void {
    const { settings, host, store, formats, filterer } = this.needs;
    const { column } = this;
    const { field, dataType, filteringIgnoreCase } = column;
    const strategy = settings.filterStrategy;
    const readByStrategy =
      strategy && 'getFieldValue' in strategy
        ? (record: T): unknown => (strategy as FilteringStrategy).getFieldValue(record, field, host.owner)
        : column.reader();
    const read = strategy && isAppStrategy(strategy) ? readByStrategy : filterer.labelReaderOf(field);
    const timezone = column.pipeArgs?.timezone;
    const measure = measureFor(dataType === 'date' ? 'day' : dataType, timezone);
    const textIdOf = (value: unknown): string => (filteringIgnoreCase ? toText(value).toLowerCase() : toText(value));
    const distinct = new Map<unknown, ListedValue<T>>();
    const idOf = (value: unknown): unknown => {
      const size = measure(value);
      return Number.isNaN(size) ? textIdOf(value) : exactKeyOf(value, size);
    };
    const itemOf = (value: unknown): TickedValue => ({ id: idOf(value), value: isBlank(value) ? null : value });
    for (const record of records) {
      const value = read(record);
      const id = idOf(value);
      if (!distinct.has(id)) {
        distinct.set(id, { ...itemOf(value), record });
      }
    }
    const items = [...distinct.values()];
    const readLabel = column.lookup?.labelReader() ?? column.reader();
    const keys = [{ field, read: readLabel, dataType, timezone, descending: false, ignoreCase: false }];
    const locale = formats.locale();
    const samples = items.map(({ record }) => record);
    const order = finish(sortByRanks(samples, keys, locale));
    const sorted = mapIndexes(order, items.length, (index) => items[index]);
    // A server's list comes again for each search.
    if (!this.all()) {
      this.#ticks.set(this.#ticksOfFilter(test === undefined ? records : store.set().records, read, itemOf));
    }
    this.all.set(sorted);
    if (test !== undefined && this.#followsRecords) {
      this.#root.set(this.#recordTree({ test, keys, locale }, (record) => idOf(read(record)), distinct));
    } else if (dataType === 'date' || dataType === 'dateTime') {
      const options = { locale, timezone, hasTime: dataType === 'dateTime' };
      this.#root.set(dateTree(sorted, (item) => this.labelOf(item), options));
    }
  }

  /** In a tree grid, the first column does, or else those that its strategy names. */
  get #followsRecords(): boolean {
    const { settings, store } = this.needs;
    const fields = (settings.filterStrategy as TreeGridFilteringStrategy | undefined)?.hierarchicalFilterFields;
    return store.shape.isTree && (fields ? fields.includes(this.column.field) : this.column.visibleIndex === 0);
  }

  /** Siblings with one value share a node. */
  #recordTree(
    rules: OrderRules,
    idOf: (record: T) => unknown,
    items: ReadonlyMap<unknown, ListedValue<T>>,
  ): ValueNode<ListedValue<T>> {
    const { store, arranger, formats } = this.needs;
    const set = store.set();
    const root = new ValueNode<ListedValue<T>>();
    const nodes = new Map<number, ValueNode<ListedValue<T>>>();
    for (const index of listIndexes(arranger.matchingBy(rules), set.length)) {
      const record = set.at(index);
      const parent = nodes.get(set.parentOf(index)) ?? root;
      const node = parent.child(idOf(record), () => formats.label(this.column, record), items.get(idOf(record)));
      nodes.set(index, node);
    }
    return root;
  }
}
