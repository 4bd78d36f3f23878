import { FieldType } from 'kindling-ui/core';
import { getOrCreate } from 'kindling-ui/internal';
import { DateOrder, FIRST_SHORT_YEAR, SpelledDate, readTypedDate } from 'kindling-ui/internal/reading';

export type DateField = Pick<FieldType, 'dataType' | 'editorOptions' | 'pipeArgs'>;

const NUMERIC_DAY = /(?<![dMy])(?:(?:dd?|MM?|y+)[-/. ]*){2}(?:dd?|MM?|y+)(?![dMy])/;
const CLOCK = /([Hh]{1,2})\Wmm?(\Ws)?/;
const NAMED_FORMAT = /^(short|medium|long|full)(Date|Time)?$/;
const DAY_TOKENS: Readonly<Record<string, string | undefined>> = { year: 'yyyy', month: 'MM', day: 'dd' };
const ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];
/** Its day cannot be taken for a month. */
const EXAMPLE = '2030-12-31T14:30:00.000';

const formats = new Map<string, DateInputFormat>();

/** Only a pattern with all three parts as numbers serves, since an edit must not lose one. */
function dayPatternIn(format: string): string | undefined {
  const pattern = format.includes('MMM') ? undefined : NUMERIC_DAY.exec(format)?.[0];
  return [...'dMy'].every((letter) => pattern?.includes(letter)) ? pattern : undefined;
}

function dayPatternOf(locale: string): string {
  const format = new Intl.DateTimeFormat(locale, {
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    calendar: 'gregory',
  });
  const pattern = format.formatToParts(0).map(({ type, value }) => DAY_TOKENS[type] ?? value.replace(/[^-/. ]/g, ''));
  return dayPatternIn(pattern.join('')) ?? 'yyyy-MM-dd';
}

/** How one kind of field writes and reads a wall time, which is ISO text with milliseconds and no zone. */
export class DateInputFormat {
  readonly placeholder: string;
  /** The order of day, month and year, where the app has set one. */
  readonly ownOrder: DateOrder | undefined;
  readonly #dayPattern: string;
  readonly #hourPattern: string;
  readonly #alwaysHasSeconds: boolean;

  /** `patterns` are the app's, from the one that counts most. What they leave open is the locale's. */
  private constructor(
    readonly kind: SpelledDate['kind'],
    readonly locale: string,
    patterns: readonly string[],
  ) {
    const clock = patterns.map((pattern) => CLOCK.exec(pattern)).find(Boolean);
    const hasTwelveHours = new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12;
    const ownDay = patterns.map(dayPatternIn).find(Boolean);
    const ownOrder = [...new Set(ownDay?.toLowerCase().match(/[dmy]/g))].join('');
    this.ownOrder = ORDERS.find((order) => order === ownOrder);
    this.#dayPattern = ownDay ?? dayPatternOf(locale);
    this.#hourPattern = clock?.[1] ?? (hasTwelveHours ? 'hh' : 'HH');
    this.#alwaysHasSeconds = !!clock?.[2];
    this.placeholder = this.#patternWith(this.#alwaysHasSeconds).toLowerCase().replace(' a', '');
  }

  /** Undefined for a field that holds no dates or times. People type a date in the order in which they see it. */
  static of({ dataType, editorOptions, pipeArgs }: DateField, locale: string): DateInputFormat | undefined {
    if (dataType !== 'date' && dataType !== 'time' && dataType !== 'dateTime') {
      return undefined;
    }
    const patterns = [editorOptions?.dateTimeFormat, pipeArgs?.format].flatMap((format) =>
      format && !NAMED_FORMAT.test(format) ? format : [],
    );
    const create = (): DateInputFormat => new DateInputFormat(dataType, locale, patterns);
    return getOrCreate(formats, [dataType, locale, ...patterns].join('\n'), create);
  }

  get example(): string {
    return this.write(EXAMPLE);
  }

  /** Whether it shows AM or PM. */
  get hasPeriod(): boolean {
    return this.kind !== 'date' && this.#hourPattern[0] === 'h';
  }

  write(wall: string): string {
    const [year, month, day, hour, minute, second] = wall.split(/\D/).map(Number);
    const hasShortYear = year >= FIRST_SHORT_YEAR && year < FIRST_SHORT_YEAR + 100;
    const values: Record<string, number> = { M: month, d: day, H: hour, h: hour % 12 || 12, m: minute, s: second };
    return this.#patternWith(this.#alwaysHasSeconds || second > 0).replace(/([a-z])\1*/gi, (token, letter: string) => {
      if (letter === 'y') {
        // Two digits of any other year would be read back into the wrong century.
        return wall.slice(token === 'yy' && hasShortYear ? 2 : 0, 4);
      }
      return letter === 'a' ? (hour < 12 ? 'AM' : 'PM') : String(values[letter]).padStart(token.length, '0');
    });
  }

  read(text: string): SpelledDate | null {
    const date = readTypedDate(text, { locale: this.locale, kind: this.kind, format: this.#dayPattern });
    return typeof date === 'object' ? date : null;
  }

  #patternWith(hasSeconds: boolean): string {
    const clock = `${this.#hourPattern}:mm${hasSeconds ? ':ss' : ''}${this.hasPeriod ? ' a' : ''}`;
    return { date: this.#dayPattern, time: clock, dateTime: `${this.#dayPattern} ${clock}` }[this.kind];
  }
}
