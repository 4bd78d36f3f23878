import * as fc from 'fast-check';
import { SEEDED } from '../../../test-support';
import { SeriesKind, seriesOf } from './series';

const nextThree = (kind: SeriesKind, texts: string[], direction: 1 | -1 = 1) => {
  const series = seriesOf(kind, texts, direction);
  return series && [0, 1, 2].map((distance) => series(texts.length + distance));
};

describe('a series', () => {
  for (const [kind, given, expected] of [
    ['number', ['0.1', '0.2'], ['0.3', '0.4', '0.5']],
    ['number', ['3', '1'], ['-1', '-3', '-5']],
    ['number', ['9007199254740993'], ['9007199254740994', '9007199254740995', '9007199254740996']],
    ['number', ['1', '2', '4'], undefined],
    ['text', ['Item 1'], ['Item 2', 'Item 3', 'Item 4']],
    ['text', ['A-008 x', 'A-009 x'], ['A-010 x', 'A-011 x', 'A-012 x']],
    ['text', ['Item 1', 'Part 2'], undefined],
    ['text', ['Item'], undefined],
    ['date', ['2024-02-28'], ['2024-02-29', '2024-03-01', '2024-03-02']],
    ['date', ['2025-11-30', '2025-12-31'], ['2026-01-31', '2026-02-28', '2026-03-31']],
    ['date', ['2025-01-15', '2026-01-15'], ['2027-01-15', '2028-01-15', '2029-01-15']],
    ['dateTime', ['2026-03-28T09:00'], ['2026-03-29T09:00', '2026-03-30T09:00', '2026-03-31T09:00']],
    ['time', ['23:00', '23:30'], ['00:00', '00:30', '01:00']],
  ] as [SeriesKind, string[], string[] | undefined][]) {
    it(`goes on from ${given} with ${expected ?? 'no series'}`, () => expect(nextThree(kind, given)).toEqual(expected));
  }

  it('counts down from one value when it is filled upwards', () =>
    expect(nextThree('text', ['Row 9'], -1)).toEqual(['Row 8', 'Row 7', 'Row 6']));

  it('continues any even amounts to the cent', () => {
    const cents = fc.integer({ min: -1e9, max: 1e9 });
    fc.assert(
      fc.property(cents, cents, fc.integer({ min: 2, max: 5 }), (start, step, count) => {
        const amounts = Array.from({ length: count + 3 }, (_, place) => (start + place * step) / 100);
        expect(nextThree('number', amounts.slice(0, count).map(String))?.map(Number)).toEqual(amounts.slice(count));
      }),
      SEEDED,
    );
  });
});
