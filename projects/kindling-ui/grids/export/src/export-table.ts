import { GridColumnDataType, IgxBaseExporter, IgxExporterOptionsBase, TransactionType } from 'kindling-ui/core';
import { groupsOf, keepsGroupsTogether } from 'kindling-ui/grids/grouping';
import {
  GridParts,
  Group,
  GroupLevel,
  dateFormat,
  inferFields,
  listIndexes,
  numberFormat,
} from 'kindling-ui/grids/kernel';
import { KeyedMap, Untyped, getOrCreate, merge } from 'kindling-ui/internal';

export interface ExportJob {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  progress(share: number): void;
}

export interface ExportColumn {
  readonly field: string;
  readonly header: string;
  readonly dataType: GridColumnDataType;
  readonly locale: string;
  readonly timezone?: string;
  /** In pixels. */
  readonly width?: number;
  /** It gets what `read` gives. */
  readonly formatter?: ((value: Untyped, record: Untyped) => unknown) | null;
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

type ExportHooks = Pick<IgxBaseExporter, 'columnExporting' | 'rowExporting'>;

type TableNeeds = Pick<
  GridParts<Untyped>,
  | 'childGrids'
  | 'store'
  | 'pending'
  | 'cols'
  | 'formats'
  | 'grouper'
  | 'headerGrouper'
  | 'sorter'
  | 'filterer'
  | 'pipeline'
  | 'arranger'
  | 'viewport'
>;

/** The records of one grid or array, as they are to be written. */
interface Listing {
  readonly records: readonly unknown[];
  readonly columns: readonly ExportColumn[];
  /** Without one, all records as they stand. */
  readonly order?: Uint32Array;
  readonly deleted?: Uint8Array | null;
  /** By place, the titles of the groups that start there. */
  readonly titles?: ReadonlyMap<number, readonly { level: number; title: string }[]>;
  readonly indent?: number;
  /** The share of the export that was done before. */
  readonly done?: number;
  levelAt?(place: number): number;
  rowsUnder?(index: number, share: number): Iterable<ExportRow>;
}

/** Fetching from a server counts for this much of the progress. */
const FETCH_SHARE = 0.8;

/** Asks the app's handlers about columns and records, and leaves out those that they cancel. */
class Hooks {
  #rowIndex = 0;

  constructor(private readonly owner: ExportHooks) {}

  columns(all: readonly ExportColumn[]): ExportColumn[] {
    const { owner } = this;
    return all.flatMap((column, columnIndex) => {
      const { header, field, formatter } = column;
      const args = { header, field, columnIndex, skipFormatter: false, cancel: false, owner };
      owner.columnExporting.emit(args);
      return args.cancel ? [] : [{ ...column, header: args.header, formatter: args.skipFormatter ? null : formatter }];
    });
  }

  *rows(listing: Listing): Iterable<ExportRow> {
    const { records, columns, order, deleted, titles, indent = 0, done = 0, levelAt, rowsUnder } = listing;
    const { length } = order ?? records;
    for (let place = 0; place < length; place++) {
      const index = order ? order[place] : place;
      const share = done + ((1 - done) * place) / length;
      if (titles?.has(place)) {
        yield* titles.get(place)!.map((title) => ({ ...title, indent: 0, columns, share }));
      }
      const record = deleted?.[index] ? undefined : this.#record(records[index]);
      if (record) {
        yield { level: levelAt?.(place) ?? 0, indent, columns, record, share };
        if (rowsUnder) {
          yield* rowsUnder(index, share);
        }
      }
    }
  }

  #record(record: unknown): unknown {
    const { owner } = this;
    if (record == null || !owner.rowExporting.observed) {
      return record ?? {};
    }
    const args = { rowData: merge(record, {}), rowIndex: this.#rowIndex++, cancel: false, owner };
    owner.rowExporting.emit(args);
    return args.cancel ? undefined : args.rowData;
  }
}

export function tableOfRecords(data: readonly Untyped[], locale: string, exporter: ExportHooks): ExportTable {
  const hooks = new Hooks(exporter);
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
      return { field, header: field, dataType, isTypeInferred: true, locale, format, read: (record) => record[field] };
    }),
  );
  return { columns, rows: hooks.rows({ records, columns }), outlineLevels: 0 };
}

/** A lookup column that was never in view may not have its choices yet, and would export keys. */
async function loadLabels({ cols, headerGrouper }: TableNeeds, records: readonly unknown[]): Promise<void> {
  const columns = cols.leaves().filter((column) => column.isShown() || headerGrouper()?.hides(column));
  await Promise.all(columns.map(({ lookup }) => lookup?.load(records)));
}

export async function tableOfGrid(
  parts: TableNeeds,
  options: IgxExporterOptionsBase,
  exporter: ExportHooks,
  job: ExportJob,
): Promise<ExportTable> {
  const { store, cols, pending, childGrids, arranger } = parts;
  const hooks = new Hooks(exporter);
  const reader = new GridReader(options, hooks);
  const columns = reader.columnsOf(parts);
  const fetching = store.remote()?.loader?.loadAll(job.signal, (share) => job.progress(share * FETCH_SHARE), options);
  // A tree takes what it has fetched into its rows.
  const fetched = fetching && (await fetching);
  if (!fetched || store.shape.isTree) {
    // Awaited only where it is needed, so that the rows are otherwise chosen at once.
    if (cols.leaves().some(({ lookup }) => lookup)) {
      await loadLabels(parts, store.set().records);
    }
    return { columns, rows: reader.rowsOf(parts, 0), outlineLevels: childGrids?.depth() ?? arranger.depth() };
  }
  const keyOf = store.keyOf();
  const changes = new KeyedMap(pending.transactions.getAggregatedChanges(false).map((change) => [change.id, change]));
  const kept = fetched.filter((record) => changes.get(keyOf(record))?.type !== TransactionType.DELETE);
  const edited = kept.map((record) => {
    const change = changes.get(keyOf(record));
    return change ? merge(record, change.newValue) : record;
  });
  const added = [...changes.values()].filter(({ type }) => type === TransactionType.ADD);
  const records = edited.concat(added.map(({ newValue }) => newValue));
  await loadLabels(parts, records);
  const levels = reader.groupLevelsOf(parts);
  const groups = groupsOf({ current: { records }, ordered: kept, levels, order: listIndexes(null, kept.length) });
  const titles = groupTitles(parts, groups);
  const rows = hooks.rows({ records, columns, titles, done: FETCH_SHARE, levelAt: () => levels.length });
  return { columns, rows, outlineLevels: levels.length };
}

function groupTitles(parts: TableNeeds, groups: Group<unknown>[], deleted?: Uint8Array | null): Listing['titles'] {
  const titles = new Map<number, { level: number; title: string }[]>();
  const add = (group: Group<unknown>): void => {
    const count = deleted ? group.rows.filter((index) => !deleted[index]).length : group.count;
    if (count > 0) {
      const title = `${parts.grouper?.namesOf(group).join(': ')} (${count})`;
      getOrCreate(titles, group.start, () => []).push({ level: group.level, title });
      group.groups.forEach(add);
    }
  };
  groups.forEach(add);
  return titles;
}

/** Reads a grid as it stands: all pages, with pending edits, and with everything expanded. */
class GridReader {
  readonly #columns = new Map<object, { key: string; columns: ExportColumn[] }>();

  constructor(
    private readonly options: IgxExporterOptionsBase,
    private readonly hooks: Hooks,
  ) {}

  /** Worked out again only for a grid whose columns differ, as generated ones of a child grid may. */
  columnsOf(parts: TableNeeds): ExportColumn[] {
    const { cols, formats, grouper, viewport } = parts;
    const hidden = cols.leaves().filter((column) => !column.isShown());
    const added = hidden.filter((column) => this.options.ignoreColumnsVisibility || grouper?.hides(column));
    const chosen = [...cols.visible(), ...added].filter(({ field }) => field);
    const key = JSON.stringify(chosen.map(({ field, dataType }) => [field, dataType]));
    const known = getOrCreate(this.#columns, parts, () => ({ key: '', columns: [] }));
    if (known.key !== key) {
      known.key = key;
      known.columns = this.hooks.columns(
        chosen.map((column) => {
          const slot = cols.arrangement().cells[column.visibleIndex];
          return {
            field: column.field,
            header: column.title(),
            dataType: column.dataType,
            locale: formats.locale(),
            timezone: column.pipeArgs?.timezone,
            width: slot && viewport.geometry().widthOf(slot),
            formatter: column.formatter,
            read: column.reader(),
            format: formats.formatOf(column),
          };
        }),
      );
    }
    return known.columns;
  }

  groupLevelsOf({ grouper }: TableNeeds): readonly GroupLevel[] {
    return this.options.ignoreGrouping || this.options.ignoreSorting ? [] : (grouper?.levels() ?? []);
  }

  /** The rows are chosen now, so sorting or editing while a long export runs neither repeats nor skips one. */
  rowsOf(parts: TableNeeds, depth: number): Iterable<ExportRow> {
    const { store, pending, pipeline, childGrids } = parts;
    const areAdjacent = keepsGroupsTogether(pipeline.current());
    const set = store.current().set;
    const records = set.records.slice();
    const deleted = pending.deleted();
    const order = listIndexes(this.#orderOf(parts), set.length);
    const treeLevels = store.shape.isTree ? Uint32Array.from(order, (index) => set.levelOf(index)) : null;
    const levels = this.groupLevelsOf(parts);
    const groups = groupsOf({ current: { records }, ordered: store.toOrder().set.records, levels, order, areAdjacent });
    const childRows = (index: number, share: number): Iterable<ExportRow> =>
      this.#childRows(parts, store.indexOf(set.keys.keyAt(index), index), depth + 1, share);
    return this.hooks.rows({
      records,
      order,
      deleted,
      columns: this.columnsOf(parts),
      titles: groupTitles(parts, groups, deleted),
      indent: depth,
      levelAt: (place) => depth + levels.length + (treeLevels?.[place] ?? 0),
      rowsUnder: childGrids && childRows,
    });
  }

  *#childRows(parts: TableNeeds, index: number, depth: number, share: number): Iterable<ExportRow> {
    for (const child of parts.childGrids?.under(index) ?? []) {
      let header: ExportRow | null = { level: depth, indent: depth, columns: this.columnsOf(child), share };
      for (const row of this.rowsOf(child, depth)) {
        yield* header ? [header] : [];
        header = null;
        yield { ...row, share };
      }
    }
  }

  #orderOf({ store, arranger, filterer, sorter, formats }: TableNeeds): Uint32Array | null {
    const { ignoreFiltering, ignoreSorting } = this.options;
    if ((!ignoreFiltering && !ignoreSorting) || store.remote()) {
      return arranger.matching();
    }
    const test = ignoreFiltering ? null : filterer.test();
    return arranger.matchingBy({ test, keys: ignoreSorting ? [] : sorter.keys(), locale: formats.locale() });
  }
}
