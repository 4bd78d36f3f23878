import { Untyped, fill, numberText, toBoolean } from 'kindling-ui/internal';
import { PASTE_STRINGS } from 'kindling-ui/internal/lazy-strings';
import { readSpelledBoolean } from 'kindling-ui/internal/reading';
import { ColumnState } from '../columns/column-state';
import { isNumeric, isTemporal } from '../columns/data-types';
import { completeWallTime, wallTimeOf } from '../formatting/date-text';
import { GridFormats } from '../formatting/grid-formats';
import { Reading, ValueTexts } from '../formatting/value-texts';
import { GridHost, stringsOf } from '../host/grid-host';
import { RawValues } from './clipboard-cells';
import { pastedDateReader } from './pasted-dates';
import { pastedNumberReader } from './pasted-numbers';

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
    const number = text.trim() === '' ? { decimal: '' } : read(text);
    switch (number) {
      case 'unreadable':
        return texts.unreadable(column);
      case 'other currency':
        return { error: fill(strings.igx_grid_paste_other_currency, currency) };
      case 'mixed marks':
        return { error: fill(strings.igx_grid_paste_mixed_marks, numberText(1234.5, locale)) };
      default:
        return texts.read(column, numberText(number.decimal, locale), before);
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
  if (!isTemporal(dataType)) {
    return (text, before) => texts.read(column, text, before);
  }
  const readDate = pastedDateReader(all(), formats.locale(), rawValues);
  const zone = column.pipeArgs?.timezone;
  return (text, before) => {
    const date = readDate(text);
    if (date === 'ambiguous' || text.trim() === '') {
      return date ? { error: strings.igx_grid_paste_ambiguous } : { value: null };
    }
    if (!date || (date.kind !== 'dateTime' && (date.kind === 'time') !== (dataType === 'time'))) {
      return texts.unreadable(column);
    }
    // A date column keeps the time of day that it does not show; a date and time is replaced whole.
    const wall = /(Z|[+-]\d\d:?\d\d)$/.test(date.iso.slice(10))
      ? wallTimeOf(date.iso, zone)
      : completeWallTime(date.iso, date.kind, dataType === 'dateTime' ? '' : wallTimeOf(before, zone));
    return { value: texts.dateFrom(column, wall, before) };
  };
}
