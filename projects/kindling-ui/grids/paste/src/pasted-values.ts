import {
  ColumnState,
  GridFormats,
  GridHost,
  Reading,
  ValueTexts,
  isNumeric,
  stringsOf,
} from 'kindling-ui/grids/kernel';
import { PASTE_STRINGS } from 'kindling-ui/grids/paste/strings';
import { Untyped, fill, numberText, toBoolean, toClockTime } from 'kindling-ui/internal';
import { DateInputFormat, dateFrom } from 'kindling-ui/internal/date-input';
import { readSpelledBoolean } from 'kindling-ui/internal/reading';
import { RawValues } from './clipboard-cells';
import { pastedDateReader } from './pasted-dates';
import { pastedNumberReader } from './pasted-numbers';
import { pastedTextReader } from './pasted-texts';

export type PastedReader = (text: string, before: unknown, record: Untyped) => Reading;

export interface ReaderNeeds<T> {
  readonly host: Pick<GridHost, 'strings'>;
  readonly formats: GridFormats<T>;
  readonly texts: ValueTexts<T>;
}

function numberReader<T>(
  { host, formats, texts }: ReaderNeeds<T>,
  column: ColumnState<T>,
  all: readonly string[],
  rawValues: RawValues,
): PastedReader {
  const locale = formats.locale();
  const strings = stringsOf(host, PASTE_STRINGS);
  const currency = column.pipeArgs?.currencyCode || formats.currency();
  const target = { dataType: column.dataType, locale, currency, sample: formats.valueText(column, 1) };
  const read = pastedNumberReader(all, target, rawValues);
  return (text, before) => {
    if (text.trim() === '') {
      return { value: null };
    }
    const number = read(text);
    switch (number) {
      case 'unreadable':
        return texts.numberFrom(column, null, before);
      case 'fraction or percentage':
        return { error: strings.igx_grid_paste_percent_sign };
      case 'other currency':
        return { error: fill(strings.igx_grid_paste_other_currency, currency) };
      case 'mixed marks':
        return { error: fill(strings.igx_grid_paste_mixed_marks, numberText(1234.5, locale)) };
      default:
        return texts.numberFrom(column, number.decimal, before);
    }
  };
}

/** Reads the texts that are pasted into one column, by its type and the grid's locale. */
export function pastedReader<T>(
  needs: ReaderNeeds<T>,
  column: ColumnState<T>,
  all: () => readonly string[],
  rawValues: RawValues,
): PastedReader {
  const { host, formats, texts } = needs;
  const { dataType, lookup } = column;
  const strings = stringsOf(host, PASTE_STRINGS);
  if (lookup) {
    return (text, before, record) => lookup.textsFor(record, host).read(column, text, before);
  }
  if (dataType === 'boolean') {
    const words = new Map([
      ['', null],
      ['yes', true],
      ['no', false],
      [strings.igx_grid_boolean_true.toLowerCase(), true],
      [strings.igx_grid_boolean_false.toLowerCase(), false],
    ]);
    return (given, before) => {
      const text = given.trim().toLowerCase();
      const value = toBoolean(text) ?? readSpelledBoolean(text) ?? words.get(text);
      return value === undefined
        ? { error: strings.igx_grid_paste_not_boolean }
        : { value: value === null ? null : texts.booleanLike(value, before) };
    };
  }
  if (isNumeric(dataType)) {
    return numberReader(needs, column, all(), rawValues);
  }
  const format = DateInputFormat.of(column, formats.locale());
  if (!format) {
    return pastedTextReader(needs, column);
  }
  const readDate = pastedDateReader(all(), format, rawValues);
  return (text, before) => {
    const date = readDate(text);
    if (date === 'ambiguous' || text.trim() === '') {
      return date ? { error: strings.igx_grid_paste_ambiguous } : { value: null };
    }
    return dateFrom(date, { host, column, format, before, like: texts.exampleOf(column, before, toClockTime) });
  };
}
