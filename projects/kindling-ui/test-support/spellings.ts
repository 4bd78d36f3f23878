// The usual ways to write a date and a time, for property tests of the fields that read them.
import { formatDate, registerLocaleData } from '@angular/common';
import ar from '@angular/common/locales/ar';
import de from '@angular/common/locales/de';
import enGB from '@angular/common/locales/en-GB';
import es from '@angular/common/locales/es';
import fi from '@angular/common/locales/fi';
import fr from '@angular/common/locales/fr';
import hu from '@angular/common/locales/hu';
import ja from '@angular/common/locales/ja';
import ko from '@angular/common/locales/ko';
import zh from '@angular/common/locales/zh';
import * as fc from 'fast-check';

export type SpellingKind = 'date' | 'time' | 'dateTime';

export interface Spelling {
  readonly locale: string;
  readonly text: string;
  /** What the text means: `2027-01-15`, `14:30:00` or `2027-01-15T14:30:00`. */
  readonly iso: string;
}

/** Each locale, with the order in which its people write a date. */
const ORDERS: Record<string, string> = {
  'en-US': 'Mdy',
  'en-GB': 'dMy',
  de: 'dMy',
  fr: 'dMy',
  es: 'dMy',
  fi: 'dMy',
  ar: 'dMy',
  ja: 'yMd',
  ko: 'yMd',
  zh: 'yMd',
  hu: 'yMd',
};

export const SPELLING_LOCALES = Object.keys(ORDERS);

type Speller = (date: Date, locale: string) => string;

const angular =
  (format: string): Speller =>
  (date, locale) =>
    formatDate(date, format, locale);
const english =
  (format: string): Speller =>
  (date) =>
    formatDate(date, format, 'en-US');
const intl =
  (options: Intl.DateTimeFormatOptions): Speller =>
  (date, locale) =>
    new Intl.DateTimeFormat(locale, options).format(date);
const inOrder =
  (separator: string, tokens: Record<string, string>): Speller =>
  (date, locale) =>
    formatDate(date, [...ORDERS[locale]].map((part) => tokens[part] ?? part).join(separator), 'en-US');
const lower =
  (spell: Speller): Speller =>
  (date, locale) =>
    spell(date, locale).toLowerCase();
const fullWidth =
  (spell: Speller): Speller =>
  (date, locale) =>
    spell(date, locale).replace(/[!-~]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0));

const DATES: Speller[] = [
  ...['/', '.', '-', ' ', '. '].flatMap((separator) => [inOrder(separator, {}), inOrder(separator, { y: 'yy' })]),
  ...['/', ''].flatMap((separator) => ['y', 'yy'].map((y) => inOrder(separator, { y, M: 'MM', d: 'dd' }))),
  ...['y-MM-dd', 'y/M/d', 'yMMdd', 'MMM d, y', 'd MMMM y', 'd-MMM-y'].map(english),
  ...['shortDate', 'mediumDate', 'longDate'].map(angular),
  ...(['short', 'medium', 'long'] as const).map((dateStyle) => intl({ dateStyle })),
  intl({ numberingSystem: 'arab' }),
  lower(english('MMM d y')),
  fullWidth(inOrder('/', {})),
];
const HOURS: Speller[] = [...['H', 'h a', "H'h'"].map(english), lower(english('ha')), lower(english('haaaaa'))];
const MINUTES: Speller[] = [
  ...['H:mm', 'HH:mm', 'HHmm', 'H.mm', "H'h'mm", 'h:mm a', 'hh:mm a', 'hmm a'].map(english),
  lower(english('h:mma')),
  lower(english('h.mm a')),
  angular('shortTime'),
  intl({ timeStyle: 'short' }),
  intl({ hour: 'numeric', minute: '2-digit', hour12: true }),
  fullWidth(english('H:mm')),
];
const SECONDS: Speller[] = [english('HH:mm:ss'), angular('mediumTime'), intl({ timeStyle: 'medium' })];

type Unit = 'hour' | 'minute' | 'second';

const oneOf = (spellers: Speller[], unit: Unit) => fc.constantFrom(...spellers).map((spell) => ({ spell, unit }));
const times = fc.oneof(
  oneOf(HOURS, 'hour'),
  oneOf(MINUTES, 'minute'),
  oneOf(MINUTES, 'minute'),
  oneOf(SECONDS, 'second'),
);
const SPELLERS: Record<SpellingKind, fc.Arbitrary<{ spell: Speller; unit: Unit }>> = {
  date: oneOf(DATES, 'hour'),
  time: times,
  dateTime: fc.oneof(
    fc.tuple(fc.constantFrom(...DATES), fc.constantFrom(' ', ', '), times).map(([day, joint, { spell, unit }]) => ({
      spell: (date: Date, locale: string) => day(date, locale) + joint + spell(date, locale),
      unit,
    })),
    oneOf([angular('short'), english("y-MM-dd'T'HH:mm"), intl({ dateStyle: 'long', timeStyle: 'short' })], 'minute'),
    oneOf([angular('medium'), intl({ dateStyle: 'medium', timeStyle: 'medium' })], 'second'),
  ),
};
const ISO_FORMATS = { date: 'y-MM-dd', time: 'HH:mm:ss', dateTime: "y-MM-dd'T'HH:mm:ss" };

/** Texts that people of some locales type or paste, each with its meaning. Their years fit two digits. */
export function spellings(kind: SpellingKind, locales: readonly string[] = SPELLING_LOCALES): fc.Arbitrary<Spelling> {
  [ar, de, enGB, es, fi, fr, hu, ja, ko, zh].forEach((data) => registerLocaleData(data));
  const upTo = (max: number, min = 0) => fc.noBias(fc.integer({ min, max }));
  const numbers = fc.tuple(upTo(2049, 1950), upTo(11), upTo(31, 1), upTo(23), upTo(59), upTo(59));
  return fc
    .tuple(fc.noBias(fc.constantFrom(...locales)), fc.noBias(SPELLERS[kind]), numbers)
    .map(([locale, { spell, unit }, [year, month, day, hour, minute, second]]) => {
      const date = new Date(year, month, day, hour, unit === 'hour' ? 0 : minute, unit === 'second' ? second : 0);
      return { locale, text: spell(date, locale), iso: formatDate(date, ISO_FORMATS[kind], 'en-US') };
    });
}

/** ISO text with its seconds, to compare with the `iso` of a spelling. */
export function withSeconds(iso: string): string {
  return iso.replace(/(?<=^|T)\d\d:\d\d$/, '$&:00');
}
