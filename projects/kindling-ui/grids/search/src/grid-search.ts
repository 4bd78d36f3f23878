import { WritableSignal, computed, signal, untracked } from '@angular/core';
import {
  CellDecorator,
  ColumnState,
  DecorateCell,
  FeatureFactory,
  Finder,
  GridFeature,
  GridParts,
  ISearchInfo,
  RowRef,
  SearchQuery,
  firstWhere,
  listIndexes,
} from 'kindling-ui/grids/kernel';
import { fill, isSameKey } from 'kindling-ui/internal';
import { Steps } from 'kindling-ui/internal/steps';
import { TextSearch, TextSearchNeeds } from './text-search';

interface Match<T> {
  readonly key: unknown;
  readonly record: number;
  readonly column: ColumnState<T>;
  /** Which of the cell's matches it is. */
  readonly nth: number;
}

const NO_QUERY: SearchQuery = { searchText: '', caseSensitive: false, exactMatch: false };

type SearchNeeds<T> = TextSearchNeeds<T> & Pick<GridParts<T>, 'host' | 'store' | 'arranger' | 'rows' | 'viewport'>;

/** Finds text in what the cells show, in all rows that pass the filter. */
class GridSearch<T> implements Finder, GridFeature<T> {
  readonly finder: Finder = this;

  readonly info = computed<ISearchInfo>(() => {
    const { rows, starts } = this.#matches();
    return Object.defineProperties(
      { ...this.#search().query, matchCount: starts[rows.length] },
      {
        activeMatchIndex: { get: () => Math.max(0, this.#activeIndex()), enumerable: true },
        // Made only when it is read, which copying the object does not do.
        matchInfoCache: { get: this.#listed },
      },
    ) as ISearchInfo;
  });

  readonly #listed = computed(() => {
    const { rows, starts } = this.#sortedMatches();
    const { set } = this.needs.store.current();
    return [...rows.filter((_, place) => starts[place + 1] > starts[place])]
      .flatMap((record) => this.#matchesIn(record))
      .map(({ record, column, nth }) => ({ row: set.at(record), column: column.field, index: nth }));
  });

  readonly #search: WritableSignal<TextSearch<T>>;
  /** The one that is being counted between frames. */
  #nextSearch?: TextSearch<T>;
  readonly #active = signal<Match<T> | null>(null);

  /** The rows in reading order. For each, and for the end, `starts` has how many matches come before it. */
  readonly #matches = computed(() => {
    const { store, pipeline, arranger } = this.needs;
    const search = this.#search();
    if (search.columns().length === 0) {
      return { rows: new Uint32Array(), starts: [0] };
    }
    // No sort changes the count, so a page that shows only that lets a sort go on between frames.
    if (store.isWaiting() || pipeline.shown()?.test !== pipeline.wanted().test) {
      pipeline.current();
    }
    const { set } = store.current();
    const rows = listIndexes(arranger.matching(), set.length);
    const [remembered, count] = [search.memory()?.current(), search.counter()];
    const starts = new Uint32Array(rows.length + 1);
    for (let place = 0; place < rows.length; place++) {
      starts[place + 1] = starts[place] + (remembered?.at(rows[place]) ?? count(set.at(rows[place])));
    }
    return { rows, starts };
  });

  /** The active match stays with its record and column when the rows change. */
  readonly #activeIndex = computed(() => {
    const active = this.#active();
    if (!active) {
      return -1;
    }
    const { rows, starts } = this.#sortedMatches();
    const record = this.needs.store.indexOf(active.key, active.record);
    const place = rows.indexOf(record);
    const first = place < 0 ? -1 : this.#matchesIn(record).findIndex(({ column }) => column === active.column);
    return first < 0 ? -1 : Math.min(starts[place] + first + active.nth, starts[rows.length] - 1);
  });

  constructor(private readonly needs: SearchNeeds<T>) {
    this.#search = signal(new TextSearch(needs, NO_QUERY));
    needs.store.events.rekeyed.add((key, newKey) =>
      this.#active.update((match) => (match && isSameKey(match.key, key) ? { ...match, key: newKey } : match)),
    );
  }

  find(direction: 1 | -1, query: SearchQuery): number {
    return untracked(() => {
      const { host, rows, viewport } = this.needs;
      const search = this.#searchFor(query);
      const from = search === this.#search() ? this.#activeIndex() : -1;
      this.#show(search);
      const { rows: records, starts } = this.#sortedMatches();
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

  async findAsync(query: SearchQuery): Promise<number> {
    const counting = untracked(() => (this.#nextSearch = this.#searchFor(query)).memory()?.readAhead());
    return !counting || (await counting) ? this.find(1, query) : this.info().matchCount;
  }

  clear(): void {
    untracked(() => this.#show(this.#searchFor(NO_QUERY)));
    this.#active.set(null);
  }

  cellDecorator(): CellDecorator<T> | undefined {
    const search = this.#search();
    return search.query.searchText ? { cellsOf: (row, record) => this.#highlighter(search, row, record) } : undefined;
  }

  readsAllRows(): boolean {
    return !!this.#search().query.searchText;
  }

  verify(): Steps<boolean> | undefined {
    const search = this.#search();
    return search.memory()?.verify(() => this.#search() === search);
  }

  #sortedMatches(): { rows: Uint32Array; starts: ArrayLike<number> } {
    if (this.readsAllRows()) {
      this.needs.pipeline.current();
    }
    return this.#matches();
  }

  #searchFor(query: SearchQuery): TextSearch<T> {
    const isIt = (search?: TextSearch<T>): boolean => JSON.stringify(search?.query) === JSON.stringify(query);
    return [this.#search(), this.#nextSearch].find(isIt) ?? new TextSearch(this.needs, query);
  }

  /** It ends one that is being counted. */
  #show(search: TextSearch<T>): void {
    this.needs.pipeline.pacing()?.runAhead(null);
    this.#nextSearch = undefined;
    this.#search.set(search);
  }

  /** Text is cut at its matches, and a template's cell is marked as a whole. */
  #highlighter({ pattern, columns }: TextSearch<T>, row: RowRef<T>, record: T): DecorateCell<T> {
    const marks = (isActive: boolean): string => (isActive ? ' igx-highlight igx-highlight__active' : ' igx-highlight');
    return (column, content) => {
      const isSearched = (content === 'text' || content === 'template') && columns().includes(column);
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
    const { columns, counters } = this.#search();
    return columns().flatMap((column, at) =>
      Array.from({ length: counters()[at](set.at(record)) }, (_, nth) => ({ key, record, column, nth })),
    );
  }
}

export const textSearch: FeatureFactory = (parts) => new GridSearch(parts);
