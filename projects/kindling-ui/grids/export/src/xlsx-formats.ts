// Excel's number formats, worked out from how the grid shows sample values. So they follow any locale and any pipeArgs.
import { isNumeric } from 'kindling-ui/grids/kernel';
import type { ExportColumn } from './export-table';

/** Excel shows no more. */
const MAX_DECIMALS = 30;
const EXCEL_DIGITS = 15;
/** Between them, these have a digit at every place that a format may show. */
const SMALL_SAMPLES = [0.1111111111, 1.111111111e-11, 1.111111111e-21];

export function literal(text: string): string {
  return text && `"${text.replaceAll('"', '').replace(/[\u00a0\u202f]/g, ' ')}"`;
}

/** By value, since Excel would show the point of "1." where the grid drops decimals that are zero. */
export function numberFormatsOf(column: ExportColumn): (value: number) => string {
  if (!isNumeric(column.dataType)) {
    return () => 'General';
  }
  const scale = column.dataType === 'percent' ? 100 : 1;
  const show = (value: number): string => column.format(value / scale);
  const digitsIn = (text: string): number => text.match(/\p{Nd}/gu)?.length ?? 0;
  const least = digitsIn(show(11111)) - 5;
  const padding = Math.max(1, digitsIn(show(1)) - least);
  const most = Math.min(MAX_DECIMALS, Math.max(...SMALL_SAMPLES.map((value) => digitsIn(show(value)) - padding)));
  const whole = `${/\p{Nd}{5}/u.test(show(11111)) ? '' : '#,'}${'0'.repeat(padding).padStart(3, '#')}`;
  // Only a bare % multiplies by 100, so it stands in for the Arabic sign too.
  const around = (value: number, digits: string): string => {
    const [before, after] = show(value)
      .split(/\p{Nd}(?:.*\p{Nd})?/u)
      .map((text) => (scale === 1 ? literal(text) : text.split(/[%٪]/).map(literal).join('%')));
    return before + digits + after;
  };
  const formats = Array.from({ length: most + 1 }, (_, decimals) => {
    const digits = whole + (decimals > 0 ? `.${'0'.repeat(decimals)}` : '');
    const [positive, negative] = [around(1, digits), around(-1, digits)];
    return { signed: `${positive};${negative}`, unsigned: `${positive};${positive}` };
  });
  return (value) => {
    const decimals = least === most ? most : decimalsIn(value * scale, most);
    const { signed, unsigned } = formats[Math.min(most, Math.max(least, decimals))];
    // The grid shows no minus before a number that rounds to zero.
    const roundsToZero = value < 0 && -value * scale < 0.5 * 10 ** -most;
    return roundsToZero ? unsigned : signed;
  };
}

/** How many decimals a number has when it is rounded to `most`, without the zeros at the end. */
function decimalsIn(value: number, most: number): number {
  // Most values have no more decimals than that, and need not be spelled out.
  for (let decimals = 0, power = 1; decimals <= most && Math.abs(value) * power < 1e15; decimals++, power *= 10) {
    if (Math.round(value * power) / power === value) {
      return decimals;
    }
  }
  const exactPlaces = EXCEL_DIGITS - 1 - Math.floor(Math.log10(Math.abs(value)));
  return /\.(\d*?)0*$/.exec(value.toFixed(Math.max(0, Math.min(most, exactPlaces))))?.[1].length ?? 0;
}
