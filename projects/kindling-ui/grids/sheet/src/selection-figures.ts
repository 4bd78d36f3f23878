import { ColumnState, isNumeric, totalsOf } from 'kindling-ui/grids/kernel';
import { isBlank, toNumber } from 'kindling-ui/internal';
import { SheetNeeds } from './sheet-needs';

/** Reading more cells than this would make selecting slow. */
const MAX_READ = 1_000_000;

/** As the status bar shows them. */
export interface SelectionFigures {
  readonly count: string;
  readonly sum?: string;
  readonly mean?: string;
}

/** Amounts keep their unit where all have the same. A column's own rounding would cut the decimals off a mean. */
function formatFor<T>({ formats }: SheetNeeds<T>, columns: readonly ColumnState<T>[]): (value: unknown) => string {
  const [first] = columns;
  const hasOneUnit = columns.every(
    ({ dataType, pipeArgs }) => dataType === first.dataType && pipeArgs?.currencyCode === first.pipeArgs?.currencyCode,
  );
  const asCount = (value: unknown): string => formats.count(value as number);
  return hasOneUnit && first.dataType !== 'number' ? formats.formatOf(first) : asCount;
}

/** The count is of the cells that are not blank. Null for a single cell, and for more than it reads. */
export function selectionFigures<T>(needs: SheetNeeds<T>): SelectionFigures | null {
  const { store, pending, formats, cellSelector } = needs;
  const selected = cellSelector.isAtMostOneCell() ? [] : cellSelector.selectedRows();
  const cellCount = selected.reduce((sum, { columns }) => sum + columns.length, 0);
  if (cellCount < 2 || cellCount > MAX_READ) {
    return null;
  }
  const { set } = store.current();
  const numbers: unknown[] = [];
  const numberColumns = new Set<ColumnState<T>>();
  let count = 0;
  for (const { record, columns } of selected.filter((row) => !pending.isDeleted(row.record))) {
    for (const column of columns) {
      const value = column.reader()(set.at(record));
      count += Number(!isBlank(value));
      if (isNumeric(column.dataType) && !Number.isNaN(toNumber(value))) {
        numbers.push(value);
        numberColumns.add(column);
      }
    }
  }
  if (numbers.length === 0) {
    return { count: formats.count(count) };
  }
  const { sum, average } = totalsOf(numbers);
  const format = formatFor(needs, [...numberColumns]);
  return { count: formats.count(count), sum: format(sum), mean: format(average) };
}
