import { effect, untracked } from '@angular/core';
import { ValidationErrors } from '@angular/forms';

const namesOf = (errors: ValidationErrors | null): string => Object.keys(errors ?? {}).join();

/** A control's own validator, whose result also depends on its inputs. It has the form ask again when that changes. */
export class OwnValidation {
  revalidate: () => void = () => undefined;
  private reported = '';

  constructor(private readonly errors: () => ValidationErrors | null) {
    effect(() => this.check());
  }

  validate(): ValidationErrors | null {
    const errors = this.errors();
    this.reported = namesOf(errors);
    return errors;
  }

  /** Call it from ngDoCheck too, which comes before the templates that show the form's state. */
  check(): void {
    if (namesOf(this.errors()) !== this.reported) {
      untracked(this.revalidate);
    }
  }
}
