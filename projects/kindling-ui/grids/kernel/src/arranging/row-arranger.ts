import { computed } from '@angular/core';
import { fill } from 'kindling-ui/internal';
import { type Steps } from 'kindling-ui/internal/steps';
import { Entries, entriesOf } from '../data/entries';
import { Group } from '../data/group';
import { RowIndexes, mapIndexes } from '../data/row-indexes';
import { OrderRules, orderOf } from '../data/row-order';
import { GridFormats } from '../formatting/grid-formats';
import { GridHost } from '../host/grid-host';
import { Goal, Pipeline } from '../query/pipeline';
import { RecordStore } from '../records/record-store';
import { GridSummaryPosition } from '../types';
import { RowExtras } from './row-extras';

/** Groups that are laid out and about to show. */
export interface PreparedGroups {
  readonly groupCount: number;
  summaryRows(position: GridSummaryPosition, showsWhenCollapsed: boolean): RowExtras;
}

export interface ArrangerNeeds<T> {
  readonly host: GridHost;
  readonly store: RecordStore<T>;
  readonly formats: Pick<GridFormats<T>, 'count'>;
  readonly pipeline: Pick<Pipeline<T>, 'shown' | 'orders' | 'pacing'>;
}

/**
 * Filters and sorts the records into rows. This is the flat list; groups and trees have subclasses.
 * Records are named by their index in the grid's `RecordSet`.
 */
export class RowArranger<T> {
  /** The records that pass the filter as an array, which is built only when asked for. */
  readonly matchingRecords = computed(() => {
    const { records, length } = this.needs.store.current().set;
    return mapIndexes(this.matching(), length, (index) => records[index]);
  });

  /** The rows before paging. */
  readonly arranged = computed(() => (this.needs.pipeline.shown() ? this.arrange() : entriesOf([])));

  readonly #ordered = computed(() => {
    const { store, pipeline } = this.needs;
    const shown = pipeline.shown();
    if (!shown) {
      return orderOf(new Uint32Array());
    }
    return shown.firstMatches ?? pipeline.orders().order(store.toOrder(), shown);
  });

  constructor(protected readonly needs: ArrangerNeeds<T>) {
    const { host, store, formats } = needs;
    // Counted when it is read out, so that several filters in a row run only once. A server's count comes later.
    const countText = (): string => fill(host.strings().igx_grid_filtered, formats.count(this.matchCount()));
    host.hooks.filtered.add(() => host.announcement.set(store.remote() ? '' : countText));
  }

  /** The records that pass the filter, in the order in which they would show with everything expanded. */
  matching(): RowIndexes {
    return this.needs.store.remote() ? null : (this.#ordered()?.toArray() ?? null);
  }

  /** The same by other rules, for an export. */
  matchingBy(rules: OrderRules): RowIndexes {
    return this.needs.pipeline.orders().order(this.needs.store.toOrder(), rules)?.toArray() ?? null;
  }

  /** Like `matching`, for counting. A flat list gives them without finishing its sort. */
  matchingInAnyOrder(): RowIndexes {
    const { store, pipeline } = this.needs;
    const shown = pipeline.shown();
    return !shown || store.remote() || store.shape.isTree ? this.matching() : this.matchingBy({ ...shown, keys: [] });
  }

  matchCount(): number {
    return this.matchingInAnyOrder()?.length ?? this.needs.store.set().length;
  }

  /** Does in steps what showing a goal takes. Undefined for a flat list, which needs only its order. */
  prepare(_goal: Goal<T>): Steps | Steps<PreparedGroups> | undefined {
    return undefined;
  }

  /** How many levels stand under the outermost rows. */
  depth(): number {
    return 0;
  }

  /** The summary rows of groups or parents, or null for none. */
  summaryRows(_position: GridSummaryPosition, _showsWhenCollapsed: boolean): RowExtras | null {
    return null;
  }

  /** The records that a summary row, or with -1 the grid's total, is about. */
  summarized(_number: number): RowIndexes {
    return this.matching();
  }

  /** Expands whatever hides a record. */
  uncover(_index: number): void {
    // Nothing hides a flat record.
  }

  /** The entry of the collapsed row that hides a record's row or its detail, or a row of a group. Else it is in no list. */
  coverOf(index: number, _group?: Group<T>): number {
    return index;
  }

  // For groups to override.

  /** By the number in the entry of a group row. */
  groupAt(_number: number): Group<T> | undefined {
    return undefined;
  }

  numberOfGroup(_group: Group<T>): number {
    return -1;
  }

  isGroupExpanded(_group: Group<T>): boolean {
    return false;
  }

  setGroupExpanded(_group: Group<T>, _expanded: boolean): void {
    // There are no groups.
  }

  // For the tree to override.

  /** Those that pass the filter, in sorted order. */
  childrenOf(_index: number): readonly number[] {
    return [];
  }

  /** Whether it shows only because something under it passes the filter. */
  isContext(_index: number): boolean {
    return false;
  }

  /** The records that selecting some stands for. */
  selectionTargets(rows: Uint32Array): Uint32Array {
    return rows;
  }

  /** Turns, in place, what was selected into what shows as selected. */
  deriveSelection(_marks: Uint8Array): void {
    // A flat record speaks for itself.
  }

  protected arrange(): Entries {
    const { store } = this.needs;
    return store.remote()?.entries(store.added().length) ?? this.#ordered() ?? entriesOf(null, store.set().length);
  }
}
