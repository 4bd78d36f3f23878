import { toNumber } from 'kindling-ui/internal';
import { Cell } from 'kindling-ui/internal/importing';
import { readSerialDate, readSpelledDate } from 'kindling-ui/internal/reading';
import { format as formatNumber } from 'numfmt';
import { NumberFormat } from './number-formats';

const DAY = 86_400_000;

/** Hours, minutes and what there is of seconds. The hours go past 24. */
function clockTextOf(days: number): string {
  const milliseconds = Math.round(Math.abs(days) * DAY);
  const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, '0');
  const rest = new Date(milliseconds % DAY).toISOString().slice(13, -1);
  return (days < 0 ? '-' : '') + hours + rest.replace(/(:00)?\.000$/, '');
}

/** As the spreadsheet shows it, unless that would hide or round some of its digits. */
function codeCellOf(number: number, code: string): Cell | undefined {
  if (!Number.isSafeInteger(number) || number < 0) {
    return undefined;
  }
  const shown = formatNumber(code, number, { throws: false }).trim();
  return { dataType: 'string', value: shown.replace(/\D/g, '').includes(String(number)) ? shown : String(number) };
}

function dateCellOf(days: number, kind: 'date' | 'time', isFrom1904: boolean): Cell | undefined {
  const isTimeOfDay = days >= 0 && Math.round(days * DAY) < DAY;
  if (isTimeOfDay && (kind === 'time' || (days > 0 && !isFrom1904))) {
    return { dataType: 'time', value: clockTextOf(days) };
  }
  const date = readSerialDate(days, isFrom1904);
  return date ? { dataType: date.kind, value: date.iso } : undefined;
}

/** What a stored number is, by its format. */
export function numberCellOf(stored: string, format: NumberFormat | undefined, isFrom1904: boolean): Cell {
  const value = toNumber(stored);
  // Some programs store ids with more digits than a spreadsheet keeps.
  if (!Number.isFinite(value) || (!Number.isSafeInteger(value) && /^-?\d+$/.test(stored))) {
    return stored;
  }
  const plain: Cell = { dataType: 'number', value };
  switch (format?.kind) {
    case 'number':
    case 'percent':
      return format.decimals ? { dataType: format.kind, value, decimals: format.decimals } : plain;
    case 'currency':
      return { dataType: 'currency', value, currency: format.currency, decimals: format.decimals };
    case 'code':
      return codeCellOf(value, format.code) ?? plain;
    case 'duration':
      return Number.isSafeInteger(Math.round(value * DAY)) ? clockTextOf(value) : plain;
    case 'date':
    case 'time':
      return dateCellOf(value, format.kind, isFrom1904) ?? plain;
    default:
      return plain;
  }
}

/** The strict form of the format stores dates as ISO text. */
export function isoCellOf(stored: string): Cell {
  const date = readSpelledDate(
    stored
      .replace(/Z$/, '')
      .replace(/T00:00(:00(\.0+)?)?$/, '')
      .replace(/(\.\d{3})\d+$/, '$1'),
    'en',
    null,
  );
  return date && date !== 'ambiguous' ? { dataType: date.kind, value: date.iso } : stored;
}
