import { computed, QueryList, signal, Signal } from '@angular/core';
import { GridColumnDataType } from 'kindling-ui/core';
import { FieldReader, Untyped, fieldReader, getOrCreate, sameItems } from 'kindling-ui/internal';
import { ColumnHandle, Needs } from '../host/needs';
import { Arrangement } from './arrangement';
import { checkDefinitions } from './check-definitions';
import { movableList } from './column-order';
import { ColumnState, Definition } from './column-state';
import { inferFields } from './data-types';
import { checkLayouts } from './layout-areas';

/** Angular's compiler removes this from production builds, and with it the checks. */
declare const ngDevMode: unknown;

function withDescendants<T>(column: ColumnState<T>): ColumnState<T>[] {
  return column.columnGroup ? [column, ...column.members().flatMap(withDescendants)] : [column];
}

/** Where a grid's columns come from. */
export interface ColumnContent<T> {
  /** Its `igx-column` elements, which are their own columns. */
  columns(): readonly ColumnState<T>[];
  /** Its `columnDefs` and, in a child grid, those of the island's elements. */
  definitions(): readonly Definition<T>[];
  /** Makes the columns for some definitions, and keeps them up to date. */
  define(list: () => readonly Definition<T>[]): Signal<readonly ColumnState<T>[]>;
}

interface ColumnsNeeds<T> extends Needs<T, 'settings' | 'outputs' | 'host' | 'content' | 'store'> {
  readonly holdsChildren: ((field: string) => boolean) | undefined;
}

/** The grid's columns: the defined and the declared ones or, without any, those generated from the data. */
export class GridColumns<T> {
  readonly queryList = new QueryList<ColumnHandle<T>>();
  /** The columns that stand in no group, in the user's order. */
  readonly roots = movableList(() => this.declaredRoots());
  /** Groups too, each before its columns. */
  readonly all = computed(() => this.roots().flatMap(withDescendants), { equal: sameItems });
  /** The columns that have cells, hidden or not. */
  readonly leaves = computed(() => this.all().filter((column) => !column.columnGroup), { equal: sameItems });
  readonly computed = computed(() => this.leaves().filter((column) => column.compute), { equal: sameItems });
  /** Changes when the computed values of unchanged records may have. */
  readonly computedReaders = computed(() => this.computed().map((column) => column.reader()));
  readonly arrangement = computed(() => {
    const arrangement = new Arrangement(this.roots(), this.needs.settings.pinning?.columns);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && arrangement.hasLayouts) {
      checkLayouts(this.roots(), arrangement.lines, this.needs.host.report);
    }
    return arrangement;
  });
  /** The columns that show cells, by visible index. */
  readonly visible: Signal<ColumnState<T>[]> = computed(() => this.arrangement().cells.map(({ column }) => column), {
    equal: sameItems,
  });

  /** The code that its definitions bring along. */
  readonly features = computed(
    () => {
      const features = new Set<Untyped>();
      for (const column of this.leaves()) {
        const { choices, wrap, wrapHeader }: Untyped = column.values.definition;
        features.add(choices?.feature).add(wrap?.feature).add(wrapHeader?.feature);
      }
      return [...features].filter(Boolean);
    },
    { equal: sameItems },
  );
  /** The fields that `autoGenerate` finds in the data. */
  readonly foundFields = computed(() => {
    const { settings, store } = this.needs;
    const fields = inferFields(settings.autoGenerate && !this.#hasOwn() ? store.source().records : []);
    [...fields.keys()].filter((field) => this.needs.holdsChildren?.(field)).forEach((field) => fields.delete(field));
    return fields;
  });

  readonly #hasOwn = computed(() => this.needs.content.columns().length + this.needs.content.definitions().length > 0);
  readonly #generated = signal<readonly Definition<Untyped>[]>([]);
  readonly #defined: Signal<readonly ColumnState<T>[]>;
  /** The first column of each field. One with cells comes before a group. */
  readonly #byField = computed(() => {
    const columns = [...this.leaves(), ...this.all().filter((column) => column.columnGroup && column.field)];
    return new Map(columns.reverse().map((column) => [column.field, column]));
  });
  readonly #plainReaders = new Map<string, FieldReader>();
  #appliedFields: unknown;

  constructor(private readonly needs: ColumnsNeeds<T>) {
    this.#defined = needs.content.define(() => (this.#hasOwn() ? needs.content.definitions() : this.#generated()));
  }

  /** The roots in the app's order. */
  declaredRoots(): readonly ColumnState<T>[] {
    const { settings, host, content } = this.needs;
    const roots = [...this.#defined(), ...content.columns()];
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      checkDefinitions(settings.columnDefs ?? [], host.report);
    }
    return roots;
  }

  byField(field: string): ColumnState<T> | undefined {
    return this.#byField().get(field);
  }

  /** For whatever names only a field, such as a sort. A field need not have a column. */
  readerOf(field: string): FieldReader {
    return this.byField(field)?.reader() ?? getOrCreate(this.#plainReaders, field, () => fieldReader(field));
  }

  /** What reads the value that a field is sorted, filtered and grouped by. For a lookup column, that is the label. */
  labelReaderOf(field: string): FieldReader {
    return this.byField(field)?.lookup?.labelReader() ?? this.readerOf(field);
  }

  resolve(column: string | ColumnState<T>): ColumnState<T> | undefined {
    return typeof column === 'string' ? this.byField(column) : column;
  }

  /** Brings the columns up to date with the data and the content, and returns the columns that left. */
  update(): ColumnState<T>[] {
    if (this.#appliedFields !== this.foundFields()) {
      this.#appliedFields = this.foundFields();
      this.#generate(this.foundFields());
    }
    const before = this.queryList.toArray();
    const now = this.all().map(({ handle }) => handle);
    if (sameItems(before, now)) {
      return [];
    }
    const [known, staying] = [new Set(before), new Set(now)];
    this.queryList.reset(now);
    now.filter((column) => !known.has(column)).forEach((column) => this.needs.outputs.columnInit.emit(column));
    this.queryList.notifyOnChanges();
    return before.filter((column) => !staying.has(column));
  }

  #generate(fields: ReadonlyMap<string, GridColumnDataType | null>): void {
    const { autoGenerate, autoGenerateExclude } = this.needs.settings;
    // Data that is emptied for a reload keeps its columns, and with them its sort and filter.
    if (fields.size > 0 || !autoGenerate) {
      const wanted = [...fields].filter(([field]) => !autoGenerateExclude.includes(field));
      this.#generated.set(wanted.map(([field, found]) => ({ field, dataType: this.#typeOf(field, found) })));
    }
  }

  /** The first type that is found stays, and so does one that the app has set in `columnInit`. */
  #typeOf(field: string, found: GridColumnDataType | null): GridColumnDataType | undefined {
    const column = this.byField(field);
    return (
      column?.values.definition.dataType ?? (column && column.dataType !== 'string' ? undefined : (found ?? undefined))
    );
  }
}
