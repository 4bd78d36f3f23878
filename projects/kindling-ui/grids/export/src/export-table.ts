import { GridColumnDataType, TransactionType } from 'kindling-ui/core';
import {
  ColumnState,
  GridParts,
  Group,
  GroupLevel,
  dateFormat,
  inferFields,
  listIndexes,
  numberFormat,
} from 'kindling-ui/grids/kernel';
import { KeyedMap, Untyped, getOrCreate, merge, toText } from 'kindling-ui/internal';
import type { IgxBaseExporter, IgxExporterOptionsBase } from 'kindling-ui/core';
import { groupsOf, keepsGroupsTogether } from 'kindling-ui/grids/grouping';

export type ExportHooks = Pick<IgxBaseExporter, 'columnExporting' | 'rowExporting'>;

export interface ExportJob {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  progress(share: number): void;
}

export interface ExportColumn {
  readonly header: string;
  readonly dataType: GridColumnDataType;
  readonly locale: string;
  readonly timezone?: string;
  /** In pixels. */
  readonly width?: number;
  readonly hasFormatter?: boolean;
  /** Nobody declared the `dataType`, so each value keeps the type that it has. */
  readonly isTypeInferred?: boolean;
  read(record: Untyped): unknown;
  /** How the grid shows a value, without the formatter. */
  format(value: unknown): string;
}

/** A record, the headers of a child grid, or the title of a group. */
export interface ExportRow {
  readonly level: number;
  /** How many cells stay empty before its first. */
  readonly indent: number;
  readonly columns: readonly ExportColumn[];
  readonly record?: unknown;
  readonly title?: string;
  /** How far the export has come, from 0 to 1. */
  readonly share: number;
}

export interface ExportTable {
  readonly columns: readonly ExportColumn[];
  readonly rows: Iterable<ExportRow>;
  /** The deepest `level` that a row may have. */
  readonly outlineLevels: number;
}

type Titles = ReadonlyMap<number, readonly Omit<ExportRow, 'share'>[]>;

/** Fetching from a server counts for this much of the progress. */
const FETCH_SHARE = 0.8;

/** Asks the app's handlers about columns and records. */
class Hooks {
  #rowIndex = 0;

  constructor(private readonly hooks: ExportHooks) {}

  columns(
    all: readonly (readonly [field: string, column: ExportColumn, unformatted?: ExportColumn['read']])[],
  ): ExportColumn[] {
    return all.flatMap(([field, column, read = column.read], columnIndex) => {
      const args = {
        header: column.header,
        field,
        columnIndex,
        skipFormatter: false,
        cancel: false,
        owner: this.hooks,
      };
      this.hooks.columnExporting.emit(args);
      return args.cancel
        ? []
        : [{ ...column, header: args.header, ...(args.skipFormatter && { read, hasFormatter: false }) }];
    });
  }

  /** Undefined for a record that is left out. */
  record(record: unknown): unknown {
    if (record == null || !this.hooks.rowExporting.observed) {
      return record ?? {};
    }
    const args = { rowData: merge(record, {}), rowIndex: this.#rowIndex++, cancel: false, owner: this.hooks };
    this.hooks.rowExporting.emit(args);
    return args.cancel ? undefined : args.rowData;
  }
}

export function tableOfRecords(data: readonly Untyped[], locale: string, given: ExportHooks): ExportTable {
  const hooks = new Hooks(given);
  const records = data.map((item) =>
    typeof item === 'object' && !(item instanceof Date) ? item : { 'Column 1': item },
  );
  const columns = hooks.columns(
    [...inferFields(records, Infinity)].map(([field, type]) => {
      const dataType = type === 'date' ? 'dateTime' : (type ?? 'string');
      const format =
        dataType === 'dateTime'
          ? dateFormat(dataType, locale, {})
          : numberFormat('decimal', locale, { digitsInfo: '1.0-10' });
      return [
        field,
        { header: field, dataType, isTypeInferred: true, locale, format, read: (record) => record[field] },
      ];
    }),
  );
  return { columns, rows: flatRows(records, columns, hooks), outlineLevels: 0 };
}

function* flatRows(
  records: readonly unknown[],
  columns: readonly ExportColumn[],
  hooks: Hooks,
  { done = 0, titles, level = 0 }: { done?: number; titles?: Titles; level?: number } = {},
): Iterable<ExportRow> {
  for (let at = 0; at < records.length; at++) {
    const share = done + ((1 - done) * at) / records.length;
    const record = hooks.record(records[at]);
    if (titles?.has(at)) {
      yield* titlesAt(titles, at, share);
    }
    if (record) {
      yield { level, indent: 0, columns, record, share };
    }
  }
}

function titlesAt(titles: Titles, place: number, share: number): ExportRow[] {
  return (titles.get(place) ?? []).map((title) => ({ ...title, share }));
}

/** A lookup column that was never in view may not have its choices yet, and would export keys. */
async function loadLabels(
  parts: Pick<GridParts<Untyped>, 'cols' | 'headerGrouper'>,
  records: readonly unknown[],
): Promise<void> {
  const columns = parts.cols.leaves().filter((column) => column.isShown() || parts.headerGrouper()?.hides(column));
  await Promise.all(columns.map(({ lookup }) => lookup?.load(records)));
}

type TableNeeds = GridReaderNeeds & Pick<GridParts<Untyped>, 'headerGrouper'>;

export async function tableOfGrid(
  parts: TableNeeds,
  options: IgxExporterOptionsBase,
  hooks: ExportHooks,
  job: ExportJob,
): Promise<ExportTable> {
  const reader = new GridReader(options, new Hooks(hooks));
  const columns = reader.columnsOf(parts);
  const fetching = parts.store
    .remote()
    ?.loader?.loadAll(job.signal, (share) => job.progress(share * FETCH_SHARE), options);
  // A tree takes what it has fetched into its rows.
  const fetched = fetching && (await fetching);
  if (!fetched || parts.store.shape.isTree) {
    // Awaited only where it is needed, so that the rows are otherwise chosen at once.
    if (parts.cols.leaves().some(({ lookup }) => lookup)) {
      await loadLabels(parts, parts.store.set().records);
    }
    return {
      columns,
      rows: reader.rowsOf(parts, 0),
      outlineLevels: parts.childGrids?.depth() ?? parts.arranger.depth(),
    };
  }
  const changes = new KeyedMap(
    parts.pending.transactions.getAggregatedChanges(false).map((change) => [change.id, change]),
  );
  const kept = fetched.filter((record) => changes.get(parts.store.keyOf()(record))?.type !== TransactionType.DELETE);
  const records = kept.map((record) => {
    const change = changes.get(parts.store.keyOf()(record));
    return change ? merge(record, change.newValue) : record;
  });
  const added = [...changes.values()]
    .filter(({ type }) => type === TransactionType.ADD)
    .map(({ newValue }) => newValue);
  await loadLabels(parts, records.concat(added));
  const levels = reader.groupLevelsOf(parts);
  const titles = groupTitles(
    parts,
    groupsOf({ current: { records }, ordered: kept, levels, order: listIndexes(null, kept.length) }),
    columns,
  );
  const rows = flatRows(records.concat(added), columns, reader.hooks, {
    done: FETCH_SHARE,
    titles,
    level: levels.length,
  });
  return { columns, rows, outlineLevels: levels.length };
}

/** By place, the titles of the groups that start there. Their `share` is left to the caller. */
function groupTitles(
  { cols, formats }: Pick<GridParts<Untyped>, 'cols' | 'formats'>,
  groups: readonly Group<unknown>[],
  columns: readonly ExportColumn[],
  deleted?: Uint8Array | null,
): Titles {
  const titles = new Map<number, Omit<ExportRow, 'share'>[]>();
  const add = (group: Group<unknown>): void => {
    const count = deleted ? group.rows.filter((index) => !deleted[index]).length : group.count;
    const column = cols.byField(group.expression.fieldName);
    const label = column ? formats.label(column, group.first) : toText(group.value);
    const title = `${column?.title() ?? group.expression.fieldName}: ${label} (${count})`;
    if (count > 0) {
      getOrCreate(titles, group.start, () => []).push({ level: group.level, indent: 0, columns, title });
      group.groups.forEach(add);
    }
  };
  groups.forEach(add);
  return titles;
}

type GridReaderNeeds = Pick<
  GridParts<Untyped>,
  | 'childGrids'
  | 'store'
  | 'pending'
  | 'cols'
  | 'formats'
  | 'grouper'
  | 'sorter'
  | 'filterer'
  | 'pipeline'
  | 'arranger'
  | 'viewport'
>;

/** Reads a grid as it stands: all pages, with pending edits, and with everything expanded. */
class GridReader {
  readonly #columns = new Map<object, { key: string; columns: ExportColumn[] }>();

  constructor(
    private readonly options: IgxExporterOptionsBase,
    readonly hooks: Hooks,
  ) {}

  /** Worked out again only for a grid whose columns differ, as generated ones of a child grid may. */
  columnsOf(parts: GridReaderNeeds): ExportColumn[] {
    const { cols, formats, grouper, viewport } = parts;
    const isExported = (column: ColumnState<Untyped>): boolean =>
      this.options.ignoreColumnsVisibility || !!grouper?.hides(column);
    const chosen = [
      ...cols.visible(),
      ...cols.leaves().filter((column) => !column.isShown() && isExported(column)),
    ].filter(({ field }) => field);
    const key = JSON.stringify(chosen.map(({ field, dataType }) => [field, dataType]));
    const known = getOrCreate(this.#columns, parts, () => ({ key: '', columns: [] }));
    if (known.key !== key) {
      known.key = key;
      known.columns = this.hooks.columns(
        chosen.map((column) => {
          const { formatter, dataType, pipeArgs } = column;
          const slot = cols.arrangement().cells[column.visibleIndex];
          const read = column.reader();
          const described: ExportColumn = {
            header: column.title(),
            dataType,
            locale: formats.locale(),
            timezone: pipeArgs?.timezone,
            width: slot && viewport.geometry().widthOf(slot),
            hasFormatter: !!formatter,
            read: formatter ? (record) => formatter(read(record), record) : read,
            format: formats.formatOf(column),
          };
          return [column.field, described, read];
        }),
      );
    }
    return known.columns;
  }

  groupLevelsOf({ grouper }: GridReaderNeeds): readonly GroupLevel[] {
    return this.options.ignoreGrouping || this.options.ignoreSorting ? [] : (grouper?.levels() ?? []);
  }

  /** The rows are chosen now, so sorting or editing while a long export runs neither repeats nor skips one. */
  rowsOf(parts: GridReaderNeeds, depth: number): Iterable<ExportRow> {
    const { store, pending, pipeline, childGrids } = parts;
    const areAdjacent = keepsGroupsTogether(pipeline.current());
    const set = store.current().set;
    const records = set.records.slice();
    const deleted = pending.deleted();
    const order = listIndexes(this.#orderOf(parts), set.length);
    const columns = this.columnsOf(parts);
    const levels = store.shape.isTree ? Uint32Array.from(order, (index) => set.levelOf(index)) : null;
    const groupLevels = this.groupLevelsOf(parts);
    const groups = groupsOf({
      current: { records },
      ordered: store.toOrder().set.records,
      levels: groupLevels,
      order,
      areAdjacent,
    });
    const titles = groupTitles(parts, groups, columns, deleted);

    const readChildren = (index: number, share: number): Iterable<ExportRow> =>
      this.#childRows(parts, store.indexOf(set.keys.keyAt(index), index), depth + 1, share);
    const { hooks } = this;
    const hasChildren = !!childGrids;
    return (function* (): Iterable<ExportRow> {
      for (let place = 0; place < order.length; place++) {
        const index = order[place];
        const share = place / order.length;
        if (titles.has(place)) {
          yield* titlesAt(titles, place, share);
        }
        const record = deleted?.[index] ? undefined : hooks.record(records[index]);
        if (record) {
          yield { level: depth + groupLevels.length + (levels?.[place] ?? 0), indent: depth, columns, record, share };
          if (hasChildren) {
            yield* readChildren(index, share);
          }
        }
      }
    })();
  }

  *#childRows(parts: GridReaderNeeds, index: number, depth: number, share: number): Iterable<ExportRow> {
    for (const child of parts.childGrids?.under(index) ?? []) {
      let header: ExportRow | null = { level: depth, indent: depth, columns: this.columnsOf(child), share };
      for (const row of this.rowsOf(child, depth)) {
        yield* header ? [header] : [];
        header = null;
        yield { ...row, share };
      }
    }
  }

  #orderOf(parts: GridReaderNeeds): Uint32Array | null {
    const { ignoreFiltering, ignoreSorting } = this.options;
    if ((!ignoreFiltering && !ignoreSorting) || parts.store.remote()) {
      return parts.arranger.matching();
    }
    const rules = {
      test: ignoreFiltering ? null : parts.filterer.test(),
      keys: ignoreSorting ? [] : parts.sorter.keys(),
      locale: parts.formats.locale(),
    };
    return parts.arranger.matchingBy(rules);
  }
}
