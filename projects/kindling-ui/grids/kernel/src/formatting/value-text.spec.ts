import * as fc from 'fast-check';
import { numberLike, numberText, parseNumberText } from 'kindling-ui/internal';
import { SEEDED } from '../../../../test-support';
import { DateInputFormat, dateFrom } from 'kindling-ui/internal/date-input';

const LOCALES = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'ar-EG', 'sv-SE', 'pt-BR'];

describe('numbers as text', () => {
  it('are read back from what an editor shows, and from what the locale writes', async () => {
    await fc.assert(
      fc.property(
        fc.constantFrom(...LOCALES),
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc.integer(),
        (locale, any, cents) => {
          const read = (text: string) => Number(parseNumberText(text, locale) ?? NaN) + 0;
          expect(read(numberText(any, locale))).toBe(any + 0);
          expect(read(new Intl.NumberFormat(locale).format(cents / 100))).toBe(cents / 100);
        },
      ),
      SEEDED,
    );
  });

  for (const [locale, text, expected] of [
    ['en-US', '$1,234.50', '1234.50'],
    ['en-US', '(12)', '-12'],
    ['en-US', '-$5', '-5'],
    ['en-US', '0.7%', '0.007'],
    ['en-US', '.5', '0.5'],
    ['en-US', '１２', '12'],
    ['de-DE', '1.234,5 €', '1234.5'],
    ['de-DE', '12 %', '0.12'],
    ['fr-FR', '1 234,5', '1234.5'],
    ['en-US', '1,5', null],
    ['en-US', '0,123', null],
    ['en-US', '1.234,56', null],
    ['en-US', '12abc', null],
    ['en-US', '0x10', null],
    ['en-US', '-', null],
    ['en-US', '1_000', null],
    ['de-DE', '1.5', null],
    ['fr-FR', '1.234', null],
  ] as const) {
    it(`reads "${text}" in ${locale} as ${expected}`, () => expect(parseNumberText(text, locale)).toBe(expected));
  }

  it('keep their kind, and never lose digits', () => {
    const long = '9007199254740993';
    expect<unknown>([
      numberLike('1.50', '2'),
      numberLike(long, 1n),
      numberLike(long, 1),
      numberLike('1.5', 1n),
      numberLike('1e999', 1),
    ]).toEqual(['1.50', BigInt(long), undefined, undefined, undefined]);
  });
});

describe('an edited date', () => {
  for (const [before, type, text, zone, expected] of [
    ['2024-03-09', 'date', '2024-12-31', '+0900', '2024-12-31'],
    ['2024-03-09T23:30:00Z', 'date', '2024-03-20', '+0900', '2024-03-19T23:30:00Z'],
    ['2024-03-09T08:00:00.250+05:30', 'date', '2024-04-01', '+0530', '2024-04-01T08:00:00.250+05:30'],
    ['2024-03-09T08:00-03:00', 'dateTime', '2024-03-09T12:15', 'UTC', '2024-03-09T09:15-03:00'],
    ['2024-03-09 08:00', 'time', '09:10:11', undefined, '2024-03-09 09:10:11'],
    ['08:00', 'time', '17:45', undefined, '17:45'],
    ['08:00:30', 'time', '17:45', undefined, '17:45:00'],
    [new Date(2024, 2, 9, 8, 30), 'date', '2024-07-01', undefined, new Date(2024, 6, 1, 8, 30)],
    [new Date(2024, 2, 9).getTime(), 'date', '2024-07-01', undefined, new Date(2024, 6, 1).getTime()],
    [null, 'date', '2024-07-01', undefined, new Date(2024, 6, 1)],
    ['2024-03-09', 'date', '2024-02-30', undefined, undefined],
  ] as const) {
    it(`goes from ${before} to ${expected}`, () => {
      const column: any = { dataType: type, pipeArgs: { timezone: zone } };
      const format = DateInputFormat.of(column, 'en-US')!;
      const host: any = { strings: () => ({}) };
      expect<unknown>(dateFrom(format.read(text), { host, column, format, before, like: before })['value']).toEqual(
        expected,
      );
    });
  }
});
