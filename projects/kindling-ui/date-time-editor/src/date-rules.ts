import { computed } from '@angular/core';
import { ValidationErrors } from '@angular/forms';
import { CalendarDateTime, toCalendarDate } from '@internationalized/date';
import { DateRangeDescriptor } from 'kindling-ui/core';
import { Reporter, isBlank } from 'kindling-ui/internal';
import { dayKey, dayMatcher, injectLocale, readMoment } from 'kindling-ui/internal/dates';
import { InputFormat } from './input-format';
import { periodNames, resolvePattern } from './locale-patterns';

export interface DateSettings {
  readonly inputFormat: string | null | undefined;
  readonly locale: string | null | undefined;
  readonly minValue: unknown;
  readonly maxValue: unknown;
  readonly disabledDates?: readonly DateRangeDescriptor[] | null;
}

export const SECONDS_PER_DAY = 86_400;

export function secondOfDay({ hour, minute, second }: CalendarDateTime): number {
  return hour * 3600 + minute * 60 + second;
}

/** The format and the limits of an editor or a picker. Create it in an injection context. */
export class DateRules {
  readonly locale: () => string;
  readonly min = computed(() => this.limit('minValue'));
  readonly max = computed(() => this.limit('maxValue'));

  readonly format = computed(() => {
    const locale = this.locale();
    const create = (text: string): InputFormat => new InputFormat(resolvePattern(text, locale), periodNames(locale));
    const format = create(this.settings.inputFormat || this.defaultFormat());
    if (format.unknownToken || format.parts.length === 0) {
      this.report(
        `"${format.unknownToken ?? format.pattern}" cannot be typed.`,
        'Make the input format of yyyy, MM, dd, HH, hh, mm, ss, SSS and a. Names belong in displayFormat.',
      );
      return create(this.defaultFormat());
    }
    return format;
  });

  private readonly isDisabled = computed(() => dayMatcher(this.settings.disabledDates, this.locale()));

  constructor(
    private readonly settings: DateSettings,
    private readonly defaultFormat: () => string,
    private readonly report: Reporter,
  ) {
    this.locale = injectLocale(report, () => settings.locale);
  }

  errorsOf(value: unknown): ValidationErrors | null {
    const moment = readMoment(value);
    if (!moment) {
      return isBlank(value) ? null : { value: true };
    }
    const [min, max] = [this.min(), this.max()].map((limit) => (limit ? this.rank(limit) : NaN));
    const rank = this.rank(moment);
    // Times from 22:00 to 06:00 span midnight.
    const isInNight = !this.format().hasDate && min > max && (rank >= min || rank <= max);
    if (rank < min && !isInNight) {
      return { minValue: true };
    }
    if (rank > max && !isInNight) {
      return { maxValue: true };
    }
    return this.isDisabled()(toCalendarDate(moment)) ? { dateIsDisabled: true } : null;
  }

  /** Only what the user can edit is compared, so today is not earlier than a `minValue` of now. */
  rank(moment: CalendarDateTime): number {
    const { hasDate, hasTime } = this.format();
    return (hasDate ? dayKey(moment) * SECONDS_PER_DAY : 0) + (hasTime ? secondOfDay(moment) : 0);
  }

  private limit(name: 'minValue' | 'maxValue'): CalendarDateTime | null {
    const value = this.settings[name];
    const moment = readMoment(value);
    if (!moment && !isBlank(value)) {
      this.report(`its ${name} "${value}" is no date or time.`, 'Use a Date, or ISO text such as 2024-03-09 or 14:30.');
    }
    return moment;
  }
}
