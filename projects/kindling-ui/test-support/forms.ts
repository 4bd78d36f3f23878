import { Injector, signal, untracked } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormsModule, NgModel, ReactiveFormsModule, Validators } from '@angular/forms';
import { FormField, disabled, form, required } from '@angular/forms/signals';
import { render, screen, settle } from './index';

export interface ControlCase {
  /** The control's markup, with BINDING where the form directive goes. */
  template: string;
  imports: any[];
  role: string;
  /** For a control with several elements of that role. */
  name?: string;
  /** The input that takes focus, when the element with the role does not. */
  focusable?(): HTMLInputElement;
  /** A value that `required` refuses, and two that it accepts. */
  values: [empty: unknown, written: unknown, entered: unknown];
  /** What the control shows for the first two. */
  shown: [empty: unknown, written: unknown];
  read(control: any): unknown;
  /** A value that the control's own validator refuses. */
  incomplete?: unknown;
  /** Changes the control from the written to the entered value, as a user would. */
  enter(control: any): Promise<unknown>;
}

/** Inserts text as a keyboard does that pays no heed to `preventDefault`. */
export function typeInto(input: HTMLInputElement, data: string, inputType = 'insertText') {
  input.dispatchEvent(new InputEvent('beforeinput', { inputType, data }));
  input.setRangeText(data, input.selectionStart!, input.selectionEnd!, 'end');
  input.dispatchEvent(new InputEvent('input', { inputType, data, bubbles: true }));
}

const KINDS = {
  async ngModel({ template, imports, values }: ControlCase) {
    const { host, get } = await render(
      template.replace('BINDING', '[(ngModel)]="value" required [disabled]="off"'),
      [FormsModule, ...imports],
      { value: values[0], off: false },
    );
    const model = get(NgModel);
    return {
      write: (value) => (host.value = value),
      value: () => host.value,
      dirty: () => model.dirty,
      touched: () => model.touched,
      touch: () => model.control.markAsTouched(),
      disable: () => (host.off = true),
    };
  },
  async 'reactive forms'({ template, imports, values }: ControlCase) {
    const control = new FormControl(values[0], values[0] === false ? Validators.requiredTrue : Validators.required);
    await render(template.replace('BINDING', '[formControl]="control"'), [ReactiveFormsModule, ...imports], {
      control,
    });
    return {
      write: (value) => control.setValue(value),
      value: () => control.value,
      dirty: () => control.dirty,
      touched: () => control.touched,
      touch: () => control.markAsTouched(),
      disable: () => control.disable(),
    };
  },
  async 'signal forms'({ template, imports, values }: ControlCase) {
    const [model, off] = [signal<any>(values[0]), signal(false)];
    let field;
    const rules = (path) => (required(path), disabled(path, { when: () => off() }));
    const getField = () => (field ??= untracked(() => form(model, rules, { injector: TestBed.inject(Injector) })));
    await render(template.replace('BINDING', '[formField]="getField()"'), [FormField, ...imports], { getField });
    return {
      write: model.set,
      value: model,
      dirty: () => field().dirty(),
      touched: () => field().touched(),
      touch: () => field().markAsTouched(),
      disable: () => off.set(true),
    };
  },
};

/** What every form control must do, with each of Angular's three kinds of form. */
export function describeFormControl(name: string, control: ControlCase) {
  const element = () => screen.getByRole<HTMLInputElement>(control.role, { name: control.name });
  const focusable = control.focusable ?? element;
  for (const [kind, bind] of Object.entries(KINDS)) {
    describe(`${name} with ${kind}`, () => {
      it('shows model writes and stays pristine', async () => {
        const model = await bind(control);
        for (const index of [1, 0]) {
          model.write(control.values[index]);
          await settle();
          expect([control.read(element()), model.dirty(), model.touched()]).toEqual([
            control.shown[index],
            false,
            false,
          ]);
        }
      });

      it("takes the user's change, and is touched on blur", async () => {
        const model = await bind(control);
        model.write(control.values[1]);
        await settle();
        focusable().focus();
        await control.enter(element());
        focusable().blur();
        await settle();
        expect([model.value(), model.dirty(), model.touched()]).toEqual([control.values[2], true, true]);
      });

      if (control.incomplete) {
        it('is invalid while incomplete', async () => {
          const model = await bind(control);
          model.touch();
          for (const [value, invalid] of [
            [control.incomplete, 'true'],
            [control.values[1], 'false'],
          ]) {
            model.write(value);
            await settle();
            expect(element().ariaInvalid ?? 'false').toBe(invalid as any);
          }
        });
      }

      it('shows an error once touched, and can be disabled', async () => {
        const model = await bind(control);
        expect(element().ariaInvalid ?? 'false').toBe('false');
        model.touch();
        await settle();
        expect(element().ariaInvalid).toBe('true');
        model.disable();
        await settle();
        const isDisabled = focusable().disabled ?? focusable().ariaDisabled === 'true';
        expect([isDisabled, element().ariaInvalid ?? 'false']).toEqual([true, 'false']);
      });
    });
  }
}

/** Replaces all text of the focused masked input, one key at a time. */
export async function retype(text: string, input = document.activeElement as HTMLInputElement) {
  input.select();
  typeInto(input, '', 'deleteContentBackward');
  for (const character of text) {
    typeInto(input, character);
    await Promise.resolve();
  }
  await settle();
}
