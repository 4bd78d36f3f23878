import { ValidationErrors } from '@angular/forms';
import { IDatePickerResourceStrings } from 'kindling-ui/core';
import { fill } from 'kindling-ui/internal';
import { now } from 'kindling-ui/internal/dates';
import { DateRules } from './date-rules';
import { TextFault } from './text-reading';

/** Says what is wrong with an editor's text or value, and how to put it right. */
export function errorMessage(
  errors: ValidationErrors,
  fault: TextFault | null,
  isEmpty: boolean,
  rules: DateRules,
  strings: Required<IDatePickerResourceStrings>,
): string {
  const format = rules.format();
  const [min, max] = [rules.min(), rules.max()];
  // The day cannot be taken for a month, so the example shows the order.
  const example = format.print(now().set({ month: 12, day: 31, hour: 14, minute: 30, second: 0, millisecond: 0 }));
  if (errors['minValue'] && min) {
    return fill(strings.igx_date_picker_too_early, format.print(min));
  }
  if (errors['maxValue'] && max) {
    return fill(strings.igx_date_picker_too_late, format.print(max));
  }
  if (errors['dateIsDisabled']) {
    return strings.igx_date_picker_disabled;
  }
  if (errors['range']) {
    return isEmpty ? strings.igx_date_range_picker_incomplete : strings.igx_date_range_picker_reversed;
  }
  return {
    unreadable: fill(strings.igx_date_picker_invalid, example),
    order: fill(strings.igx_date_picker_order, example),
    period: fill(strings.igx_date_picker_period, ...format.periods),
    skipped: strings.igx_date_picker_skipped,
  }[fault ?? 'unreadable'];
}
