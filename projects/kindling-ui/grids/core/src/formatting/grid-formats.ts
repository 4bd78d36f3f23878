import { getLocaleCurrencyCode } from '@angular/common';
import { DEFAULT_CURRENCY_CODE, LOCALE_ID, Signal, computed, inject } from '@angular/core';
import { GridColumnDataType } from 'kindling-ui/core';
import { messageOf, toText } from 'kindling-ui/internal';
import { IgxColumnComponent } from '../columns/column.component';
import type { GridBase } from '../grid-base';
import { dateFormat } from './date-format';
import { numberFormat } from './number-format';

type Format = (value: unknown) => string;

/** Turns values into the text that cells show. */
export class GridFormats<T> {
  readonly locale = computed(() => {
    const locale = (this.grid.locale || this.appLocale).replace(/_/g, '-');
    try {
      return Intl.getCanonicalLocales(locale)[0];
    } catch {
      this.grid.report(`"${locale}" is not a locale.`, 'Use a language tag such as "en-US".');
      return 'en-US';
    }
  });

  private readonly appLocale = inject(LOCALE_ID);
  private readonly appCurrency = inject(DEFAULT_CURRENCY_CODE);
  private readonly formats = new WeakMap<IgxColumnComponent<T>, Signal<Format>>();

  constructor(private readonly grid: GridBase<T>) {}

  text(column: IgxColumnComponent<T>, record: T): string {
    if (record == null) {
      return '';
    }
    const value = column.reader()(record);
    try {
      return column.formatter ? toText(column.formatter(value, record)) : this.formatOf(column)(value);
    } catch (error) {
      this.grid.report(
        `column "${column.field}" cannot format its values (${messageOf(error)}).`,
        'Correct its formatter, pipeArgs or dataType.',
      );
      return toText(value);
    }
  }

  private formatOf(column: IgxColumnComponent<T>): Format {
    const format = this.formats.get(column) ?? computed(() => this.createFormat(column));
    this.formats.set(column, format);
    return format();
  }

  private createFormat({ dataType, pipeArgs }: IgxColumnComponent<T>): Format {
    const args = pipeArgs ?? {};
    switch (dataType ?? 'string') {
      case 'number':
        return numberFormat('decimal', this.locale(), args);
      case 'percent':
        return numberFormat('percent', this.locale(), args);
      case 'currency':
        return numberFormat('currency', this.locale(), { ...args, currencyCode: args.currencyCode || this.currency() });
      case 'date':
      case 'dateTime':
      case 'time':
        return dateFormat(dataType as 'date' | 'dateTime' | 'time', this.locale(), args);
      case 'string':
      case 'boolean':
      case 'image':
        return toText;
      default:
        throw new Error(`dataType "${dataType}" is none of ${Object.values(GridColumnDataType).join(', ')}`);
    }
  }

  /** The app's own default currency, else that of a registered locale as in igx, else Angular's USD. */
  private currency(): string {
    try {
      return (this.appCurrency === 'USD' && getLocaleCurrencyCode(this.locale())) || this.appCurrency;
    } catch {
      return this.appCurrency;
    }
  }
}
