import {
  fill,
  isBlank,
  isoTextOf,
  numberLike,
  numberText,
  parseNumberText,
  percentText,
  toClockTime,
  toNumber,
  toText,
  wallTimeOf,
} from 'kindling-ui/internal';
import type { DateInputFormat } from 'kindling-ui/internal/date-input';
import { Reading } from '../columns/column-lookup';
import { ColumnState } from '../columns/column-state';
import { isNumeric, isTemporal } from '../columns/data-types';
import { LazyCode } from '../host/lazy-code';
import { Needs } from '../host/needs';
import { numberFormat } from './number-format';

export type { Reading };

/** How many records are looked at for the way in which a column stores its values. */
const SAMPLE_SIZE = 1000;

/** A textarea turns every line end into LF. This puts back those that the value had. */
function withLineEndsOf(before: unknown, text: string): string {
  const ends = typeof before === 'string' ? before.match(/\r\n?|\n/g) : null;
  if (!ends || text.includes('\r')) {
    return text;
  }
  let line = 0;
  return text.replace(/\n/g, () => ends[line++] ?? ends[0]);
}

const typedDates = /* @__PURE__ */ new LazyCode(() => import('kindling-ui/internal/date-input'));

/** Turns values into the text of inputs, and that text back into values of the kind that the data has. */
export class ValueTexts<T> {
  readonly dates = typedDates.loaded;

  constructor(private readonly needs: Needs<T, 'host' | 'store' | 'formats'>) {}

  loadDates(): void {
    typedDates.load(this.needs.host);
  }

  /** Undefined for a column of another type, and until the code for dates has arrived. */
  dateFormatOf(column: ColumnState<T>): DateInputFormat | undefined {
    return this.dates()?.DateInputFormat.of(column, this.needs.formats.locale());
  }

  write(column: ColumnState<T>, value: unknown): string {
    const format = this.dateFormatOf(column);
    const wall = format && wallTimeOf(value, column.pipeArgs?.timezone);
    return wall ? format.write(wall) : this.writePortable(column, value);
  }

  /** Like `write`, but with dates as ISO text, which every program reads the same way. */
  writePortable({ dataType, pipeArgs }: ColumnState<T>, value: unknown): string {
    if (isTemporal(dataType)) {
      return isoTextOf(wallTimeOf(value, pipeArgs?.timezone), dataType) || toText(value);
    }
    const writeNumber = dataType === 'percent' ? percentText : numberText;
    return isNumeric(dataType) ? writeNumber(value, this.needs.formats.locale()) : toText(value);
  }

  /** `before` is the value that is being replaced. */
  read(column: ColumnState<T>, text: string, before?: unknown): Reading {
    const { dataType } = column;
    if (!isNumeric(dataType) && !isTemporal(dataType)) {
      // A column without a declared type may hold numbers, which should stay numbers.
      const staysNumber = typeof before === 'number' && String(Number(text)) === text;
      return { value: staysNumber ? Number(text) : withLineEndsOf(before, text) };
    }
    if (text.trim() === '') {
      return { value: null };
    }
    return isNumeric(dataType)
      ? this.numberFrom(column, this.#decimalIn(column, text), before)
      : this.#readDate(column, text, before);
  }

  /** `decimal` is a number as JavaScript spells it, or null for text that was none. */
  numberFrom(column: ColumnState<T>, decimal: string | null, before: unknown): Reading {
    const { host, formats } = this.needs;
    const value = decimal === null ? undefined : numberLike(decimal, this.exampleOf(column, before, toNumber));
    if (value !== undefined) {
      return { value };
    }
    const example =
      column.dataType === 'percent' ? percentText(0.125, formats.locale()) : numberText(1234.5, formats.locale());
    return { error: fill(host.strings().igx_grid_unreadable_number, example) };
  }

  /** As 1 and 0, or as text, where the data has it so. */
  booleanLike(value: boolean, before: unknown): unknown {
    if (typeof before === 'string' && before !== '') {
      return String(/^[01]$/.test(before) ? Number(value) : value);
    }
    return typeof before === 'number' ? Number(value) : value;
  }

  /** A value that shows how the column is stored. */
  exampleOf(column: ColumnState<T>, before: unknown, measure: (value: unknown) => number): unknown {
    const isExample = (value: unknown): boolean => !isBlank(value) && !Number.isNaN(measure(value));
    const read = column.reader();
    const sample = (): T[] => this.needs.store.set().records.slice(0, SAMPLE_SIZE);
    return isExample(before) ? before : read(sample().find((record) => isExample(read(record))));
  }

  #readDate(column: ColumnState<T>, text: string, before: unknown): Reading {
    const { host } = this.needs;
    const [dates, format] = [this.dates(), this.dateFormatOf(column)];
    if (!dates || !format) {
      this.loadDates();
      return { error: host.strings().igx_grid_loading };
    }
    const like = this.exampleOf(column, before, toClockTime);
    return dates.readDate(text, { host, column, format, before, like });
  }

  #decimalIn(column: ColumnState<T>, text: string): string | null {
    const { formats } = this.needs;
    const locale = formats.locale();
    if (column.dataType !== 'currency') {
      return parseNumberText(text, locale, column.dataType === 'percent' ? '%' : '');
    }
    const shown = formats.valueText(column, 1);
    const currencyCode = column.pipeArgs?.currencyCode || formats.currency();
    // Euros or a percentage are no amount of dollars.
    const sign = /[\p{Sc}%]/u.exec(text)?.[0].normalize('NFKC');
    const ownSigns = (): string =>
      shown + numberFormat('currency', locale, { currencyCode, display: 'symbol-narrow' })(1);
    const isForeign = sign && !ownSigns().normalize('NFKC').includes(sign);
    return isForeign ? null : parseNumberText(text, locale, /\p{L}[\p{L}\p{Sc}.]*/u.exec(shown)?.[0]);
  }
}
