// The words for validation errors, which cells and input groups share.
import { Untyped, fill } from 'kindling-ui/internal';

/** `{0}` is the limit. */
export const VALIDATION_STRINGS = {
  igx_grid_required_validation_error: 'This field is required',
  igx_grid_min_validation_error: 'Enter {0} or more',
  igx_grid_max_validation_error: 'Enter {0} or less',
  igx_grid_min_length_validation_error: 'Enter at least {0} characters',
  igx_grid_max_length_validation_error: 'Enter at most {0} characters',
  igx_grid_email_validation_error: 'Enter an email address',
  igx_grid_pattern_validation_error: 'This does not have the required format',
  igx_grid_validation_error: 'This value is not valid',
};

type Strings = typeof VALIDATION_STRINGS;

/** For each error of reactive and signal forms, its string and the field of the error that holds the limit. */
const BUILT_IN: Readonly<Record<string, readonly [keyof Strings, string?] | undefined>> = {
  required: ['igx_grid_required_validation_error'],
  min: ['igx_grid_min_validation_error', 'min'],
  max: ['igx_grid_max_validation_error', 'max'],
  minlength: ['igx_grid_min_length_validation_error', 'requiredLength'],
  maxlength: ['igx_grid_max_length_validation_error', 'requiredLength'],
  minLength: ['igx_grid_min_length_validation_error', 'minLength'],
  maxLength: ['igx_grid_max_length_validation_error', 'maxLength'],
  email: ['igx_grid_email_validation_error'],
  pattern: ['igx_grid_pattern_validation_error'],
};

/** An error that is text, or has a `message`, speaks for itself. One without any words is left out. */
export function errorTexts(
  errors: Readonly<Record<string, Untyped>> | null | undefined,
  strings: Strings,
  writeValue: (limit: Untyped) => unknown,
): string[] {
  return Object.entries(errors ?? {}).flatMap(([name, error]) => {
    const own = typeof error === 'string' ? error : error?.message;
    if (own && typeof own === 'string') {
      return own;
    }
    const [text, field = ''] = BUILT_IN[name] ?? [];
    const limit = error?.[field];
    return text ? fill(strings[text], field === 'min' || field === 'max' ? writeValue(limit) : limit) : [];
  });
}
