import { getLocaleCurrencyCode } from '@angular/common';
import { DEFAULT_CURRENCY_CODE, LOCALE_ID, Signal, computed, inject } from '@angular/core';
import { GridColumnDataType } from 'kindling-ui/core';
import { getOrCreate, messageOf, toBoolean, toText } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { isNumeric, isTemporal } from '../columns/data-types';
import { Needs } from '../host/needs';
import { fixFor } from '../records/refusal';
import { dateFormat } from './date-format';
import { numberFormat } from './number-format';

type Format = (value: unknown) => string;

/** More than a column has rendered rows. */
const RECENT_TEXTS = 200;

/** Turns values into the text that cells show. */
export class GridFormats<T> {
  readonly locale = computed(() => {
    const locale = (this.needs.settings.locale || this.#appLocale).replace(/_/g, '-');
    try {
      return Intl.getCanonicalLocales(locale)[0];
    } catch {
      this.needs.host.report(`"${locale}" is not a locale.`, fixFor('locale'));
      return 'en-US';
    }
  });

  readonly #appLocale = inject(LOCALE_ID);
  readonly #appCurrency = inject(DEFAULT_CURRENCY_CODE);
  readonly #plainNumber = computed(() => numberFormat('decimal', this.locale(), {}));
  readonly #formats = new WeakMap<ColumnState<T>, Signal<Format>>();
  readonly #recent = new WeakMap<Format, Map<unknown, string>>();

  constructor(private readonly needs: Needs<T, 'settings' | 'host'>) {}

  text(column: ColumnState<T>, record: T): string {
    return record == null ? '' : this.valueText(column, column.reader()(record), record);
  }

  /** The same for a rendered cell, which asks again at every check. Numbers and dates are slow to format. */
  renderedText(column: ColumnState<T>, record: T): string {
    const value = column.reader()(record);
    const key = value instanceof Date && isTemporal(column.dataType) ? value.getTime() : value;
    if (column.formatter || column.dataType === 'string' || Object(key) === key) {
      return this.text(column, record);
    }
    const format = this.formatOf(column);
    const texts = getOrCreate(this.#recent, format, () => new Map<unknown, string>());
    if (texts.size > RECENT_TEXTS) {
      texts.clear();
    }
    return getOrCreate(texts, key, () => format(value));
  }

  /** Without a record, the column's formatter is left out. */
  valueText(column: ColumnState<T>, value: unknown, record?: T): string {
    const { formatter } = column;
    return formatter && record !== undefined
      ? (this.#attempt(column, () => toText(formatter.call(column, value, record))) ?? toText(value))
      : this.formatOf(column)(value);
  }

  /** For a record's value that stands for many cells, in a group row or a list, where it must never be empty or a picture. */
  label(column: ColumnState<T>, record: T): string {
    const strings = this.needs.host.strings();
    const yes = column.dataType === 'boolean' && !column.formatter ? toBoolean(column.reader()(record)) : null;
    return yes === null
      ? this.text(column, record) || strings.igx_grid_blank
      : strings[yes ? 'igx_grid_boolean_true' : 'igx_grid_boolean_false'];
  }

  count(count: number): string {
    return this.#plainNumber()(count);
  }

  /** The format of the column's type, for a loop over many values. */
  formatOf(column: ColumnState<T>): Format {
    const create = (): Format => {
      const format = this.#attempt(column, () => this.#createFormat(column)) ?? toText;
      return (value) => this.#attempt(column, format, value) ?? toText(value);
    };
    return getOrCreate(this.#formats, column, () => computed(create))();
  }

  /** A fault in one column's settings must not keep the grid from rendering. */
  #attempt<Result>(column: ColumnState<T>, work: (value: unknown) => Result, value?: unknown): Result | undefined {
    try {
      return work(value);
    } catch (error) {
      this.needs.host.report(
        `column "${column.field}" cannot format its values (${messageOf(error)}).`,
        fixFor('format'),
      );
      return undefined;
    }
  }

  #createFormat({ dataType, pipeArgs }: ColumnState<T>): Format {
    const args = pipeArgs ?? {};
    const types = Object.values(GridColumnDataType);
    if (!types.includes(dataType ?? 'string')) {
      throw new Error(`dataType "${dataType}" is none of ${types.join(', ')}`);
    }
    if (dataType === 'currency') {
      return numberFormat('currency', this.locale(), { ...args, currencyCode: args.currencyCode || this.currency() });
    }
    if (isNumeric(dataType)) {
      return numberFormat(dataType === 'percent' ? 'percent' : 'decimal', this.locale(), args);
    }
    return isTemporal(dataType) ? dateFormat(dataType as 'date' | 'dateTime' | 'time', this.locale(), args) : toText;
  }

  /** The app's own default currency, else that of a registered locale as in igx, else Angular's USD. */
  currency(): string {
    try {
      return (this.#appCurrency === 'USD' && getLocaleCurrencyCode(this.locale())) || this.#appCurrency;
    } catch {
      return this.#appCurrency;
    }
  }
}
