import * as fc from 'fast-check';
import { SEEDED } from '../../../test-support';
import { Mask } from './mask';
import { insert, read, remove } from './mask-edits';
import { MaskState } from './mask-state';

const ACCEPTS = {
  0: '07',
  9: '07',
  '#': '07+-',
  L: 'aЖ𝒳',
  '?': 'aЖ𝒳',
  A: '07aЖ𝒳',
  a: '07aЖ𝒳',
  '&': '07+-aЖ𝒳😀',
  C: '07+-aЖ𝒳😀',
};
const tokens = fc.array(fc.constantFrom(...Object.keys(ACCEPTS), '(', '/', ' '), { minLength: 1, maxLength: 10 });
const character = fc.constantFrom(...ACCEPTS.C);
const steps = fc.array(
  fc.record({ at: fc.nat(10), key: fc.oneof(character, fc.constantFrom('Backspace', 'Delete')) }),
  { maxLength: 25, size: 'max' },
);

describe('the mask engine', () => {
  it('types and deletes as a naive row of boxes does, and undoes every step', async () => {
    await fc.assert(
      fc.property(tokens, steps, (tokens, steps) => {
        const mask = new Mask(tokens.join(''), '_');
        const state = new MaskState(mask);
        const boxes = tokens.map((token) => (ACCEPTS[token] ? '_' : token));
        const history = [boxes.join('')];
        for (const step of steps) {
          const at = Math.min(step.at, tokens.length);
          const next = tokens.findIndex((token, index) => index >= at && ACCEPTS[token]);
          const previous = tokens.findLastIndex((token, index) => index < at && ACCEPTS[token]);
          let edit;
          if (step.key === 'Backspace') {
            edit = remove(mask, state.entries, Math.max(0, at - 1), at, -1);
            boxes[previous] = '_';
          } else if (step.key === 'Delete') {
            edit = remove(mask, state.entries, at, at + 1, 1);
            boxes[next] = '_';
          } else if (next >= 0 && [...ACCEPTS[tokens[next]]].includes(step.key)) {
            edit = insert(mask, state.entries, at, at, step.key);
            throwUnless(edit?.caret).toBe(next + 1);
            boxes[next] = step.key;
          }
          if (edit && state.edit(edit.entries, at)) {
            history.push(state.formatted);
          }
          throwUnless(state.formatted).toBe(boxes.join(''));
        }
        throwUnless(read(mask, state.formatted, true).entries).toEqual(state.entries);
        for (const text of history.reverse()) {
          expect(state.formatted).toBe(text);
          state.travel('undo', 0);
        }
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });

  it('never holds a character that its slot refuses, whatever is pasted', async () => {
    await fc.assert(
      fc.property(tokens, fc.string({ unit: 'binary' }), fc.nat(5), (tokens, text, at) => {
        const mask = new Mask(tokens.join(''), '_');
        const { entries } = insert(mask, mask.blank, at, at, text) ?? read(mask, text, false);
        expect(
          entries.length === tokens.length &&
            entries.every((entry, index) => entry === null || mask.take(index, entry) === entry),
        ).toBeTrue();
      }),
      SEEDED,
    );
  });

  for (const [pattern, text, expected] of [
    ['(000) 000-0000', '555.123.4567', '(555) 123-4567'],
    ['(000) 000-0000', '+1 555 123 4567', '(555) 123-4567'],
    ['+1 (000) 000-0000', '1115550000', '+1 (111) 555-0000'],
    ['+1 (000) 000-0000', '15551234567', '+1 (555) 123-4567'],
    ['+1 (000) 000-0000', '+1 555', '+1 (555) ___-____'],
    ['99/99/0000', '1/2/2024', '1_/2_/2024'],
    ['0000', '۱٢３४', '1234'],
    ['#0', '－5', '-5'],
    ['\\0\\\\-\\L0', '7', '0\\-L7'],
    ['CCC-CCC', 'abc-d', 'abc-d__'],
    ['LL', 'e\u0301กิ', 'e\u0301กิ'],
    ['00-00', '1_-34', '1_-34'],
  ]) {
    it(`reads ${text} under ${pattern}`, () => {
      const mask = new Mask(pattern, '_');
      expect(mask.format(read(mask, text, true).entries)).toBe(expected);
    });
  }
});
