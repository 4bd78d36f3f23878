import {
  fill,
  isBlank,
  numberLike,
  numberText,
  parseNumberText,
  toClockTime,
  toNumber,
  toText,
} from 'kindling-ui/internal';
import { Reading } from '../columns/column-lookup';
import { ColumnState } from '../columns/column-state';
import { isNumeric, isTemporal } from '../columns/data-types';
import { GridHost } from '../host/grid-host';
import { RecordStore } from '../records/record-store';
import { completeWallTime, dateLike, inputTextOf, wallTimeOf } from './date-text';
import { GridFormats } from './grid-formats';

export type { Reading };

/** How many records are looked at for the way in which a column stores its values. */
const SAMPLE_SIZE = 1000;

/** A textarea turns every line end into LF. This puts back those that the value had. */
function withLineEndsOf(before: unknown, text: string): string {
  const ends = typeof before === 'string' ? before.match(/\r\n?|\n/g) : null;
  if (!ends || text.includes('\r')) {
    return text;
  }
  let line = 0;
  return text.replace(/\n/g, () => ends[line++] ?? ends[0]);
}

/** A date input takes a typed "26" as the year 26. Only a value that already has such a year may keep it. */
function hasNewShortYear(text: string, textBefore: string): boolean {
  return /^0\d{3}-/.test(text) && text.slice(0, 4) !== textBefore.slice(0, 4);
}

interface TextsNeeds<T> {
  readonly host: Pick<GridHost, 'strings'>;
  readonly store: Pick<RecordStore<T>, 'set'>;
  readonly formats: Pick<GridFormats<T>, 'locale' | 'valueText'>;
}

/** Turns values into the text of inputs, and that text back into values of the kind that the data has. */
export class ValueTexts<T> {
  constructor(private readonly needs: TextsNeeds<T>) {}

  inputType({ dataType }: ColumnState<T>): string {
    return isTemporal(dataType) ? dataType.replace('dateTime', 'datetime-local') : 'text';
  }

  write({ dataType, pipeArgs }: ColumnState<T>, value: unknown): string {
    if (isTemporal(dataType)) {
      return inputTextOf(wallTimeOf(value, pipeArgs?.timezone), dataType);
    }
    return isNumeric(dataType) ? numberText(value, this.needs.formats.locale()) : toText(value);
  }

  /** `before` is the value that is being replaced. */
  read(column: ColumnState<T>, text: string, before?: unknown): Reading {
    const { dataType } = column;
    if (!isNumeric(dataType) && !isTemporal(dataType)) {
      // A column without a declared type may hold numbers, which should stay numbers.
      const staysNumber = typeof before === 'number' && String(Number(text)) === text;
      return { value: staysNumber ? Number(text) : withLineEndsOf(before, text) };
    }
    if (text.trim() === '') {
      return { value: null };
    }
    if (isTemporal(dataType) && hasNewShortYear(text, this.write(column, before))) {
      return { error: this.needs.host.strings().igx_grid_short_year };
    }
    const value = isTemporal(dataType)
      ? this.dateFrom(column, completeWallTime(text, dataType, wallTimeOf(before, column.pipeArgs?.timezone)), before)
      : this.#numberFrom(column, text, before);
    return value === undefined ? this.unreadable(column) : { value };
  }

  dateFrom(column: ColumnState<T>, wall: string, before: unknown): unknown {
    const like = this.#exampleOf(column, before, toClockTime);
    return isTemporal(column.dataType) ? dateLike(wall, like, column.dataType, column.pipeArgs?.timezone) : undefined;
  }

  /** As 1 and 0, or as text, where the data has it so. */
  booleanLike(value: boolean, before: unknown): unknown {
    if (typeof before === 'string' && before !== '') {
      return String(/^[01]$/.test(before) ? Number(value) : value);
    }
    return typeof before === 'number' ? Number(value) : value;
  }

  unreadable({ dataType }: ColumnState<T>): Reading {
    const strings = this.needs.host.strings();
    const example = numberText(1234.5, this.needs.formats.locale());
    return {
      error: isTemporal(dataType)
        ? strings.igx_grid_unreadable_date
        : fill(strings.igx_grid_unreadable_number, example),
    };
  }

  #numberFrom(column: ColumnState<T>, text: string, before: unknown): unknown {
    const { formats } = this.needs;
    const unit = column.dataType === 'currency' ? /\p{L}[\p{L}\p{Sc}.]*/u.exec(formats.valueText(column, 1))?.[0] : '';
    const decimal = parseNumberText(text, formats.locale(), unit);
    return decimal === null ? undefined : numberLike(decimal, this.#exampleOf(column, before, toNumber));
  }

  /** A value that shows how the column is stored. */
  #exampleOf(column: ColumnState<T>, before: unknown, measure: (value: unknown) => number): unknown {
    const isExample = (value: unknown): boolean => !isBlank(value) && !Number.isNaN(measure(value));
    const read = column.reader();
    return isExample(before)
      ? before
      : read(
          this.needs.store
            .set()
            .records.slice(0, SAMPLE_SIZE)
            .find((record) => isExample(read(record))),
        );
  }
}
