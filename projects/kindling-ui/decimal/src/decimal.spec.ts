import { decimal, round, sum } from 'kindling-ui/decimal';

describe('decimal', () => {
  it('rounds as a spreadsheet does', () => {
    expect([round(21.9 / 0.2), round(decimal(21.9).div(0.2)), round(1.005, 2), round(-1.005, 2)]).toEqual([
      110, 110, 1.01, -1.01,
    ]);
    expect([round(3 * 1.115, 2), round(1250, -2), round(-0.001, 2), round(2.5)]).toEqual([3.35, 1300, 0, 3]);
  });

  it('is exact, also past the digits of a number', () => {
    expect(sum([0.1, '0.2', decimal(0.3)]).toNumber()).toBe(0.6);
    expect(decimal('12345678901234567890.12').plus(1n).minus(' +0.02 ').toString()).toBe('12345678901234567891.1');
    expect(decimal(Number.MAX_SAFE_INTEGER).toString()).toBe('9007199254740991');
    expect(decimal(1e-7).times(-3).abs().toString()).toBe('0.0000003');
  });

  it('counts blanks as zero', () => {
    expect(decimal(null).plus(undefined).plus('').plus(5).toNumber()).toBe(5);
    expect(sum([]).toNumber()).toBe(0);
  });

  it('is NaN from a division by zero or from what is no number, and stays so', () => {
    for (const broken of [decimal(1).div(null), decimal('1,5'), decimal(NaN), decimal(1).times(Infinity)]) {
      const later = broken.plus(1).round(2);
      expect([later.toNumber(), later.compare(0), later.toFixed(2), later.toJSON()]).toEqual([NaN, NaN, 'NaN', null]);
    }
  });

  it('compares, and turns into text and JSON', () => {
    const price = decimal('12.5');
    expect([price.compare(13), price.compare('12.50'), price.compare(null)]).toEqual([-1, 0, 1]);
    expect([price.toFixed(2), decimal(-0.001).toFixed(2), JSON.stringify(price), Number(price)]).toEqual([
      '12.50',
      '0.00',
      '"12.5"',
      12.5,
    ]);
  });
});
