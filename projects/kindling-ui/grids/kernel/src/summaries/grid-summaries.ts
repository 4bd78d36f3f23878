import { Signal, computed } from '@angular/core';
import { IgxSummaryResult } from 'kindling-ui/core';
import { GRID_STRINGS, Reporter, getOrCreate, messageOf, toPixels, toText } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { isNumeric } from '../columns/data-types';
import { RowKind, entryOf, kindOf, numberOf } from '../data/entries';
import { keepIndexes, mapIndexes } from '../data/row-indexes';
import { stringByName } from '../host/grid-host';
import { Needs } from '../host/needs';
import { fixFor } from '../records/refusal';
import { IgxDateSummaryOperand, IgxNumberSummaryOperand, IgxSummaryOperand, IgxTimeSummaryOperand } from './operands';

/** Angular's compiler removes this from production builds, and with it the checks. */
declare const ngDevMode: unknown;

const LINE_HEIGHT = 22;
const PADDING = 10;

/** A column that names `sum` need not also say that it holds numbers. */
function operandTypeFor<T>({ dataType, summaryNames }: ColumnState<T>): typeof IgxSummaryOperand {
  if (dataType === 'date' || dataType === 'dateTime') {
    return IgxDateSummaryOperand;
  }
  if (dataType === 'time') {
    return IgxTimeSummaryOperand;
  }
  return isNumeric(dataType) || summaryNames ? IgxNumberSummaryOperand : IgxSummaryOperand;
}

function createOperand<T>(column: ColumnState<T>): IgxSummaryOperand {
  const own = column.ownSummaries;
  const given = typeof own === 'function' || own?.operate ? own : operandTypeFor(column);
  return typeof given === 'function' ? Object.assign(new given(), { ɵtimezone: column.pipeArgs?.timezone }) : given;
}

function checkNames<T>(
  { field, summaryNames, compute }: ColumnState<T>,
  results: IgxSummaryResult[],
  report: Reporter,
): void {
  const known = [...results.map(({ key }) => key), ...(compute ? ['ratio'] : [])];
  for (const name of summaryNames?.filter((each) => !known.includes(each)) ?? []) {
    report(
      `"${name}" is no summary of the column "${field}".`,
      name === 'ratio' ? 'It needs a compute function.' : `Use one of: ${known.join(', ')}.`,
    );
  }
}

type SummariesNeeds<T> = Needs<
  T,
  'settings' | 'host' | 'store' | 'pending' | 'cols' | 'formats' | 'pipeline' | 'arranger' | 'features'
>;

/** Summaries of the grid, and of groups or tree levels. Each is worked out when it is first shown. */
export class GridSummaries<T> {
  readonly columns = computed(() => this.needs.cols.visible().filter((column) => column.hasSummary));
  readonly showsTotal = computed(
    () => this.columns().length > 0 && this.needs.settings.summaryCalculationMode !== 'childLevelsOnly',
  );
  readonly showsLevels = computed(
    () => this.columns().length > 0 && this.needs.settings.summaryCalculationMode !== 'rootLevelOnly',
  );

  /** The summary rows of groups or tree levels. */
  readonly extraRows = computed(() => {
    const { settings, arranger } = this.needs;
    return this.showsLevels() ? arranger.summaryRows(settings.summaryPosition, settings.showSummaryOnCollapse) : null;
  });

  /** Room for the column with the most results. Some operands give none for no data, so the total counts too. */
  readonly rowHeight = computed(() => {
    const lines = (column: ColumnState<T>): number =>
      this.blankResultsOf(column).length || this.resultsOf(column, entryOf(RowKind.Total)).length;
    const height =
      toPixels(this.needs.settings.summaryRowHeight) ||
      Math.max(1, ...this.columns().map(lines)) * LINE_HEIGHT + PADDING;
    // In a multi-row layout, each line of cells has its summaries.
    return height * this.needs.cols.arrangement().lines;
  });

  readonly #operands = new WeakMap<ColumnState<T>, Signal<IgxSummaryOperand>>();
  readonly #cache = computed(() => ({
    values: this.needs.store.current(),
    readers: this.needs.cols.computedReaders(),
    rows: this.needs.arranger.arranged(),
    results: new Map<IgxSummaryOperand, Map<string, IgxSummaryResult[]>>(),
  }));

  constructor(private readonly needs: SummariesNeeds<T>) {}

  /** For the entry of a summary row. */
  resultsOf(column: ColumnState<T>, entry: number): IgxSummaryResult[] {
    const { store, arranger } = this.needs;
    const number = kindOf(entry) === RowKind.Total ? -1 : numberOf(entry);
    const results = this.#chosen(column, this.#summarize(column, number), number);
    return store.remote()?.loader?.summarize?.(column.field, arranger.groupAt(number), results) ?? results;
  }

  /** What a column's operand gives for no data. */
  blankResultsOf(column: ColumnState<T>): IgxSummaryResult[] {
    return this.#chosen(column, this.#operate(column, []));
  }

  labelOf({ key, label }: IgxSummaryResult): string {
    const isBuiltIn = label === stringByName(GRID_STRINGS, 'igx_grid_summary_', key);
    return (isBuiltIn && stringByName(this.needs.host.strings(), 'igx_grid_summary_', key)) || label;
  }

  textOf(column: ColumnState<T>, result: IgxSummaryResult): string {
    const { summaryResult: value, defaultFormatting } = result;
    // A formatter of amounts need not know that there may be none.
    if (Number.isNaN(value) || (value == null && defaultFormatting)) {
      return '';
    }
    if (column.summaryFormatter) {
      return toText(column.summaryFormatter(result, this.operandOf(column)));
    }
    if (defaultFormatting || (value instanceof Date && column.dataType !== 'string')) {
      return this.needs.formats.valueText(column, value);
    }
    return typeof value === 'number' ? this.needs.formats.count(value) : toText(value);
  }

  /** The results that a column shows, in the order in which it names them. */
  #chosen(column: ColumnState<T>, all: IgxSummaryResult[], number?: number): IgxSummaryResult[] {
    const { summaryNames: names, disabledSummaries } = column;
    const offered = all.concat(this.needs.features.list((feature) => feature.summaryOf?.(column, number)));
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      checkNames(column, all, this.needs.host.report);
    }
    const named = names?.flatMap((name) => offered.filter(({ key }) => key === name)) ?? offered;
    return disabledSummaries?.length ? named.filter(({ key }) => !disabledSummaries.includes(key)) : named;
  }

  #summarize(column: ColumnState<T>, number: number): IgxSummaryResult[] {
    const known = getOrCreate(this.#cache().results, this.operandOf(column), () => new Map());
    return getOrCreate(known, `${number} ${column.field}`, () => {
      const remembered = this.needs.pipeline.pacing()?.summarize(column, number);
      return remembered ?? this.#operate(column, this.recordsOf(number), number);
    });
  }

  /** Of a group's number, or with -1 of the total. */
  recordsOf(number: number): T[] {
    const { records, length } = this.needs.store.set();
    const deleted = this.needs.pending.deleted();
    const all = this.needs.arranger.summarized(number);
    return mapIndexes(deleted ? keepIndexes(all, length, (row) => !deleted[row]) : all, length, (row) => records[row]);
  }

  /** An app's operand may fail for no data, which is not reported. */
  #operate(column: ColumnState<T>, records: T[], number = -1): IgxSummaryResult[] {
    const { host, arranger } = this.needs;
    const group = number < 0 ? undefined : arranger.groupAt(number);
    try {
      return this.operandOf(column).operate(records.map(column.reader()), records, column.field, group) ?? [];
    } catch (error) {
      if (records.length > 0) {
        host.report(`the summary of "${column.field}" failed (${messageOf(error)}).`, fixFor('operand'));
      }
      return [];
    }
  }

  operandOf(column: ColumnState<T>): IgxSummaryOperand {
    return getOrCreate(this.#operands, column, () => computed(() => createOperand(column)))();
  }
}
