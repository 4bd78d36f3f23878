import { TemplateRef, computed } from '@angular/core';
import { IgxTransactionService } from 'kindling-ui/core';
import { Untyped, misuse } from 'kindling-ui/internal';
import { Entries, EntryBuffer, RowKind, entriesOf, entryOf, kindOf } from '../data/entries';
import { AddedRecord, RecordSet } from '../data/record-set';
import { RowIndexes } from '../data/row-indexes';
import { OrderRules, RowOrder } from '../data/row-order';
import type { GridBase } from '../grid-base';
import type { GridGrouping } from '../grouping/grid-grouping';
import type { GridRow } from './grid-row';

/** Adds the rows that follow an entry, which stands at `place` of the arranged rows. */
export type RowExtras = (entry: number, place: number, out: EntryBuffer) => void;

export interface ChildRef {
  readonly island: string;
  readonly parentKey: unknown;
  readonly grid: GridBase;
}

export function requireChangeable(list: object): void {
  if (!Object.isExtensible(list)) {
    throw misuse(
      'igx-grid',
      'the data is frozen, so rows cannot be added or deleted.',
      'Cancel rowAdd or rowDelete and change the data yourself, or use batchEditing.',
    );
  }
}

/**
 * How records become rows, which is all that the grids differ in. This is the flat list, with groups and details.
 * Records are addressed by their index in the grid's `RecordSet`.
 */
export class RowModel<T> {
  readonly isTree: boolean = false;
  readonly detailTag: 'masterDetailRow' | 'hierarchicalRow' = 'masterDetailRow';
  readonly grouping?: GridGrouping<T>;

  private readonly order = new RowOrder();
  private readonly ordered = computed(() => {
    const { rows, filterer, sorter, formats } = this.grid;
    const rules = { test: filterer.test(), keys: sorter.keys(), locale: formats.locale() };
    return this.order.sequence(rows.current().set, rules);
  });

  constructor(protected readonly grid: GridBase<T>) {}

  /** The records that the grid has at hand. */
  data(): unknown {
    return this.grid.data;
  }

  /** Whether a server sorts and filters, and sends the rows in parts. */
  isRemote(): boolean {
    return false;
  }

  /** Whether the first rows are on their way. */
  isBusy(): boolean {
    return false;
  }

  /** All records, when they are not all at hand. */
  loadAll(_signal: AbortSignal, _onProgress: (share: number) => void): Promise<T[]> | null {
    return null;
  }

  /** The grids under a record, shown or not, each good only until the next is taken. */
  gridsUnder(_index: number): Iterable<GridBase> {
    return [];
  }

  /** The child grids that hold something of the user's. */
  usedChildren(): ChildRef[] {
    return [];
  }

  /** Calls back with a child grid, now or when it is made. */
  withChild(_island: string, _parentKey: unknown, _use: (grid: GridBase) => void): void {
    // There are none.
  }

  collect(data: readonly T[], added: readonly AddedRecord<T>[]): RecordSet<T> {
    return new RecordSet(data, this.grid.rows.keyOf(), added);
  }

  createTransactions(): IgxTransactionService {
    return new IgxTransactionService();
  }

  /** How `transactions.commit(data)` finds records. */
  dataShape(): { primaryKey?: string; childDataKey?: string; foreignKey?: string } {
    return { primaryKey: this.grid.primaryKey ?? undefined };
  }

  /** The records that pass the filter, in the order in which they would show with everything expanded. */
  matching(): RowIndexes {
    return this.ordered()?.toArray() ?? null;
  }

  /** The same by other rules, for an export. */
  matchingBy(rules: OrderRules): RowIndexes {
    return new RowOrder().run(this.grid.rows.set(), rules);
  }

  /** How many levels stand under the outermost rows. */
  depth(): number {
    return this.grouping?.expressions().length ?? 0;
  }

  /** The rows that are paged. */
  arranged(): Entries {
    return this.grouping?.entries() ?? this.ordered() ?? entriesOf(null, this.grid.rows.set().length);
  }

  /** What is added to a page's rows, or null for nothing. */
  extras(): RowExtras | null {
    const expanded = this.detailTemplate() ? this.grid.expansion.mask() : null;
    const summaries = this.grouping?.summaryEntries();
    if (!expanded && !summaries) {
      return null;
    }
    return (entry, place, out) => {
      if (expanded && kindOf(entry) === RowKind.Record && expanded[entry] && this.isExpandable(entry)) {
        out.push(entryOf(RowKind.Detail, entry));
      }
      summaries?.get(place)?.forEach((summary) => out.push(summary));
    };
  }

  /** The records that a summary row, or with -1 the grid's total, is about. */
  summarized(number: number): RowIndexes {
    return number < 0 || !this.grouping ? this.matching() : this.grouping.at(number).rows;
  }

  /** Expands whatever hides a record. */
  uncover(index: number): void {
    this.grouping?.uncover(index);
  }

  detailTemplate(): TemplateRef<Untyped> | undefined {
    return undefined;
  }

  /** Whether rows stand under other rows, which makes it a treegrid to screen readers. */
  hasLevels(): boolean {
    return this.isTree || !!this.detailTemplate() || !!this.grouping?.expressions().length;
  }

  /** Whether generated columns leave out a field. */
  holdsChildren(_field: string): boolean {
    return false;
  }

  isExpandable(_index: number): boolean {
    return !!this.detailTemplate();
  }

  showsExpanded(index: number): boolean {
    return !!this.grid.expansion.mask()?.[index] && this.isExpandable(index);
  }

  /** Rows above this level are expanded unless they were toggled. */
  expansionDepth(): number {
    return 0;
  }

  /** The active cell arrives at a detail row. Tells whether a grid inside it took over. */
  enterDetail(_row: GridRow<T>, _direction: 1 | -1): boolean {
    return false;
  }

  /** The active cell would leave the grid's top or bottom. Tells whether another grid took over. */
  leave(_direction: 1 | -1): boolean {
    return false;
  }

  /** The grid has just been rendered. */
  afterRender(): void {
    // Only models that load or create something on demand have work here.
  }

  // A flat list has no parents, so these are for the tree to override.

  levelOf(_index: number): number {
    return 0;
  }

  parentOf(_index: number): number {
    return -1;
  }

  childrenOf(_index: number): readonly number[] {
    return [];
  }

  /** Whether it shows only because something under it passes the filter. */
  isContext(_index: number): boolean {
    return false;
  }

  isLoading(_index: number): boolean {
    return false;
  }

  /** The keys that a transaction on a child of this record names as its ancestors. */
  pathTo(_index: number): unknown[] {
    return [];
  }

  /** Marks, in place, what goes with the deleted records. */
  spreadDeletion(_deleted: Uint8Array): void {
    // Nothing stands under a flat record.
  }

  /** The records that selecting some stands for. */
  selectionTargets(rows: Uint32Array): Uint32Array {
    return rows;
  }

  /** Turns, in place, what was selected into what shows as selected. */
  deriveSelection(_marks: Uint8Array): void {
    // A flat record speaks for itself.
  }

  /** Whether a change to a record can move it to another parent. */
  reshapes(_patch: object): boolean {
    return false;
  }

  /** The key of the record in the data that a new one names as its parent. */
  parentNamedBy(_record: T): unknown {
    return undefined;
  }

  /** Gives a new record what ties it to its parent. */
  adopt(record: T, _parent: number): T {
    return record;
  }

  /** Writes a new record to the data. */
  insert(record: T, _parent: number): void {
    const data = this.grid.data ?? (this.grid.data = []);
    requireChangeable(data);
    data.push(record);
  }

  /** Takes a record out of the data, or in a batch notes that it will be. */
  remove(index: number): void {
    const { pending, data } = this.grid;
    if (pending.isBatching()) {
      pending.delete(index);
    } else if (data) {
      requireChangeable(data);
      data.splice(index, 1);
    }
  }
}
