import { computed } from '@angular/core';
import { ColumnState, GridParts, SearchQuery, isNumeric, measureFor } from 'kindling-ui/grids/kernel';
import { toText } from 'kindling-ui/internal';

/** Formatting is the slow part, so a column's results are remembered for up to this many distinct values. */
const MAX_REMEMBERED = 20_000;

type Counter<T> = (record: T) => number;

export type TextSearchNeeds<T> = Pick<GridParts<T>, 'cols' | 'formats' | 'pipeline'>;

/** One query, and how often it matches what the cells of a record show. */
export class TextSearch<T> {
  readonly pattern: RegExp;

  /** There are none without a text. */
  readonly columns = computed(() =>
    (this.query.searchText ? this.needs.cols.visible() : []).filter(
      ({ searchable, dataType, formatter }) =>
        searchable && dataType !== 'image' && (dataType !== 'boolean' || formatter),
    ),
  );

  /** One for each of those columns. */
  readonly counters = computed(() => this.columns().map((column) => this.#counterFor(column)));

  /** Counts in all of them. */
  readonly counter = computed((): Counter<T> => {
    const counters = this.counters();
    return (record) => counters.reduce((sum, count) => sum + count(record), 0);
  });

  /** A large grid remembers each record's count. */
  readonly memory = computed(() =>
    this.query.searchText ? this.needs.pipeline.pacing()?.remember(this.counter()) : undefined,
  );

  constructor(
    private readonly needs: TextSearchNeeds<T>,
    readonly query: SearchQuery,
  ) {
    // Numbers and times are formatted with spaces that no keyboard has.
    const literal = query.searchText.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&').replace(/\s/g, '\\s');
    this.pattern = new RegExp(query.exactMatch ? `^(${literal})$` : `(${literal})`, query.caseSensitive ? 'gu' : 'giu');
  }

  #counterFor(column: ColumnState<T>): Counter<T> {
    const { formats } = this.needs;
    const count = (text: string): number => text.match(this.pattern)?.length ?? 0;
    const read = column.reader();
    if (column.formatter) {
      return (record) => count(record == null ? '' : formats.valueText(column, read(record), record));
    }
    const { dataType, pipeArgs } = column;
    if (dataType === 'string') {
      return (record) => count(toText(read(record)));
    }
    const letters = this.query.searchText.toLowerCase().match(/\p{L}/gu) ?? [];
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
