import * as fc from 'fast-check';
import { SEEDED } from '../../../../test-support';
import { entriesOf, spliceEntries } from './entries';

describe('spliceEntries', () => {
  it('gives what splicing an array does', () => {
    const step = fc.record({ gap: fc.nat(3), removed: fc.nat(2), added: fc.nat(2) });
    const property = fc.property(fc.array(step, { maxLength: 6 }), fc.nat(3), (steps, rest) => {
      let [end, next] = [0, 1000];
      const splices = steps.map(({ gap, removed, added }) => {
        const place = end + gap;
        end = place + removed;
        return { place, removed, inserted: Array.from({ length: added }, () => next++) };
      });
      const base = Array.from({ length: end + rest }, (_, entry) => entry);
      const expected = [...base];
      splices.toReversed().forEach(({ place, removed, inserted }) => expected.splice(place, removed, ...inserted));
      const entries = spliceEntries(entriesOf(base), splices);
      const known = [...base, ...expected, 9999];
      expect(Array.from({ length: entries.length }, (_, place) => entries.at(place))).toEqual(expected);
      expect(known.map(entries.indexOf)).toEqual(known.map((entry) => expected.indexOf(entry)));
    });
    fc.assert(property, SEEDED);
  });
});
