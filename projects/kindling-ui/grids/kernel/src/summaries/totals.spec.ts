import * as fc from 'fast-check';
import { SEEDED } from '../../../../test-support';
import { Sum, totalsOf } from './totals';

describe('a sum', () => {
  it('of whole numbers is the nearest double to the true one', () => {
    const whole = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.constantFrom(0, 1, 53, 54, 107, 200));
    const numbers = fc.array(whole.map(([factor, power]) => factor * 2 ** power));
    const property = fc.property(numbers, (all) => {
      expect(totalsOf(all).sum).toBe(Number(all.reduce((sum, each) => sum + BigInt(each), 0n)));
    });
    fc.assert(property, { ...SEEDED, examples: [[[2 ** 107, 2 ** 54, 1]], [[2 ** 107, 2 ** 54, -1]]] });
  });

  it('has the same digits in any order and in any portions', () => {
    const amount = fc.oneof(
      fc.constantFrom(0.1, 1e100, -1e100, 1e50, Infinity),
      fc.double({ min: -1e9, max: 1e9, noNaN: true }),
    );
    const property = fc.property(fc.array(fc.array(amount)), (portions) => {
      const whole = new Sum();
      for (const portion of portions) {
        const sum = new Sum();
        portion.forEach((each) => sum.add(each));
        whole.addSum(sum);
      }
      expect(whole.totals()).toEqual(totalsOf(portions.flat().reverse()));
    });
    fc.assert(property, SEEDED);
  });
});
