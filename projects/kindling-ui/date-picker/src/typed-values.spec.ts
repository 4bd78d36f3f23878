import { TestBed } from '@angular/core/testing';
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import * as fc from 'fast-check';
import { IgxDatePickerModule, IgxDateRangePickerComponent, IgxDateRangePickerModule } from 'kindling-ui/date-picker';
import { IgxDateTimeEditorDirective } from 'kindling-ui/date-time-editor';
import { IgxTimePickerComponent } from 'kindling-ui/time-picker';
import { SEEDED, expectAccessible, press, render, screen, settle, textOf } from '../../test-support';
import { retype, typeInto } from '../../test-support/forms';
import { spellings, withSeconds } from '../../test-support/spellings';

const IMPORTS = [
  FormsModule,
  IgxDatePickerModule,
  IgxDateRangePickerModule,
  IgxDateTimeEditorDirective,
  IgxTimePickerComponent,
  ReactiveFormsModule,
];
const DAY = '<igx-date-picker aria-label="Day" BINDING />';
const TIME = '<igx-time-picker aria-label="Time" BINDING />';
const BOTH = '<input aria-label="Start" igxDateTimeEditor="short" BINDING />';
const inputs = () => [...document.querySelectorAll<HTMLInputElement>('input.igx-mask')];
const reasonOf = (input: HTMLInputElement) => textOf(document.getElementById(input.getAttribute('aria-describedby')!));

async function renderField(template: string, value: unknown, attributes = '') {
  const control = new FormControl(value);
  const markup = template.replace('BINDING', `[formControl]="control" [locale]="locale" valueType="iso" ${attributes}`);
  const rendered = await render(markup, IMPORTS, { control, locale: 'en-US' });
  const [input] = inputs();
  input.focus();
  return { ...rendered, control, input };
}

function typeKeys(input: HTMLInputElement, text: string) {
  for (const key of text) {
    typeInto(input, key);
    // The value comes back through the bindings before the next key.
    TestBed.tick();
  }
}

function paste(input: HTMLInputElement, text: string) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text', text);
  if (input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }))) {
    typeInto(input, text, 'insertFromPaste');
  }
}

function compose(input: HTMLInputElement, text: string) {
  input.dispatchEvent(new CompositionEvent('compositionstart'));
  typeInto(input, text, 'insertCompositionText');
  input.dispatchEvent(new CompositionEvent('compositionend', { data: text }));
}

async function leave() {
  (document.activeElement as HTMLElement).blur();
  await settle();
}

describe('each usual spelling', () => {
  for (const [kind, template, old] of [
    ['date', DAY, '2026-12-24'],
    ['date', '<input igxDateTimeEditor displayFormat="longDate" BINDING />', '2026-12-24'],
    ['time', TIME, '14:30'],
    ['dateTime', BOTH, '2026-12-24T14:30'],
  ] as const) {
    it(`of a ${kind} gives its value in ${template}`, async () => {
      const { control, fixture, host, input } = await renderField(template, null);
      const starts = fc.oneof(fc.constantFrom('empty', 'selected', 0), fc.noBias(fc.nat(19)));
      const ways = fc.noBias(fc.constantFrom(typeKeys, typeKeys, paste, compose));
      const givesItsValue = async ({ locale, text, iso }: any, start, enter) => {
        // Two digits at a caret are a new part, not a new time.
        fc.pre(typeof start === 'string' || !/^\d\d?$/.test(text));
        input.blur();
        host.locale = locale;
        control.reset(start === 'empty' ? null : old);
        fixture.detectChanges();
        input.focus();
        input.setSelectionRange(...((typeof start === 'number' ? [start, start] : [0, 99]) as [number, number]));
        enter(input, text);
        input.blur();
        fixture.detectChanges();
        await Promise.resolve();
        // These may be meant in two ways: 1:15 over an afternoon, and what also fits from the caret's part on.
        const asksForPeriod = start !== 'empty' && /^Add /.test(input.validationMessage);
        const mayGoOn = typeof start === 'number' && start > 1 && /^(\d{6}|\d\d ?[ap]m?)$/i.test(text);
        const isRefused = control.value === null && control.invalid && (asksForPeriod || mayGoOn);
        return isRefused || (withSeconds(String(control.value)) === iso && control.valid);
      };
      await fc.assert(fc.asyncProperty(spellings(kind), starts, ways, givesItsValue), { ...SEEDED, numRuns: 80 });
      expect(control.dirty).toBeTrue();
    });
  }
});

describe('typing in a filled field', () => {
  for (const [template, old, caret, typed, expected] of [
    [DAY, '2026-12-24', 0, '1/15/2027', '2027-01-15'],
    [DAY, '2026-12-24', 4, '5', '2026-12-05'],
    [DAY, '2026-12-24', 4, '15/2027', '2027-12-15'],
    [DAY, '2026-12-24', 10, '27', '2027-12-24'],
    [DAY, '2026-12-24', 4, '052027', null],
    [TIME, '14:30', 0, '1:15 PM', '13:15'],
    [TIME, '14:30', 0, '9am', '09:00'],
    [TIME, '14:30', 0, '4', '16:30'],
    [TIME, '14:30', 4, '45a', '02:45'],
    [TIME, '14:30', 8, 'a', '02:30'],
    [TIME, '14:30', 4, '10 PM', null],
    [TIME, '14:30', 4, '12h', '12:00'],
    [TIME, '14:30', 4, '75', null],
    [TIME, '14:30', 0, '1:15', null],
    [TIME, '08:30', 0, '9:15', '09:15'],
    [BOTH, '2026-12-24T14:30', 0, '1/15/27', '2027-01-15T14:30'],
    [BOTH, '2026-12-24T14:30', 13, '9am', '2026-12-24T09:00'],
  ] as const) {
    it(`makes ${expected} of ${old} with ${typed} at ${caret}`, async () => {
      const { control, input } = await renderField(template, old);
      input.setSelectionRange(caret, caret);
      typeKeys(input, typed);
      expect([control.value, control.valid]).toEqual([expected, expected !== null]);
    });
  }

  it('takes eight digits as a whole date at once', async () => {
    const { input } = await renderField(DAY, '2026-12-24');
    input.setSelectionRange(4, 4);
    typeKeys(input, '01152027');
    expect([input.value, input.selectionStart]).toEqual(['01/15/2027', 10]);
  });

  it('is undone and redone as one step', async () => {
    const { control, input } = await renderField(DAY, '2026-12-24');
    input.setSelectionRange(0, 0);
    typeKeys(input, '1/15/27');
    await press('Enter');
    expect(input.value).toBe('01/15/2027');
    await press('Ctrl+z');
    expect(control.value).toBe('2026-12-24');
    await press('Ctrl+y');
    expect(control.value).toBe('2027-01-15');
  });

  it('takes a drop, and autofill without focus', async () => {
    const { control, input } = await renderField(DAY, '2026-12-24', 'displayFormat="longDate"');
    await leave();
    input.value = '2027-01-15';
    input.dispatchEvent(new Event('input'));
    expect([control.value, input.value]).toEqual(['2027-01-15', 'January 15, 2027']);
    const dataTransfer = new DataTransfer();
    dataTransfer.setData('text', 'Feb 3, 2028');
    input.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
    expect([control.value, input.value]).toEqual(['2028-02-03', '02/03/2028']);
  });
});

describe('a refused text', () => {
  for (const [template, attributes, typed, reason] of [
    [DAY, '', '2/30/2027', /^Enter a valid date or time, such as 12\/31\/\d{4}\.$/],
    [DAY, '', '15/1/2027', /^Write the date in the same way as 12\/31\/\d{4}\.$/],
    [DAY, 'minValue="2026-01-01"', '1/15/20', /^Enter 01\/01\/2026 or later\.$/],
    [BOTH, 'maxValue="2026-12-31T18:00"', '1/1/27 9am', /^Enter 12\/31\/2026, 06:00 PM or earlier\.$/],
    [TIME, '', '1:15', /^Add AM or PM to the time\.$/],
  ] as const) {
    it(`such as ${typed} gets its reason on Enter, until it is mended`, async () => {
      const { control, element, input } = await renderField(template, '2026-12-24T14:30', attributes);
      await retype(typed);
      expect(reasonOf(input)).toBeUndefined();
      expect(await press('Enter')).toBeTrue();
      expect([reasonOf(input), input.ariaInvalid]).toEqual([jasmine.stringMatching(reason), 'true']);
      expect(screen.getByText(reason).closest('[aria-live], [role=alert]')).not.toBeNull();
      await expectAccessible(element);
      control.setValue('2026-12-25T14:30');
      await settle();
      expect([reasonOf(input), screen.queryByText(reason), input.ariaInvalid]).toEqual([undefined, null, null]);
    });
  }

  it('has no message where the app shows its own', async () => {
    const { input } = await renderField(DAY, null, 'hideErrorMessage');
    await retype('soon');
    await leave();
    expect([reasonOf(input), input.ariaInvalid]).toEqual([undefined, 'true']);
  });
});

describe('a range', () => {
  const twoFields = (outer: string, start: string, end: string) => `<igx-date-range-picker ${outer}>
    <igx-date-range-start><label igxLabel>From</label><input igxInput igxDateTimeEditor ${start} /></igx-date-range-start>
    <igx-date-range-end><label igxLabel>To</label><input igxInput igxDateTimeEditor ${end} /></igx-date-range-end>
  </igx-date-range-picker>`;

  for (const [name, template] of Object.entries({
    'one field': '<igx-date-range-picker aria-label="Stay" name="stay" ngModel />',
    'two fields and one control': twoFields('name="stay" ngModel', '', ''),
    'two fields and two controls': twoFields('', 'name="start" ngModel', 'name="end" ngModel'),
    'two fields and no control': twoFields('', '', ''),
  })) {
    it(`with ${name} flags a missing or reversed end`, async () => {
      const { element } = await render(`<form>${template}</form>`, IMPORTS);
      const [start, end] = inputs();
      const hasControls = template.includes('ngModel');
      const state = () => [reasonOf(end), end.ariaInvalid, element.querySelector('form')!.matches('.ng-invalid')];
      start.focus();
      await retype('3/9/27');
      end.focus();
      await settle();
      expect(reasonOf(end)).toBeUndefined();
      await leave();
      expect(state()).toEqual(['Enter both a start and an end.', 'true', hasControls]);
      end.focus();
      await retype('3/1/27');
      await leave();
      expect(state()).toEqual(['The end is before the start.', 'true', hasControls]);
      start.focus();
      await retype('2/1/27');
      await leave();
      expect([...state(), start.ariaInvalid]).toEqual([undefined, null, false, null]);
    });
  }

  it('marks two fields that are required and empty', async () => {
    const { control } = await renderField(twoFields('BINDING', '', ''), null);
    control.setValidators(Validators.required);
    control.updateValueAndValidity();
    await leave();
    expect(inputs().map((input) => input.ariaInvalid)).toEqual(['true', 'true']);
  });

  it('does not end before it starts on one day', async () => {
    const stay = { start: '2027-03-09T15:00', end: '2027-03-12T10:00' };
    const { control, get } = await renderField('<igx-date-range-picker aria-label="Stay" BINDING />', stay);
    await retype('3/12/27');
    expect(control.value).toEqual({ start: '2027-03-12T10:00', end: '2027-03-12T10:00' });
    control.setValue(stay);
    get(IgxDateRangePickerComponent).select('2027-03-20', '2027-03-20');
    expect(control.value).toEqual({ start: '2027-03-20T15:00', end: '2027-03-20T15:00' });
  });

  it('compares the times that it shows', async () => {
    const stay = { start: '2027-03-09T15:00', end: '2027-03-09T10:00' };
    const { control } = await renderField('<igx-date-range-picker inputFormat="short" BINDING />', stay);
    expect(control.errors).toEqual({ range: true });
  });
});
