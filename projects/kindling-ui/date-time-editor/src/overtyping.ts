import { plainDateText } from 'kindling-ui/internal/reading';
import { InputFormat, PartSpan, TextRange, isOfDate, spanAt } from './input-format';
import { TextReading } from './text-reading';
import { DatePart } from './types';

/** 9 for each digit and a for AM or PM, so that "45 PM" and "30a" look alike. */
function outlineOf(text: string, { periods }: InputFormat): string {
  const isPeriod = (word: string): boolean => /^[ap]/i.test(word) || periods.some((name) => name.startsWith(word));
  return text.replace(/\d/g, '9').replace(/ ?(\p{L}[\p{L}.]*)/gu, (whole, word) => (isPeriod(word) ? 'a' : whole));
}

/**
 * A run of typing that began in a filled field. A few digits replace the part at the caret. Anything longer is a new
 * date or time and replaces the old one, so that the two never mix.
 */
export class Overtyping {
  /** What stays of the old text, around the run. */
  #before: string;
  #after: string;

  private constructor(
    private readonly format: InputFormat,
    private readonly oldText: string,
    private readonly spans: readonly PartSpan[],
    private readonly span: PartSpan,
    selection: TextRange,
  ) {
    this.#before = oldText.slice(0, selection.start);
    this.#after = oldText.slice(selection.end);
  }

  /** Null where typing should simply insert: in a text or a part that is unfinished, or over another selection. */
  static begin(text: string, selection: TextRange, format: InputFormat): Overtyping | null {
    const spans = format.spansIn(text);
    const span = spanAt(spans, selection.start);
    const isAimedAt =
      selection.start === selection.end
        ? span && (span.part.name === DatePart.AmPm || span.end - span.start === span.part.length)
        : span?.start === selection.start && span.end === selection.end;
    return span && isAimedAt ? new Overtyping(format, text, spans, span, selection) : null;
  }

  /** What the browser's edit should have given. Null once the edit is something else than this run. */
  correct(edited: string, read: (text: string) => TextReading | null): { text: string; caret: number } | null {
    const run = edited.slice(this.#before.length, edited.length - this.#after.length);
    if (edited !== this.#before + run + this.#after || !/^[\p{L}\p{N}]/u.test(plainDateText(run))) {
      return null;
    }
    const { start, end } = this.replacedBy(plainDateText(run), read);
    this.#before = this.oldText.slice(0, start);
    this.#after = this.oldText.slice(end);
    return { text: this.#before + run + this.#after, caret: start + run.length };
  }

  private replacedBy(run: string, read: (text: string) => TextReading | null): TextRange {
    const { format, oldText, span, spans } = this;
    const half = spans.filter(({ part }) => isOfDate(part) === isOfDate(span.part));
    const period = half.find(({ part }) => part.name === DatePart.AmPm);
    if (period && !/\d/.test(run)) {
      return period;
    }
    if (span !== period && /^\d+$/.test(run) && run.length <= span.part.length) {
      return span;
    }
    const isAlone = half.length === spans.length;
    if (!isAlone && read(run)?.namesTime) {
      return { start: 0, end: oldText.length };
    }
    const start = half[0] === spans[0] ? 0 : half[0].start;
    const end = half.at(-1) === spans.at(-1) ? oldText.length : half[half.length - 1].end;
    const rest = outlineOf(oldText.slice(span.start, half[half.length - 1].end), format);
    if (span === half[0] || ![rest, rest.replace(/\W/g, '')].includes(outlineOf(run, format))) {
      return { start, end };
    }
    // "45 PM" in the minutes goes on from there. "10 PM" may also be a new time, so it is left to be refused.
    return read(oldText.slice(0, start) + run + oldText.slice(end)) ? span : { start: span.start, end };
  }
}
