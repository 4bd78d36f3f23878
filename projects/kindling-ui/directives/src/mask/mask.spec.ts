import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { IgxMaskModule } from 'kindling-ui/directives';
import { IgxInputGroupModule } from 'kindling-ui/input-group';
import { render, screen, settle, takeErrors } from '../../../test-support';
import { describeFormControl, typeInto } from '../../../test-support/forms';

const input = () => screen.getByRole<HTMLInputElement>('textbox');

describeFormControl('igxMask', {
  template: '<igx-input-group><input igxInput igxMask="00-00" BINDING /></igx-input-group>',
  imports: [IgxInputGroupModule, IgxMaskModule],
  role: 'textbox',
  values: ['', '1234', '5678'],
  shown: ['', '12-34'],
  read: (input) => input.value,
  enter: async (input) => (input.select(), typeInto(input, '5678')),
  incomplete: '12',
});

describe('igxMask', () => {
  async function renderMask(value: unknown, attributes = '', props = {}) {
    const control = new FormControl(value);
    const rendered = await render(
      `<input [igxMask]="mask" [promptChar]="prompt" [formControl]="control" ${attributes} />`,
      [IgxMaskModule, ReactiveFormsModule],
      { control, mask: '00-09', prompt: '_', ...props },
    );
    return { ...rendered, control };
  }

  it('shows the pattern as a placeholder, and prompts only with focus or a drag over it', async () => {
    await renderMask(null);
    const texts = [
      () => undefined,
      () => input().focus(),
      () => input().blur(),
      () => input().dispatchEvent(new Event('dragenter')),
      () => input().dispatchEvent(new Event('dragleave')),
    ].map((act) => (act(), input().value));
    expect([input().placeholder, texts]).toEqual(['00-09', ['', '__-__', '', '__-__', '']]);
  });

  it('is invalid only while required positions are partly filled', async () => {
    const { control } = await renderMask('');
    expect(
      ['', 1, '123', '1234', '12345'].map(
        (value) => (control.setValue(value), [control.valid, input().validity.valid].join()),
      ),
    ).toEqual(['true,true', 'false,false', 'true,true', 'true,true', 'false,false']);
  });

  it('keeps the value through a new mask or prompt, even one that is too short', async () => {
    const { control, host } = await renderMask('1234');
    for (const [mask, prompt, text, valid] of [
      ['0 0 0 0 9', '*', '1 2 3 4 *', true],
      ['00', '*', '1234', false],
      ['(0000)', '_', '(1234)', true],
    ] as const) {
      Object.assign(host, { mask, prompt });
      await settle();
      expect([input().value, control.valid, control.value, control.dirty]).toEqual([text, valid, '1234', false]);
    }
  });

  it('keeps gaps when its value comes back, and with literals also in a new input', async () => {
    const changed = jasmine.createSpy();
    const { control } = await renderMask('', 'includeLiterals (valueChanged)="changed($event)"', { changed });
    input().focus();
    input().setSelectionRange(3, 3);
    typeInto(input(), '7');
    expect([control.value, changed.calls.allArgs()]).toEqual([
      '__-7_',
      [[{ rawValue: '  7', formattedValue: '__-7_' }]],
    ]);
    control.setValue('');
    control.setValue('__-7_');
    expect(input().value).toBe('__-7_');
  });

  it('holds its prompt character as a raw value', async () => {
    const { control } = await renderMask('a_', '', { mask: 'CC-C' });
    input().focus();
    input().setSelectionRange(2, 2);
    typeInto(input(), 'b');
    expect(control.value).toBe('a_b');
  });

  it('takes autofill that sends only an input event', async () => {
    const { control } = await renderMask('9', '', { mask: '(000) 000' });
    for (const text of ['555123', '(555) 124', '555-125']) {
      input().value = text;
      input().dispatchEvent(new Event('input'));
      expect([input().value, control.value]).toEqual([`(555) 12${text.at(-1)}`, `55512${text.at(-1)}`]);
    }
  });

  it('ends a composition that focus leaves, once', async () => {
    const { control } = await renderMask('');
    const changes: unknown[] = [];
    control.valueChanges.subscribe((value) => changes.push(value));
    input().focus();
    input().setSelectionRange(0, 0);
    input().dispatchEvent(new CompositionEvent('compositionstart'));
    typeInto(input(), '１２', 'insertCompositionText');
    expect([input().value, changes]).toEqual(['１２__-__', []]);
    input().blur();
    input().dispatchEvent(new CompositionEvent('compositionend', { data: '１２' }));
    input().dispatchEvent(new InputEvent('input', { inputType: 'insertCompositionText' }));
    expect([input().value, changes]).toEqual(['12-__', ['12']]);
  });

  it('pipes the text that is shown, but not the model', async () => {
    const { control } = await renderMask('ab', '[displayValuePipe]="display" [focusedValuePipe]="focused"', {
      mask: 'LLL',
      display: { transform: (text) => `${text} %` },
      focused: { transform: (text) => text.toUpperCase() },
    });
    expect(input().value).toBe('ab_ %');
    input().focus();
    input().setSelectionRange(2, 2);
    typeInto(input(), 'c');
    expect([input().value, control.value]).toEqual(['ABC', 'abc']);
  });

  it('masks a bound value without a form, and reports an input without a caret', async () => {
    const { host } = await render(
      `<input igxMask="0-0" [value]="value" /><input igxMask="0" type="number" />`,
      [IgxMaskModule],
      { value: '12' },
    );
    host.value = '34';
    await settle();
    expect([input().value, takeErrors()]).toEqual([
      '3-4',
      [jasmine.stringMatching(/igxMask: an input of type "number"/)],
    ]);
  });

  it('takes what a password manager fills in, also when the app is checked before its event', async () => {
    const { host, fixture, element } = await render(
      '<input igxMask="00-00" [(ngModel)]="code" />',
      [IgxMaskModule, FormsModule],
      { code: '' },
    );
    const input = element.querySelector('input')!;
    input.value = '1234';
    fixture.changeDetectorRef.detectChanges();
    input.dispatchEvent(new Event('input', { bubbles: true }));
    expect([input.value, host.code]).toEqual(['12-34', '1234']);
  });
});
