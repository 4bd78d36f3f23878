// Finds the type of a column of texts. It gets one only when every value has it, so nothing is lost.
import { GridColumnDataType } from 'kindling-ui/core';
import { memo } from 'kindling-ui/internal';
import { DecimalMark, markProvenBy, orderProvenBy, readSpelledBoolean } from 'kindling-ui/internal/reading';
import { textOf } from './cells';
import { ColumnKind, FileHabits, obstacleAt } from './column-reading';
import { DATES } from './date-columns';
import { NUMBERS, amountOf } from './number-columns';
import { Table } from './table';

const SAMPLE_TEXTS = 50;
/** How many texts of each column may speak for the whole file. */
const HABIT_TEXTS = 5000;

const BOOLEANS: ColumnKind = {
  types: ['boolean'],
  fits: (text) => readSpelledBoolean(text) !== null,
  read: async (texts, { job }) => {
    const values = await job.map(texts, (text) => readSpelledBoolean(text));
    return values.includes(null)
      ? obstacleAt(texts[values.indexOf(null)], 'is not TRUE or FALSE.')
      : { dataType: 'boolean', values };
  },
};

const KINDS = [BOOLEANS, NUMBERS, DATES];

export function kindOfType(dataType: GridColumnDataType): ColumnKind | undefined {
  return KINDS.find(({ types }) => types.includes(dataType));
}

/** The kind that most of the first different texts have. */
export function likelyKindOf(texts: readonly string[], locale: string): ColumnKind | undefined {
  const sample = new Set<string>();
  for (let at = 0; at < texts.length && sample.size < SAMPLE_TEXTS; at++) {
    sample.add(texts[at]);
  }
  return KINDS.find(({ fits }) => [...sample].filter((text) => fits(text, locale)).length > sample.size / 2);
}

/** Worked out when a column first needs them. Columns of text, such as version numbers, prove nothing. */
export function habitsOf({ columns, rows }: Table, locale: string, isCommaSeparated: boolean): FileHabits {
  const textsOf = (kind: ColumnKind): string[] =>
    columns.flatMap(({ at }) => {
      const cells = rows.slice(0, HABIT_TEXTS).map(({ cells }) => cells[at]);
      const texts = [...new Set(cells.filter((cell) => cell && typeof cell === 'string').map(textOf))];
      return texts.every((text) => kind.fits(text, locale)) ? texts : [];
    });
  const mark = (): DecimalMark | undefined => {
    const proven = markProvenBy(textsOf(NUMBERS).map((text) => amountOf(text, locale)));
    return proven === 'both' ? undefined : proven;
  };
  return { mark: memo(mark), order: memo(() => orderProvenBy(textsOf(DATES))), isCommaSeparated };
}
