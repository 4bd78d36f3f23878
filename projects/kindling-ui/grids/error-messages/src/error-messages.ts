import type { ValidationErrors } from '@angular/forms';
import { EDITING_STRINGS } from 'kindling-ui/grids/editing/strings';
import { ColumnState, Needs, stringsOf } from 'kindling-ui/grids/kernel';
import { Untyped, fill } from 'kindling-ui/internal';

type Strings = typeof EDITING_STRINGS;

/** For each of Angular's errors, its string and the field of the error that holds the limit. */
const BUILT_IN: Readonly<Record<string, readonly [keyof Strings, string?] | undefined>> = {
  required: ['igx_grid_required_validation_error'],
  min: ['igx_grid_min_validation_error', 'min'],
  max: ['igx_grid_max_validation_error', 'max'],
  minlength: ['igx_grid_min_length_validation_error', 'requiredLength'],
  maxlength: ['igx_grid_max_length_validation_error', 'requiredLength'],
  email: ['igx_grid_email_validation_error'],
  pattern: ['igx_grid_pattern_validation_error'],
};

export function messagesOf<T>(
  { host, texts }: Needs<T, 'host' | 'texts'>,
  errors: ValidationErrors | null | undefined,
  column: ColumnState<T> | undefined,
  hasTemplate = false,
): string[] {
  const strings = stringsOf(host, EDITING_STRINGS);
  // As it would be typed, so that the most for a percentage is 100% and not 1.
  const write = (limit: unknown, name: string): unknown =>
    column && (name === 'min' || name === 'max') ? texts.write(column, limit) : limit;
  const messages = Object.entries<Untyped>(errors ?? {}).flatMap(([name, error]) => {
    const [text, limit = ''] = BUILT_IN[name] ?? [];
    const own = typeof error === 'string' ? error : error?.message;
    return text ? [fill(strings[text], write(error?.[limit], name))] : typeof own === 'string' ? [own] : [];
  });
  // A template has words of its own for the app's errors.
  return messages.length > 0 || hasTemplate ? messages : [strings.igx_grid_validation_error];
}
