import { FormControl, ReactiveFormsModule } from '@angular/forms';
import * as fc from 'fast-check';
import { IgxMaskModule } from 'kindling-ui/directives';
import { SEEDED, render, screen } from '../../../test-support';
import { typeInto } from '../../../test-support/forms';

const digits = (length: number, first = '0123456789') =>
  fc.stringMatching(new RegExp(`^[${first}][0-9]{${length - 1}}$`));
const SEPARATORS = ['', ' ', '-', '.', '/', ' - '];

/** `right` spellings must give the value. `risky` ones may give an error instead, and `wrong` ones must. */
const KINDS = [
  {
    mask: '(000) 000-0000',
    old: '9876543210',
    groups: fc.tuple(digits(3, '2-9'), digits(3), digits(4)),
    right: ([a, b, c]) => [
      `(${a}) ${b}-${c}`,
      `(${a})${b}${c}`,
      `1 (${a}) ${b}-${c}`,
      `1-${a}-${b}-${c}`,
      `+1 ${a} ${b} ${c}`,
      `+1${a}${b}${c}`,
      `${a} ${b} ${c.slice(0, 2)} ${c.slice(2)}`,
    ],
    risky: ([a, b, c]) => [`1${a}${b}${c}`, `001 ${a} ${b} ${c}`, `${a}${b[0]} ${b.slice(1)}${c}`],
    wrong: ([a, b, c]) => [`+44 ${a} ${b} ${c}`, `+${a}${b}${c}`, `${b}-${c} ext. ${a}`, `1 (${a}) ${b}-${c.slice(1)}`],
  },
  {
    mask: '+1 (000) 000-0000',
    old: '9876543210',
    groups: fc.tuple(digits(3, '2-9'), digits(3), digits(4)),
    right: ([a, b, c]) => [`+1 (${a}) ${b}-${c}`, `1 ${a} ${b} ${c}`, `1${a}${b}${c}`],
    wrong: ([a, b, c]) => [`+44 ${a} ${b} ${c}`],
  },
  {
    mask: '00/00/0000',
    old: '12242026',
    groups: fc.tuple(digits(2), digits(2), digits(4)),
    wrong: ([a, b, c]) => [`${c}-${a}-${b}`, `${a[1]}/${b[1]}/${c}`, `${a}/${b}/${c.slice(2)}`, `${a[1]}/${b}/${c}0`],
  },
  {
    mask: '00.00.00',
    old: '241226',
    groups: fc.tuple(digits(2), digits(2), digits(2)),
    wrong: ([a, b, c]) => [`${a[1]}.${b[1]}.20${c}`, `${a}.${b}.20${c}`],
  },
  {
    mask: 'L0L 0L0',
    old: 'Z9Z9Z9',
    groups: fc.tuple(fc.stringMatching(/^[A-Z]\d[A-Z]$/), fc.stringMatching(/^\d[A-Z]\d$/)),
  },
  {
    mask: '00000',
    old: '98765',
    groups: fc.tuple(digits(5)),
    wrong: ([a]) => [`${a}-1234`, `${a.slice(0, 3)}.${a.slice(3)}`, `-${a}`],
  },
] as {
  mask: string;
  old: string;
  groups: fc.Arbitrary<string[]>;
  right?(groups: string[]): string[];
  risky?(groups: string[]): string[];
  wrong?(groups: string[]): string[];
}[];

async function renderMask(mask: string, attributes = '') {
  const control = new FormControl('');
  await render(
    `<input igxMask="${mask}" [formControl]="control" ${attributes} />`,
    [IgxMaskModule, ReactiveFormsModule],
    {
      control,
    },
  );
  const input = screen.getByRole<HTMLInputElement>('textbox');
  input.focus();
  const enter = (text: string, how: 'type' | 'paste', old = '', isSelected = true) => {
    control.setValue('');
    control.setValue(old);
    input.setSelectionRange(0, isSelected ? input.value.length : 0);
    if (how === 'type') {
      [...text].forEach((key) => typeInto(input, key));
    } else {
      typeInto(input, text, 'insertFromPaste');
    }
    return control.valid ? control.value : 'error';
  };
  return { control, input, enter };
}

describe('igxMask, with what people type and paste', () => {
  for (const kind of KINDS) {
    it(`gives the value that was meant or an error under ${kind.mask}`, async () => {
      const { control, input, enter } = await renderMask(kind.mask);
      await fc.assert(
        fc.property(kind.groups, fc.constantFrom(...SEPARATORS), (groups, separator) => {
          const [value, usual] = [groups.join(''), groups.join(separator)];
          const cases = [
            ...[usual, ` ${usual} `, ...(kind.right?.(groups) ?? [])].map((text) => [text, value]),
            ...(kind.risky?.(groups) ?? []).map((text) => [text, value, 'error']),
            ...[`${usual}7`, usual.slice(0, -1), ...(kind.wrong?.(groups) ?? [])].map((text) => [text, 'error']),
          ];
          for (const [text, ...allowed] of cases) {
            for (const how of ['type', 'paste'] as const) {
              for (const old of ['', kind.old]) {
                const result = enter(text, how, old);
                throwUnless(allowed).withContext(`${how} "${text}" over "${old}"`).toContain(result!);
                throwUnless(input.validationMessage).toBe(control.errors?.['mask'].message ?? '');
              }
              if (allowed[0] === value) {
                throwUnless(allowed)
                  .withContext(`${how} "${text}" at the start`)
                  .toContain(enter(text, how, kind.old, false)!);
              }
            }
          }
        }),
        { ...SEEDED, numRuns: 5 },
      );
      expect(enter('', 'paste')).toBe('');
    });
  }

  it('keeps text that is too long, says why it is invalid, and masks it once it fits', async () => {
    const { control, input, enter } = await renderMask('(000) 000-0000');
    enter('18005550199', 'type');
    expect([input.value, control.value, input.validationMessage]).toEqual([
      '18005550199',
      '18005550199',
      'This does not fit the pattern (___) ___-____.',
    ]);
    input.setSelectionRange(0, 1);
    typeInto(input, '', 'deleteContentBackward');
    expect([input.value, control.value, control.valid]).toEqual(['(800) 555-0199', '8005550199', true]);
  });

  it('replaces the value with a whole one that is pasted into its middle', async () => {
    const { control, input } = await renderMask('(000) 000-0000');
    control.setValue('9876543210');
    input.setSelectionRange(8, 8);
    typeInto(input, '800-555-0199', 'insertFromPaste');
    expect(control.value).toBe('8005550199');
  });

  it('leaves nothing of the old date in a group that is typed over', async () => {
    const { input, enter } = await renderMask('99/99/0000');
    expect([enter('1/5/27', 'type', '12242026', false), input.value]).toEqual(['error', '1_/5_/27__']);
  });

  for (const [mask, text, value, shown] of [
    ['99/99', '1/23', '1 23', '1_/23'],
    ['99/99/0000', '1.5.2027', '1 5 2027', '1_/5_/2027'],
    ['99.99', '.5', '  5', '__.5_'],
    ['L?09 0LL', 'M1 1AA', 'M 1 1AA', 'M_1_ 1AA'],
    ['00000-9999', '12345', '12345', '12345-____'],
  ]) {
    it(`stores ${text} under ${mask} so that it loads again`, async () => {
      const { control, input, enter } = await renderMask(mask);
      expect(enter(text, 'type')).toBe(value);
      control.setValue('');
      control.setValue(value);
      expect([input.value, control.valid]).toEqual([shown, true]);
    });
  }

  it('does not drop a letter that stands for an optional digit', async () => {
    const { enter } = await renderMask('9999');
    expect([enter('1O5', 'type'), enter('1O5', 'paste'), enter('105', 'type')]).toEqual(['error', 'error', '105']);
  });

  it('does not count a typed prompt, which text with literals would load as a gap', async () => {
    const { enter } = await renderMask('&amp;&amp;&amp;', 'includeLiterals');
    expect([enter('a_b', 'type'), enter('a-b', 'type')]).toEqual(['error', 'a-b']);
  });
});
