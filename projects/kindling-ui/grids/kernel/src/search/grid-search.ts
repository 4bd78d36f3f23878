import { computed, signal, untracked } from '@angular/core';
import { fill, isSameKey, toText } from 'kindling-ui/internal';
import { RowArranger } from '../arranging/row-arranger';
import { ColumnState } from '../columns/column-state';
import { isNumeric } from '../columns/data-types';
import { GridColumns } from '../columns/grid-columns';
import { measureFor } from '../data/measures';
import { firstWhere, listIndexes } from '../data/row-indexes';
import { GridFormats } from '../formatting/grid-formats';
import { GridHost } from '../host/grid-host';
import { Pipeline } from '../query/pipeline';
import { RecordStore } from '../records/record-store';
import { CellDecorator, DecorateCell } from '../rows/cell-decorator';
import { GridRows } from '../rows/grid-rows';
import { RowRef } from '../rows/row-ref';
import { ISearchInfo } from '../types';
import { GridViewport } from '../viewport/grid-viewport';

/** Formatting is the slow part, so a column's results are remembered for up to this many distinct values. */
const MAX_REMEMBERED = 20_000;

export type SearchQuery = Pick<ISearchInfo, 'searchText' | 'caseSensitive' | 'exactMatch'>;

interface Match<T> {
  readonly key: unknown;
  readonly record: number;
  readonly column: ColumnState<T>;
  /** Which of the cell's matches it is. */
  readonly nth: number;
}

export type Counter<T> = (record: T) => number;

export interface MatchCounter {
  counterFor(query: SearchQuery): ((row: number) => number) | undefined;
  /** Gives false when a later search has taken its place. */
  countAhead(query: SearchQuery): Promise<boolean>;
  cancel(): void;
  /** Also drops what it remembers. */
  forget(): void;
}

const NO_QUERY: SearchQuery = { searchText: '', caseSensitive: false, exactMatch: false };

function patternOf({ searchText, caseSensitive, exactMatch }: SearchQuery): RegExp | null {
  // Numbers and times are formatted with spaces that no keyboard has.
  const literal = searchText.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&').replace(/\s/g, '\\s');
  return searchText ? new RegExp(exactMatch ? `^(${literal})$` : `(${literal})`, caseSensitive ? 'gu' : 'giu') : null;
}

export function countAll<T>(counters: readonly Counter<T>[], record: T): number {
  return counters.reduce((sum, count) => sum + count(record), 0);
}

interface SearchNeeds<T> {
  readonly host: Pick<GridHost, 'strings' | 'announcement'>;
  readonly store: Pick<RecordStore<T>, 'current' | 'indexOf' | 'events' | 'set'>;
  readonly cols: Pick<GridColumns<T>, 'visible'>;
  readonly formats: Pick<GridFormats<T>, 'text' | 'valueText' | 'formatOf'>;
  readonly pipeline: Pick<Pipeline<T>, 'current'>;
  readonly arranger: Pick<RowArranger<T>, 'matching'>;
  readonly rows: Pick<GridRows<T>, 'uncover'>;
  readonly viewport: Pick<GridViewport<T>, 'reveal'>;
}

/** Finds text in what the cells show, in all rows that pass the filter. */
export class GridSearch<T> {
  readonly info = computed<ISearchInfo>(() => {
    const { rows, starts } = this.#matches();
    const listMatches = computed(() =>
      Array.from(rows, (record, place) => (starts[place + 1] > starts[place] ? this.#matchesIn(record) : []))
        .flat()
        .map(({ record, column, nth }) => ({
          row: this.needs.store.current().set.at(record),
          column: column.field,
          index: nth,
        })),
    );
    const info = {
      ...this.query(),
      matchCount: starts[rows.length],
      activeMatchIndex: Math.max(0, this.#activeIndex()),
    };
    // Made only when it is read, which copying the object does not do.
    return Object.defineProperty(info, 'matchInfoCache', { get: listMatches }) as ISearchInfo;
  });

  /** Set for large data: a way to count that remembers, and a way to count ahead in steps. */
  counts?: MatchCounter;

  readonly query = signal(NO_QUERY, { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) });
  readonly #active = signal<Match<T> | null>(null);

  readonly #pattern = computed(() => patternOf(this.query()));

  readonly #columns = computed(() =>
    this.needs.cols
      .visible()
      .filter(
        ({ searchable, dataType, formatter }) =>
          searchable && dataType !== 'image' && (dataType !== 'boolean' || formatter),
      ),
  );

  readonly #counters = computed(() => this.countersFor(this.query()));

  /** The rows in reading order. For each, and for the end, `starts` has how many matches come before it. */
  readonly #matches = computed(() => {
    const { store, pipeline, arranger } = this.needs;
    const counters = this.#counters();
    if (counters.length === 0) {
      return { rows: new Uint32Array(), starts: [0] };
    }
    pipeline.current();
    const { set } = store.current();
    const rows = listIndexes(arranger.matching(), set.length);
    const countOf = this.counts?.counterFor(this.query()) ?? ((row) => countAll(counters, set.at(row)));
    const starts = new Uint32Array(rows.length + 1);
    for (let place = 0; place < rows.length; place++) {
      starts[place + 1] = starts[place] + countOf(rows[place]);
    }
    return { rows, starts };
  });

  /** The active match stays with its record and column when the rows change. */
  readonly #activeIndex = computed(() => {
    const active = this.#active();
    if (!active) {
      return -1;
    }
    const { rows, starts } = this.#matches();
    const record = this.needs.store.indexOf(active.key, active.record);
    const place = rows.indexOf(record);
    const first = place < 0 ? -1 : this.#matchesIn(record).findIndex(({ column }) => column === active.column);
    return first < 0 ? -1 : Math.min(starts[place] + first + active.nth, starts[rows.length] - 1);
  });

  constructor(private readonly needs: SearchNeeds<T>) {
    needs.store.events.rekeyed.add((key, newKey) =>
      this.#active.update((match) => (match && isSameKey(match.key, key) ? { ...match, key: newKey } : match)),
    );
  }

  /** Goes to the next or previous match, and returns how many there are. */
  find(direction: 1 | -1, query: SearchQuery): number {
    return untracked(() => {
      const { host, rows, viewport } = this.needs;
      this.counts?.cancel();
      const before = this.query();
      this.query.set(query);
      const from = this.query() === before ? this.#activeIndex() : -1;
      const { rows: records, starts } = this.#matches();
      const count = starts[records.length];
      const index = from < 0 ? (direction > 0 ? 0 : count - 1) : (from + direction + count) % count;
      const place = firstWhere(0, records.length, (each) => starts[each + 1] > index);
      const match = count > 0 ? this.#matchesIn(records[place])[index - starts[place]] : null;
      this.#active.set(match);
      if (match) {
        viewport.reveal(rows.uncover(match.record), match.column.visibleIndex);
      }
      const text = host.strings()[match ? 'igx_grid_search_match' : 'igx_grid_search_none'];
      host.announcement.set(query.searchText && fill(text, index + 1, count));
      return count;
    });
  }

  clear(): void {
    this.counts?.forget();
    this.query.set(NO_QUERY);
    this.#active.set(null);
  }

  cellDecorator(): CellDecorator<T> | undefined {
    const pattern = this.#pattern();
    return pattern ? { cellsOf: (row, record) => this.#highlighter(pattern, row, record) } : undefined;
  }

  /** For each searched column, what counts the matches in a record. There are none without a text. */
  countersFor(query: SearchQuery): Counter<T>[] {
    const pattern = patternOf(query);
    return pattern ? this.#columns().map((column) => this.#counterFor(column, pattern, query.searchText)) : [];
  }

  /** Text is cut at its matches, and a template's cell is marked as a whole. */
  #highlighter(pattern: RegExp, row: RowRef<T>, record: T): DecorateCell<T> {
    const marks = (isActive: boolean): string => (isActive ? ' igx-highlight igx-highlight__active' : ' igx-highlight');
    return (column, content) => {
      const isSearched = (content === 'text' || content === 'template') && this.#columns().includes(column);
      const texts = isSearched ? this.needs.formats.text(column, record).split(pattern) : [];
      if (texts.length < 2) {
        return undefined;
      }
      const active = this.#active();
      const activeAt = active?.column === column && isSameKey(active.key, row.key) ? 2 * active.nth + 1 : -1;
      return content === 'template'
        ? { classes: marks(activeAt in texts) }
        : { pieces: texts.map((text, at) => ({ text, classes: at % 2 ? marks(at === activeAt) : '' })) };
    };
  }

  #matchesIn(record: number): Match<T>[] {
    const { set } = this.needs.store.current();
    const key = set.keys.keyAt(record);
    return this.#columns().flatMap((column, at) =>
      Array.from({ length: this.#counters()[at](set.at(record)) }, (_, nth) => ({ key, record, column, nth })),
    );
  }

  #counterFor(column: ColumnState<T>, pattern: RegExp, searchText: string): Counter<T> {
    const { formats } = this.needs;
    const count = (text: string): number => text.match(pattern)?.length ?? 0;
    if (column.formatter) {
      return (record) => count(formats.text(column, record));
    }
    const read = column.reader();
    const { dataType, pipeArgs } = column;
    if (dataType === 'string') {
      return (record) => count(toText(read(record)));
    }
    const letters = searchText.toLowerCase().match(/\p{L}/gu) ?? [];
    const sample = formats.valueText(column, -1e30).toLowerCase();
    const skipsNumbers = isNumeric(dataType) && letters.some((letter) => !sample.includes(letter));
    const format = formats.formatOf(column);
    const known = new Map<unknown, number>();
    // All times of a day look the same in a date column's own format.
    const idOfDate = measureFor(dataType === 'date' && !pipeArgs?.format ? 'day' : 'date', pipeArgs?.timezone);
    return (record) => {
      const value = read(record);
      if (typeof value === 'number' && skipsNumbers) {
        return 0;
      }
      const id = value instanceof Date ? idOfDate(value) : value;
      const found = known.get(id) ?? count(format(value));
      if (known.size < MAX_REMEMBERED) {
        known.set(id, found);
      }
      return found;
    };
  }
}
