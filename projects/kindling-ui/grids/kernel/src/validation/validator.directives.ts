// Angular's own validators, for columns.
import { Directive, Provider, Type } from '@angular/core';
import {
  EmailValidator,
  MaxLengthValidator,
  MaxValidator,
  MinLengthValidator,
  MinValidator,
  NG_VALIDATORS,
  PatternValidator,
  RequiredValidator,
} from '@angular/forms';

function provideValidator(directive: Type<unknown>): Provider {
  return { provide: NG_VALIDATORS, useExisting: directive, multi: true };
}

/** Makes an edited cell invalid while it is empty. */
@Directive({ selector: 'igx-column[required]', providers: [provideValidator(IgxColumnRequiredValidatorDirective)] })
export class IgxColumnRequiredValidatorDirective extends RequiredValidator {}

/** Makes an edited cell invalid while its number is below `min`. */
@Directive({ selector: 'igx-column[min]', providers: [provideValidator(IgxColumnMinValidatorDirective)] })
export class IgxColumnMinValidatorDirective extends MinValidator {}

/** Makes an edited cell invalid while its number is above `max`. */
@Directive({ selector: 'igx-column[max]', providers: [provideValidator(IgxColumnMaxValidatorDirective)] })
export class IgxColumnMaxValidatorDirective extends MaxValidator {}

/** Makes an edited cell invalid while its text is no email address. */
@Directive({ selector: 'igx-column[email]', providers: [provideValidator(IgxColumnEmailValidatorDirective)] })
export class IgxColumnEmailValidatorDirective extends EmailValidator {}

/** Makes an edited cell invalid while its text is shorter than `minlength`. */
@Directive({ selector: 'igx-column[minlength]', providers: [provideValidator(IgxColumnMinLengthValidatorDirective)] })
export class IgxColumnMinLengthValidatorDirective extends MinLengthValidator {}

/** Makes an edited cell invalid while its text is longer than `maxlength`. */
@Directive({ selector: 'igx-column[maxlength]', providers: [provideValidator(IgxColumnMaxLengthValidatorDirective)] })
export class IgxColumnMaxLengthValidatorDirective extends MaxLengthValidator {}

/** Makes an edited cell invalid while its text does not match `pattern`. */
@Directive({ selector: 'igx-column[pattern]', providers: [provideValidator(IgxColumnPatternValidatorDirective)] })
export class IgxColumnPatternValidatorDirective extends PatternValidator {}
