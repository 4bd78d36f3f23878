import * as fc from 'fast-check';
import { SEEDED } from '../../../../test-support';
import { SplicedEntries, entriesOf } from './entries';

describe('SplicedEntries', () => {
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
      const entries = new SplicedEntries(entriesOf(base));
      for (const { place, removed, inserted } of splices) {
        const ownPlace = entries.splice(place, removed, inserted[0]);
        expect(inserted.length === 0 || expected[ownPlace] === inserted[0]).toBeTrue();
        inserted.slice(1).forEach((entry) => entries.splice(place + removed, 0, entry));
      }
      const known = [...base, ...expected, 9999, -1];
      expect(Array.from({ length: entries.length }, (_, place) => entries.at(place))).toEqual(expected);
      expect(known.map((entry) => entries.indexOf(entry))).toEqual(known.map((entry) => expected.indexOf(entry)));
    });
    fc.assert(property, SEEDED);
  });
});
