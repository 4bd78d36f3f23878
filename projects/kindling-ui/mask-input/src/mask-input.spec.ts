import { IgxMaskInputComponent, IgxMaskInputModule } from 'kindling-ui/mask-input';
import { expectAccessible, render, screen, settle } from '../../test-support';
import { describeFormControl, typeInto } from '../../test-support/forms';

const input = () => screen.getByRole<HTMLInputElement>('textbox');

describeFormControl('igx-mask-input', {
  template: '<igx-mask-input label="Code" mask="00-00" BINDING />',
  imports: [IgxMaskInputModule],
  role: 'textbox',
  values: ['', '1234', '5678'],
  shown: ['', '12-34'],
  read: (input) => input.value,
  enter: async (input) => (input.select(), typeInto(input, '5678')),
  incomplete: '12',
});

describe('igx-mask-input', () => {
  async function renderInput(attributes = '') {
    const rendered = await render(
      `<form><igx-mask-input value="1234" mask="00-00" name="code" label="Code" ${attributes}><igx-prefix>#</igx-prefix><igx-hint>Four digits</igx-hint></igx-mask-input></form>`,
      [IgxMaskInputModule],
    );
    return { ...rendered, masked: rendered.get(IgxMaskInputComponent), form: rendered.element.querySelector('form')! };
  }

  it('is labelled, and submits and resets with a native form', async () => {
    const { masked, form } = await renderInput('autofocus');
    expect(document.activeElement).toBe(screen.getByRole('textbox', { name: 'Code', description: 'Four digits' }));
    expect([...new FormData(form)]).toEqual([['code', '1234']]);
    await expectAccessible(form);
    masked.valueMode = 'withFormatting';
    masked.value = '5';
    await settle();
    expect([[...new FormData(form)], form.checkValidity()]).toEqual([[['code', '5_-__']], false]);
    masked.value = '';
    expect(masked.value).toBe('');
    form.reset();
    await settle();
    expect([input().value, masked.value]).toEqual(['12-34', '12-34']);
  });

  it('reports validity, also while it shows only prompts', async () => {
    const { masked } = await renderInput('required');
    masked.focus();
    masked.value = '';
    expect([masked.reportValidity(), input().value]).toEqual([false, '__-__']);
    masked.value = '1234';
    masked.setCustomValidity('Taken');
    masked.setSelectionRange(0, 0);
    typeInto(input(), '9');
    await settle();
    expect([input().validationMessage, input().ariaInvalid]).toEqual(['Taken', 'true']);
    masked.setCustomValidity('');
    await settle();
    expect([masked.checkValidity(), input().ariaInvalid]).toEqual([true, 'false']);
  });

  it('says what is wrong once the user has left', async () => {
    const { masked } = await renderInput();
    masked.focus();
    masked.select();
    typeInto(input(), '12345', 'insertFromPaste');
    masked.blur();
    await settle();
    expect(screen.getByRole('textbox', { description: /This does not fit the pattern __-__/ }).ariaInvalid).toBe(
      'true',
    );
  });

  it('replaces a range, and emits its events for the user only', async () => {
    const { masked } = await renderInput();
    const events: unknown[] = [];
    ['igcFocus', 'igcInput', 'igcChange', 'igcBlur'].forEach((name) =>
      masked[name].subscribe((value) => events.push(value ? `${name} ${value}` : name)),
    );
    masked.setRangeText('9-8', 1, 4, 'select');
    expect([masked.value, input().selectionStart, input().selectionEnd, events]).toEqual(['1984', 1, 4, []]);
    masked.focus();
    masked.setSelectionRange(0, 0);
    typeInto(input(), '2');
    masked.blur();
    expect(events).toEqual(['igcFocus', 'igcInput 2984', 'igcChange 2984', 'igcBlur']);
  });
});
