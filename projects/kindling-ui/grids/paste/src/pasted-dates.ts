import { DateInputFormat } from 'kindling-ui/internal/date-input';
import { SpelledDate, dateOrderFor, readSerialDate, readSpelledDate } from 'kindling-ui/internal/reading';
import { RawValues } from './clipboard-cells';

/**
 * The date that a count of days stands for, if the text shows that day and year. The clipboard does not say
 * whether the workbook counts from 1900 or from 1904, which differ in both.
 */
function confirmedRaw(text: string, raw: number): SpelledDate | undefined {
  const numbers = (text.replace(/\d+(:\d\d)+/, '').match(/\d+/g) ?? []).map(Number);
  const isShown = (date: SpelledDate | null): date is SpelledDate => {
    const [year, , day] = date?.iso.split(/[-T]/).map(Number) ?? [];
    return numbers.length > 1 && numbers.includes(day) && (numbers.includes(year) || numbers.includes(year % 100));
  };
  return [readSerialDate(raw), readSerialDate(raw, true)].find(isShown);
}

/** Reads all that is pasted into one column in one order: the one that it proves, else the column's own. */
export function pastedDateReader(
  texts: readonly string[],
  format: DateInputFormat,
  rawValues: RawValues,
): (text: string) => SpelledDate | 'ambiguous' | null {
  const { locale, ownOrder } = format;
  const order = dateOrderFor([...new Set(texts)], locale, ownOrder);
  const usualOrder = dateOrderFor([], locale, ownOrder);
  return (text) => {
    const raw = rawValues.get(text);
    const confirmed = raw === undefined ? undefined : confirmedRaw(text, raw);
    const date = confirmed ?? readSpelledDate(text, locale, order);
    if (!date) {
      return format.read(text);
    }
    // In a column that fits no one order, only what is certain and in the usual order is taken.
    const isCertain = date !== 'ambiguous';
    return isCertain && !confirmed && !order ? readSpelledDate(text, locale, usualOrder) : date;
  };
}
