import * as fc from 'fast-check';
import { readSpelledDate, readTypedDate } from 'kindling-ui/internal/reading';
import { SEEDED } from '../../../test-support';
import { SpellingKind, spellings, withSeconds } from '../../../test-support/spellings';

function read(text: string, kind: SpellingKind, locale = 'en-US', format?: string) {
  const date = readTypedDate(text, { locale, kind, format });
  return date && date !== 'ambiguous' ? date.iso : date;
}

describe('a typed date', () => {
  for (const kind of ['date', 'time', 'dateTime'] as const) {
    it(`is read in each usual spelling of a ${kind}`, async () => {
      const samples = await fc.sample(spellings(kind), { ...SEEDED, numRuns: 400 });
      const misread = samples.filter(({ text, locale, iso }) => withSeconds(read(text, kind, locale) ?? '') !== iso);
      expect(misread).toEqual([]);
    });
  }

  const cases: [text: string, kind: SpellingKind, meaning: string | null, locale?: string, format?: string][] = [
    ['1/5/27 10:30', 'date', '2027-01-05T10:30'],
    ['Tue 1/5/27', 'date', '2027-01-05'],
    ['1/5/27', 'date', '2027-05-01', 'en-US', 'dd/MM/yyyy'],
    ['1/5/27', 'date', '2027-01-05', 'en-US', 'mediumDate'],
    ['2027-01-05', 'date', '2027-05-01', 'en-US', 'yyyy-dd-MM'],
    ['5 fevrier 2027', 'date', '2027-02-05', 'fr'],
    ['9am 1/5/27', 'dateTime', '2027-01-05T09:00'],
    ['2027-01-05T10:30:00Z', 'dateTime', '2027-01-05T10:30:00Z'],
    ['011520270930', 'dateTime', '2027-01-15T09:30'],
    ['12am', 'time', '00:00'],
    ['930', 'time', '09:30'],
    ['14:30 PM', 'time', '14:30'],
    ['14.30 Uhr', 'time', '14:30', 'de'],
    ['14 h 07 min 09 s', 'time', '14:07:09', 'fr-CA'],
    ['午後2時5分', 'time', '14:05', 'ja'],
    ['晚上8:30', 'time', '20:30', 'zh-TW'],
    ['15/1/2027', 'date', 'ambiguous'],
    ['1/15/27', 'date', 'ambiguous', 'en-GB'],
    ['1/5/2027', 'date', 'ambiguous', 'ja'],
    ['5/1/2570', 'date', 'ambiguous', 'th'],
    ...['1/5/202', '1/5/0026', '1/5/2', '1/5/20277', '2/30/2027', '1/5', '1/5 10', '1152027', '01152710', '14:30'].map(
      (text): [string, SpellingKind, null] => [text, 'date', null],
    ),
    ...['9:', '9:5', '14:30 AM', '24:00', '9:60', '-5', '12345', '9:3000', '5 min', '9:30 EST', '1/5/27', ''].map(
      (text): [string, SpellingKind, null] => [text, 'time', null],
    ),
    ['102:30 PM', 'time', null],
    ['0930:30', 'time', null],
    ['143005', 'time', '14:30:05'],
    ['Jan 5 10 pm', 'dateTime', null],
    ['5.1. 14.30', 'dateTime', null, 'de'],
  ];
  it('gives what was meant, or else nothing', () => {
    for (const [text, kind, meaning, locale, format] of cases) {
      expect(read(text, kind, locale, format))
        .withContext(text)
        .toBe(meaning);
    }
  });

  it('may be looser than a date in a file', () => {
    const loose = ['01152027', '0930', '14.30', '14h30', '9', '1 5 27'];
    expect(loose.filter((text) => readSpelledDate(text, 'en-US', 'mdy'))).toEqual([]);
  });
});
