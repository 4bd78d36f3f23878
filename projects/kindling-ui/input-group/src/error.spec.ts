import { Injector, signal, untracked } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { FormField, form, minLength, required, submit, validateStandardSchema } from '@angular/forms/signals';
import { IGX_COMBO_DIRECTIVES } from 'kindling-ui/combo';
import { changei18n } from 'kindling-ui/core';
import { IGX_DATE_PICKER_DIRECTIVES, IGX_DATE_RANGE_PICKER_DIRECTIVES } from 'kindling-ui/date-picker';
import { IgxResourceStringsDE, IgxResourceStringsEN } from 'kindling-ui/i18n';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';
import { IgxMaskInputComponent } from 'kindling-ui/mask-input';
import { IGX_SELECT_DIRECTIVES } from 'kindling-ui/select';
import { IGX_SIMPLE_COMBO_DIRECTIVES } from 'kindling-ui/simple-combo';
import { IGX_TIME_PICKER_DIRECTIVES } from 'kindling-ui/time-picker';
import { z } from 'zod';
import { expectAccessible, render, screen, settle, textOf } from '../../test-support';

const FORMS = [FormsModule, ReactiveFormsModule, FormField];
const group = (binding: string, error = '<igx-error />') =>
  `<igx-input-group><label igxLabel>Name</label><input igxInput ${binding} /><igx-hint>As in your passport</igx-hint>${error}</igx-input-group>`;
const shown = () => textOf(document.querySelector('[aria-live] > igx-error:not([hidden])'));
const description = () =>
  document
    .querySelector('[aria-describedby]')
    ?.getAttribute('aria-describedby')!
    .split(' ')
    .map((id) => textOf(document.getElementById(id)));

async function renderSignalForm(rules: (path: any) => void) {
  const model = signal({ name: '' });
  let made;
  const fields = () => (made ??= untracked(() => form(model, rules, { injector: TestBed.inject(Injector) })));
  await render(group('[formField]="fields().name"'), [IGX_INPUT_GROUP_DIRECTIVES, FORMS], { fields });
  return { model, fields: fields() };
}

describe('igx-error', () => {
  afterEach(() => changei18n(IgxResourceStringsEN));

  it('describes the input only while that shows its error', async () => {
    const control = new FormControl('', [Validators.required, Validators.minLength(3)]);
    const { element } = await render(group('[formControl]="control"'), [IGX_INPUT_GROUP_DIRECTIVES, FORMS], {
      control,
    });
    expect([shown(), description()]).toEqual([undefined, ['As in your passport']]);
    control.markAsTouched();
    await settle();
    expect(description()).toEqual(['This field is required', 'As in your passport']);
    await expectAccessible(element);
    control.setValue('Al');
    await settle();
    expect(shown()).toBe('Enter at least 3 characters');
    control.setErrors({ server: '<b>Taken</b>' });
    await settle();
    expect(shown()).toBe('<b>Taken</b>');
    control.setErrors({ odd: true });
    changei18n(IgxResourceStringsDE);
    await settle();
    expect(shown()).toBe('Dieser Wert ist ungültig');
    control.setValue('Ada');
    await settle();
    expect([shown(), description()]).toEqual([undefined, ['As in your passport']]);
  });

  it("shows a signal form's rules, its schema and its server's answer", async () => {
    const { model, fields } = await renderSignalForm((path) => {
      required(path.name, { message: 'Who are you?' });
      minLength(path.name, 3);
      validateStandardSchema(path, z.object({ name: z.string().max(5, 'Keep it short') }));
    });
    const messages: unknown[] = [];
    for (const name of ['', 'Al', 'Augusta', 'Ada']) {
      model.set({ name });
      await submit(fields, async () => ({ kind: 'server', message: 'Taken', fieldTree: fields.name }));
      await settle();
      messages.push(shown());
    }
    expect(messages).toEqual(['Who are you?', 'Enter at least 3 characters', 'Keep it short', 'Taken']);
  });

  it("shows the app's own content", async () => {
    const template = group('ngModel required', '<igx-error>Tell us your name</igx-error>');
    await render(template, [IGX_INPUT_GROUP_DIRECTIVES, FORMS]);
    expect(shown()).toBeUndefined();
    screen.getByRole('textbox').dispatchEvent(new Event('blur'));
    await settle();
    expect(shown()).toBe('Tell us your name');
  });

  it("shows the browser's message without a form", async () => {
    await render(group('required'), [IGX_INPUT_GROUP_DIRECTIVES]);
    const input = screen.getByRole<HTMLInputElement>('textbox');
    input.dispatchEvent(new Event('blur'));
    await settle();
    expect(shown()).toBe(input.validationMessage);
  });

  for (const [tag, imports] of Object.entries({
    'igx-select': IGX_SELECT_DIRECTIVES,
    'igx-combo': IGX_COMBO_DIRECTIVES,
    'igx-simple-combo': IGX_SIMPLE_COMBO_DIRECTIVES,
    'igx-date-picker': IGX_DATE_PICKER_DIRECTIVES,
    'igx-date-range-picker': IGX_DATE_RANGE_PICKER_DIRECTIVES,
    'igx-time-picker': IGX_TIME_PICKER_DIRECTIVES,
    'igx-mask-input': [IgxMaskInputComponent, IGX_INPUT_GROUP_DIRECTIVES],
  })) {
    it(`works in ${tag}`, async () => {
      const control = new FormControl(null, Validators.required);
      await render(`<${tag} [formControl]="control"><igx-error /></${tag}>`, [imports, FORMS], { control });
      expect(shown()).toBeUndefined();
      control.markAsTouched();
      await settle();
      expect([shown(), description()]).toEqual(['This field is required', ['This field is required']]);
    });
  }

  it("leaves a picker's own message to it, unless that is hidden", async () => {
    const control = new FormControl(new Date(2020, 0, 1));
    control.markAsTouched();
    const { host } = await render(
      `<igx-date-picker [formControl]="control" [minValue]="min" [hideErrorMessage]="hide"><igx-error /></igx-date-picker>`,
      [IGX_DATE_PICKER_DIRECTIVES, FORMS],
      { control, min: new Date(2021, 0, 1), hide: false },
    );
    const own = description()!;
    expect([shown(), own]).toEqual([undefined, [jasmine.stringMatching('or later')]]);
    host.hide = true;
    await settle();
    expect([shown(), description()]).toEqual([own[0], own]);
  });
});
