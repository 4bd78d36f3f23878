import { ColumnState, isNumeric, stringsOf } from 'kindling-ui/grids/kernel';
import { PASTE_STRINGS } from 'kindling-ui/grids/paste/strings';
import { fill, getOrCreate, numberText, toBoolean, toClockTime } from 'kindling-ui/internal';
import { DateInputFormat, dateFrom } from 'kindling-ui/internal/date-input';
import { readSpelledBoolean } from 'kindling-ui/internal/reading';
import { BlockTarget, TargetReader } from './block-edit';
import { RawValues } from './clipboard-cells';
import { BlockNeeds } from './paste-needs';
import { pastedDateReader } from './pasted-dates';
import { pastedNumberReader } from './pasted-numbers';
import { PastedReader, pastedTextReader } from './pasted-texts';

function numberReader<T>(needs: BlockNeeds<T>, column: ColumnState<T>, all: string[], raw: RawValues): PastedReader<T> {
  const { host, formats, texts } = needs;
  const locale = formats.locale();
  const strings = stringsOf(host, PASTE_STRINGS);
  const currency = column.pipeArgs?.currencyCode || formats.currency();
  const target = { dataType: column.dataType, locale, currency, sample: formats.valueText(column, 1) };
  const read = pastedNumberReader(all, target, raw);
  const problems = {
    'fraction or percentage': strings.igx_grid_paste_percent_sign,
    'other currency': fill(strings.igx_grid_paste_other_currency, currency),
    'mixed marks': fill(strings.igx_grid_paste_mixed_marks, numberText(1234.5, locale)),
  };
  return (text, before) => {
    if (text.trim() === '') {
      return { value: null };
    }
    const number = read(text);
    if (typeof number === 'object') {
      return texts.numberFrom(column, number.decimal, before);
    }
    return number === 'unreadable' ? texts.numberFrom(column, null, before) : { error: problems[number] };
  };
}

/** Reads the texts that are pasted into one column, by its type and the grid's locale. */
function columnReader<T>(
  needs: BlockNeeds<T>,
  column: ColumnState<T>,
  all: () => string[],
  raw: RawValues,
): PastedReader<T> {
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
    return numberReader(needs, column, all(), raw);
  }
  const format = DateInputFormat.of(column, formats.locale());
  if (!format) {
    return pastedTextReader(needs, column);
  }
  const readDate = pastedDateReader(all(), format, raw);
  return (text, before) => {
    const date = readDate(text);
    if (date === 'ambiguous' || text.trim() === '') {
      return date ? { error: strings.igx_grid_paste_ambiguous } : { value: null };
    }
    return dateFrom(date, { host, column, format, before, like: texts.exampleOf(column, before, toClockTime) });
  };
}

/** Reads each column one way, by all the texts that go into it. */
export function textReader<T>(
  needs: BlockNeeds<T>,
  targets: BlockTarget<T>[][],
  raw: RawValues = new Map(),
): TargetReader<T> {
  const readers = new Map<ColumnState<T>, PastedReader<T>>();
  const textsOf = (column: ColumnState<T>): string[] =>
    targets.flatMap((cells) => cells.find((cell) => cell.column === column)?.text ?? []);
  return ({ column, text }, before, record) =>
    getOrCreate(readers, column, () => columnReader(needs, column, () => textsOf(column), raw))(text, before, record);
}
