import { ComponentRef, computed, QueryList, signal, Signal } from '@angular/core';
import { GridColumnDataType } from 'kindling-ui/core';
import { FieldReader, sameItems } from 'kindling-ui/internal';
import { GridHost } from '../host/grid-host';
import { ColumnHandle, Outputs, Settings } from '../host/needs';
import { RecordStore } from '../records/record-store';
import { Arrangement } from './arrangement';
import { movableList } from './column-order';
import { ColumnState } from './column-state';
import { inferFields } from './data-types';
import { checkLayouts } from './layout-areas';

/** Angular's compiler removes this from production builds, and with it the checks. */
declare const ngDevMode: unknown;

interface Generated<T> {
  readonly ref: ComponentRef<ColumnState<T>>;
  /** False until a record has a value in this field. */
  typed: boolean;
}

function withDescendants<T>(column: ColumnState<T>): ColumnState<T>[] {
  return [column, ...column.members().flatMap(withDescendants)];
}

interface ColumnsNeeds<T> {
  readonly settings: Settings<T, 'pinning' | 'autoGenerate' | 'autoGenerateExclude'>;
  readonly outputs: Outputs<T, 'columnInit'>;
  readonly host: Pick<GridHost, 'report'>;
  readonly store: Pick<RecordStore<T>, 'source'>;
  readonly content: { columns(): readonly ColumnState<T>[]; createColumn(): ComponentRef<ColumnState<T>> };
  readonly holdsChildren: ((field: string) => boolean) | undefined;
}

/** The grid's columns: the declared ones or, without any, those generated from the data. */
export class GridColumns<T> {
  readonly queryList = new QueryList<ColumnHandle<T>>();
  /** The columns that stand in no group, in the user's order. */
  readonly roots = movableList(() => this.declaredRoots());
  /** Groups too, each before its columns. */
  readonly all = computed(() => this.roots().flatMap(withDescendants), { equal: sameItems });
  /** The columns that have cells, hidden or not. */
  readonly leaves = computed(() => this.all().filter((column) => !column.columnGroup), { equal: sameItems });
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

  readonly #generatedColumns = signal<ColumnState<T>[]>([]);
  readonly #generated = new Map<string, Generated<T>>();
  readonly #wantedFields = computed(() => {
    const { settings, store } = this.needs;
    const fields = inferFields(
      settings.autoGenerate && this.needs.content.columns().length === 0 ? store.source().records : [],
    );
    [...fields.keys()].filter((field) => this.needs.holdsChildren?.(field)).forEach((field) => fields.delete(field));
    return fields;
  });
  #appliedFields: unknown;

  constructor(private readonly needs: ColumnsNeeds<T>) {}

  /** The roots in the app's order. */
  declaredRoots(): readonly ColumnState<T>[] {
    return this.needs.content.columns().length > 0 ? this.needs.content.columns() : this.#generatedColumns();
  }

  byField(field: string): ColumnState<T> | undefined {
    const matches = (column: ColumnState<T>): boolean => column.field === field;
    return this.leaves().find(matches) ?? (field ? this.all().find(matches) : undefined);
  }

  /** For a lookup column, what reads the label that it is sorted, filtered and grouped by. */
  labelReaderOf(field: string): FieldReader | undefined {
    return this.byField(field)?.lookup?.labelReader();
  }

  resolve(column: string | ColumnState<T>): ColumnState<T> | undefined {
    return typeof column === 'string' ? this.byField(column) : column;
  }

  /** Brings the columns up to date with the data and the content, and returns the columns that left. */
  update(): ColumnState<T>[] {
    if (this.#appliedFields !== this.#wantedFields()) {
      this.#appliedFields = this.#wantedFields();
      this.#generate(this.#wantedFields());
    }
    const before = this.queryList.toArray();
    const now = this.all().map(({ handle }) => handle);
    if (sameItems(before, now)) {
      return [];
    }
    this.queryList.reset(now);
    now.filter((column) => !before.includes(column)).forEach((column) => this.needs.outputs.columnInit.emit(column));
    this.queryList.notifyOnChanges();
    return before.filter((column) => !now.includes(column));
  }

  destroy(): void {
    this.#generated.forEach(({ ref }) => ref.destroy());
    this.queryList.destroy();
  }

  #generate(fields: ReadonlyMap<string, GridColumnDataType | null>): void {
    // Data that is emptied for a reload keeps its columns, and with them its sort and filter.
    if (fields.size === 0 && this.needs.settings.autoGenerate) {
      return;
    }
    for (const [field, { ref }] of this.#generated) {
      if (!fields.has(field)) {
        ref.destroy();
        this.#generated.delete(field);
      }
    }
    const columns = [...fields].filter(([field]) => !this.needs.settings.autoGenerateExclude.includes(field));
    this.#generatedColumns.set(columns.map(([field, dataType]) => this.#columnFor(field, dataType)));
  }

  #columnFor(field: string, dataType: GridColumnDataType | null): ColumnState<T> {
    const entry = this.#generated.get(field) ?? { ref: this.needs.content.createColumn(), typed: false };
    this.#generated.set(field, entry);
    const column = entry.ref.instance;
    column.field = field;
    // A type other than the default was set by the app, in columnInit.
    if (dataType && !entry.typed && column.dataType === 'string') {
      column.dataType = dataType;
      entry.typed = true;
    }
    return column;
  }
}
