import type { ValidationErrors } from '@angular/forms';
import { ColumnState, Needs, stringsOf } from 'kindling-ui/grids/kernel';
import { VALIDATION_STRINGS, errorTexts } from 'kindling-ui/internal/error-texts';

export function messagesOf<T>(
  { host, texts }: Needs<T, 'host' | 'texts'>,
  errors: ValidationErrors | null | undefined,
  column: ColumnState<T> | undefined,
  hasTemplate = false,
): string[] {
  const strings = stringsOf(host, VALIDATION_STRINGS);
  // As it would be typed, so that the most for a percentage is 100% and not 1.
  const messages = errorTexts(errors, strings, (limit) => (column ? texts.write(column, limit) : limit));
  // A template has words of its own for the app's errors.
  return messages.length > 0 || hasTemplate ? messages : [strings.igx_grid_validation_error];
}
