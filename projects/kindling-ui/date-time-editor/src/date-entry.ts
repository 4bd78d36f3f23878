import { formatDate } from '@angular/common';
import { signal, untracked } from '@angular/core';
import { CalendarDateTime } from '@internationalized/date';
import { DateValueType } from 'kindling-ui/core';
import { Reporter, isBlank, messageOf } from 'kindling-ui/internal';
import { MomentFields, isoFields, now, readMoment, toLocalDate, writeMoment } from 'kindling-ui/internal/dates';
import { DateRules } from './date-rules';
import { DateTextBox } from './date-text-box';
import { partDisplayedAt } from './displayed-parts';
import { FormatPart, InputFormat, PartSpan, spanAt } from './input-format';
import { ReadingContext, TextFault, existingMoment, fieldsIn, readText } from './text-reading';
import { DatePart } from './types';

export interface EntryHooks {
  displayFormat(): string | null | undefined;
  valueType(): DateValueType;
  adjust(moment: CalendarDateTime): CalendarDateTime;
  /** The user has changed the value. */
  changed(value: unknown): void;
}

/** Keeps the text of an editor and its value in step. The value is what the text says, or else null. */
export class DateEntry {
  readonly value = signal<unknown>(null, { equal: () => false });
  readonly moment = signal<CalendarDateTime | null>(null);
  readonly fault = signal<TextFault | null>(null);
  readonly box: DateTextBox;
  /** The last value that was not empty. New values take its form. */
  private sample: unknown;
  /** It supplies the parts that the format does not show. What the text passes through while it is typed is never it. */
  private base: CalendarDateTime | null = null;
  private wasAfternoon = false;
  /** What the value says. Unlike `moment`, that has no day when the value is a bare time. */
  private momentOfValue: CalendarDateTime | null = null;
  private printedFormat: InputFormat | undefined;

  constructor(
    input: HTMLInputElement,
    private readonly rules: DateRules,
    private readonly report: Reporter,
    private readonly hooks: EntryHooks,
  ) {
    this.box = new DateTextBox(input, {
      format: rules.format,
      read: (text) => {
        const reading = readText(text, { ...this.context(), wasAfternoon: false });
        return typeof reading === 'string' ? null : reading;
      },
      displayText: () => (this.fault() ? undefined : this.display(this.moment())),
      partDisplayedAt: (offset) => partDisplayedAt(offset, this.moment() ?? now(), (each) => this.display(each) ?? ''),
      edited: () => this.takeText(),
      settled: () => this.settle(),
    });
  }

  adoptForm(sample: unknown): void {
    this.sample ??= sample;
  }

  /** Writes the value anew when a format or the locale has changed. */
  followSettings(): void {
    const format = this.rules.format();
    if (format !== this.printedFormat) {
      this.printedFormat = format;
      const value = untracked(this.value);
      if (!isBlank(value)) {
        this.box.reset(this.textOf(value));
      }
    }
    this.box.render();
  }

  /** Shows a value that the app gave, or with `isChosen` one that the user chose and may undo. */
  show(value: unknown, isChosen = false): void {
    const moment = readMoment(value);
    // The user's own value comes back through bindings, and the text that is being typed must stay as it is.
    const isEcho = !isChosen && !!moment && this.momentOfValue?.compare(moment) === 0;
    const keepsForm = isEcho ? value === this.value() : isBlank(value) && value !== '';
    this.sample = keepsForm ? this.sample : value;
    this.momentOfValue = moment;
    this.value.set(value);
    if (!isEcho) {
      this.moment.set(moment);
      this.fault.set(null);
      this.rest(moment);
      this.printedFormat = this.rules.format();
      this.box[isChosen ? 'replace' : 'reset'](this.textOf(value));
    }
  }

  enterParts(parts: Parameters<CalendarDateTime['set']>[0]): void {
    this.enter((this.moment() ?? this.context().base).set(parts));
  }

  enterShownParts(moment: CalendarDateTime): void {
    this.enterParts(Object.fromEntries(this.rules.format().parts.map(({ field }) => [field, moment[field]])));
  }

  /** The named part, else the one at the caret, else the day. */
  partToSpin(name?: DatePart): FormatPart | undefined {
    const { box } = this;
    const format = this.rules.format();
    const atCaret = box.isFocused() ? spanAt(format.spansIn(box.text), box.selection.start)?.part : undefined;
    return name ? format.part(name) : (atCaret ?? format.part(DatePart.Date) ?? format.parts[0]);
  }

  /** An empty input is set to now. Text whose parts cannot be told stays as it is. */
  spin(part: FormatPart, delta: number, loops: boolean): void {
    const { box } = this;
    const format = this.rules.format();
    const spanOfPart = (): PartSpan | undefined => format.spansIn(box.text).find((span) => span.part === part);
    const [selection, before] = [box.selection, spanOfPart()];
    const fields = this.moment() ?? fieldsIn(box.text, this.context());
    if (fields) {
      this.enter(format.spin(fields, part, delta, loops));
    } else if (box.text.trim() === '') {
      this.enterShownParts(now());
    }
    // The part moves when those before it get their leading zeros.
    const after = spanOfPart();
    if (after) {
      box.select(after.start === before?.start && after.end === before.end ? selection : after);
    }
  }

  private context(): ReadingContext {
    const { rules, wasAfternoon } = this;
    const base = this.base ?? now().set({ hour: 0, minute: 0, second: 0, millisecond: 0 });
    return { format: rules.format(), locale: rules.locale(), base, wasAfternoon };
  }

  private rest(moment: CalendarDateTime | null): void {
    this.base = moment;
    this.wasAfternoon = !!moment && moment.hour >= 12;
  }

  /** An impossible date that the app gave is shown too, so that the user can see what is wrong. */
  private textOf(value: unknown): string {
    const fields = readMoment(value) ?? (typeof value === 'string' ? isoFields(value) : null);
    return fields ? this.rules.format().print(fields) : typeof value === 'string' ? value : '';
  }

  private display(moment: CalendarDateTime | null): string | undefined {
    const format = this.hooks.displayFormat();
    if (!moment || !format) {
      return undefined;
    }
    try {
      return formatDate(toLocalDate(moment), format.replace(/\btt\b/, 'a'), this.rules.locale());
    } catch (error) {
      this.report(`displayFormat cannot be used: ${messageOf(error)}`, 'Call registerLocaleData for its locale.');
      return undefined;
    }
  }

  private enter(fields: MomentFields): void {
    const given = existingMoment(fields);
    const moment = given && this.hooks.adjust(given);
    if (moment) {
      this.rest(moment);
    }
    this.box.replace(this.rules.format().print(moment ?? fields));
    this.take(moment, 'unreadable');
  }

  private takeText(): void {
    const reading = this.box.text.trim() ? readText(this.box.text, this.context()) : null;
    if (typeof reading === 'string') {
      this.take(null, reading);
    } else {
      this.take(reading && this.hooks.adjust(reading.moment), null);
    }
  }

  private take(moment: CalendarDateTime | null, fault: TextFault | null): void {
    const sample = this.sample ?? (this.hooks.valueType() === 'iso' ? '' : null);
    const value = moment && writeMoment(moment, sample, this.rules.format());
    this.momentOfValue = readMoment(value);
    this.moment.set(moment);
    this.value.set(value);
    this.fault.set(moment ? (value === null ? 'skipped' : null) : fault);
    this.box.render();
    this.hooks.changed(value);
  }

  /** Writes the value in the input format, so that the user sees how the text was understood. */
  private settle(): void {
    const moment = this.moment();
    const format = this.rules.format();
    if (moment) {
      this.rest(moment);
      this.box.rewrite(format.print(moment));
    } else if (this.box.text.trim() === '') {
      // A time field cannot empty the day that it does not show.
      this.base = format.hasDate ? null : this.base;
      this.wasAfternoon = false;
      this.box.rewrite('');
    }
  }
}
