import { computed, linkedSignal, signal } from '@angular/core';
import { FilteringStrategy, TreeGridFilteringStrategy } from 'kindling-ui/core';
import { exactKeyOf, fieldPatch, fill, getOrCreate, isBlank, messageOf, toText } from 'kindling-ui/internal';
import { SOURCE_STRINGS } from 'kindling-ui/internal/lazy-strings';
import { finish } from 'kindling-ui/internal/steps';
import { RowArranger } from '../arranging/row-arranger';
import { ColumnState } from '../columns/column-state';
import { RecordTest } from '../data/filter-stage';
import { CheckState } from '../data/key-set';
import { measureFor } from '../data/measures';
import { listIndexes, mapIndexes } from '../data/row-indexes';
import { OrderRules } from '../data/row-order';
import { GridFormats } from '../formatting/grid-formats';
import { GridHost, stringsOf } from '../host/grid-host';
import { Settings } from '../host/needs';
import { sortByRanks } from '../large-data/ranked-sort';
import { RecordStore } from '../records/record-store';
import { GridFilterer, OWN_STRATEGIES } from '../filtering/grid-filterer';
import { ValueNode, dateTree } from './value-tree';

export interface ListedValue<T> {
  readonly value: unknown;
  /** One of the records that have it. */
  readonly record: T;
  label?: string;
}

/** A line of the list: a value, or in a tree a node. */
export type ValueLine<T> = ListedValue<T> | ValueNode<ListedValue<T>>;

interface ValueListNeeds<T> {
  readonly settings: Settings<T, 'uniqueColumnValuesStrategy' | 'filterStrategy'>;
  readonly host: Pick<GridHost, 'owner' | 'strings'>;
  readonly store: Pick<RecordStore<T>, 'set' | 'shape' | 'remote'>;
  readonly arranger: Pick<RowArranger<T>, 'matchingBy'>;
  readonly formats: Pick<GridFormats<T>, 'label' | 'locale' | 'count'>;
  readonly filterer: Pick<GridFilterer<T>, 'treeWithout' | 'resolved' | 'testFor' | 'treeFor' | 'labelReaderOf'>;
}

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
  readonly tree = computed(() => (this.search().trim() ? null : this.#root()));

  readonly lines = computed((): readonly ValueLine<T>[] => {
    const expanded = this.#expanded();
    return this.tree()?.descendants((node) => expanded.has(node)) ?? this.shown();
  });

  /** Only what the search shows counts, as in Excel. */
  readonly chosen = computed(() => this.shown().filter((item) => this.isTicked(item)));
  readonly state = computed<CheckState>(() => {
    const { length } = this.chosen();
    return length > 0 && (length === this.shown().length || 'mixed');
  });

  readonly #root = signal<ValueNode<ListedValue<T>> | null>(null);
  /** A lone top node starts open. */
  readonly #expanded = linkedSignal(() => new Set(this.#root()?.children.length === 1 ? this.#root()?.children : []));
  /** By node, kept until the ticks change, since a node may hold many values. */
  readonly #states = computed(() => ({ ticks: this.#ticks(), byNode: new Map<ValueLine<T>, CheckState>() }));
  readonly #ticks = signal({ byDefault: true, exceptions: new Set<ListedValue<T>>() });

  /** Set once a source has had more values than it sends. A search then asks it again. */
  #isPartial = false;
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
        this.#list(values.map((value) => fieldPatch({}, column.field, value))),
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
      const count = items.filter((item) => this.isTicked(item)).length;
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

  isTicked(item: ListedValue<T>): boolean {
    const { byDefault, exceptions } = this.#ticks();
    return byDefault !== exceptions.has(item);
  }

  toggle(line: ValueLine<T>): void {
    const ticks = this.stateOf(line) !== true;
    this.#ticks.update(({ byDefault, exceptions }) => {
      const next = new Set(exceptions);
      itemsOf(line).forEach((item) => (ticks === byDefault ? next.delete(item) : next.add(item)));
      return { byDefault, exceptions: next };
    });
  }

  setAll(ticked: boolean): void {
    this.#ticks.set({ byDefault: ticked, exceptions: new Set() });
  }

  /** A new search starts with all that it finds ticked. */
  find(text: string): void {
    this.search.set(text);
    this.setAll(true);
    if (this.#isPartial) {
      this.#loadFromSource();
    }
  }

  destroy(): void {
    this.#request?.abort();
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
        this.#isPartial ||= isPartial;
        this.#list(values.map((value) => fieldPatch({}, field, value)));
        this.note.set(isPartial ? fill(strings.igx_source_partial_values, formats.count(values.length)) : '');
        return this.search().trim() && this.setAll(true);
      })
      .catch((error) => signal.aborted || this.note.set(fill(strings.igx_source_values_failed, messageOf(error))));
    return !!answer;
  }

  /** `test` is that of the other filters. It is undefined for values that the app has supplied. */
  #list(records: readonly T[], test?: RecordTest | null): void {
    const { settings, host, formats, filterer } = this.needs;
    const { column } = this;
    const { field, dataType, filteringIgnoreCase } = column;
    const strategy = settings.filterStrategy;
    const isAppStrategy = strategy && !OWN_STRATEGIES.includes(strategy.constructor);
    const readValue =
      strategy instanceof FilteringStrategy
        ? (record: T): unknown => strategy.getFieldValue(record, field, host.owner)
        : column.reader();
    const read = (!isAppStrategy && filterer.labelReaderOf(field)) || readValue;
    const timezone = column.pipeArgs?.timezone;
    const measure = measureFor(dataType === 'date' ? 'day' : dataType, timezone);
    const textIdOf = (value: unknown): string => (filteringIgnoreCase ? toText(value).toLowerCase() : toText(value));
    const distinct = new Map<unknown, ListedValue<T>>();
    const idOf = (value: unknown): unknown => {
      const size = measure(value);
      return Number.isNaN(size) ? textIdOf(value) : exactKeyOf(value, size);
    };
    for (const record of records) {
      const value = read(record);
      const id = idOf(value);
      if (!distinct.has(id)) {
        distinct.set(id, { value: isBlank(value) ? null : value, record });
      }
    }
    const items = [...distinct.values()];
    const key = { field, read: column.lookup?.labelReader(), dataType, timezone, descending: false, ignoreCase: false };
    const samples = items.map(({ record }) => record);
    const order = finish(sortByRanks(samples, [key], formats.locale()));
    const sorted = mapIndexes(order, items.length, (index) => items[index]);
    const passes = filterer.testFor(filterer.treeFor(field));
    this.#ticks.set({
      byDefault: !passes,
      exceptions: new Set(passes ? items.filter(({ record }) => passes(record)) : []),
    });
    this.all.set(sorted);
    if (test !== undefined && this.#followsRecords) {
      this.#root.set(
        this.#recordTree({ test, keys: [key], locale: formats.locale() }, (record) => idOf(read(record)), distinct),
      );
    } else if (dataType === 'date' || dataType === 'dateTime') {
      const options = { locale: formats.locale(), timezone, hasTime: dataType === 'dateTime' };
      this.#root.set(dateTree(sorted, (item) => this.labelOf(item), options));
    }
  }

  /** In a tree grid, the first column does, or else those that its strategy names. */
  get #followsRecords(): boolean {
    const { settings, store } = this.needs;
    const fields =
      settings.filterStrategy instanceof TreeGridFilteringStrategy
        ? settings.filterStrategy.hierarchicalFilterFields
        : undefined;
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
      nodes.set(
        index,
        parent.child(idOf(record), () => formats.label(this.column, record), items.get(idOf(record))),
      );
    }
    return root;
  }
}
