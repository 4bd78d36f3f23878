import {
  ChangeDetectionStrategy,
  Component,
  EventEmitter,
  Input,
  Output,
  booleanAttribute,
  computed,
  numberAttribute,
  untracked,
} from '@angular/core';
import { IGridDataSource, IGridDataSourceOptions, IGroupByRecord, IGroupingExpression } from 'kindling-ui/core';
import type { IForOfState } from 'kindling-ui/directives';
import { COMMON_FEATURES } from 'kindling-ui/grids/common';
import { GridGrouper, GroupAreaComponent, GroupedRows } from 'kindling-ui/grids/grouping';
import {
  GridBase,
  GridParts,
  GridViewComponent,
  Group,
  IGroupingDoneEventArgs,
  PARENT_GRID,
} from 'kindling-ui/grids/kernel';
import { Untyped, reactive } from 'kindling-ui/internal';
import { RemoteData } from './remote/remote-data';

/** A virtualized grid of flat records, which it can group and give details. */
@Component({
  selector: 'igx-grid',
  imports: [GridViewComponent, GroupAreaComponent],
  template: `
    <ng-content select="igx-grid-toolbar" />
    @if (showsGroupArea()) {
      <igx-grid-group-area />
    }
    <igx-grid-view />
    <ng-content select="igx-grid-footer" />
    <ng-content select="igx-paginator" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: PARENT_GRID, useExisting: IgxGridComponent }],
})
export class IgxGridComponent<T = Untyped> extends GridBase<T> {
  /** The fields to group by, from the outermost. It can be bound both ways. */
  @Input() groupingExpressions: IGroupingExpression[] = [];
  /** Whether groups start expanded. */
  @Input({ transform: booleanAttribute }) groupsExpanded = true;
  /** Hides a column while the rows are grouped by it. */
  @Input({ transform: booleanAttribute }) hideGroupedColumns = false;
  /** The area shows only while a column is groupable or grouped. */
  @Input({ transform: booleanAttribute }) showGroupArea = true;
  /** In place of `data`: the grid asks it for the ranges that it shows. */
  @Input() dataSource: IGridDataSource<T> | null | undefined;
  /** How many records the `dataSource` is asked for at a time, and how many such blocks are kept. */
  @Input() dataSourceOptions: IGridDataSourceOptions | null | undefined;
  /** How many records a server has. With it, `data` is the range that `dataPreLoad` last named. */
  @Input({ transform: numberAttribute }) totalItemCount = NaN;
  /** With `totalItemCount`, asks for the range that is coming into view. Assign that range to `data`. */
  @Output() readonly dataPreLoad = new EventEmitter<IForOfState>();
  /** What the `dataSource` threw. The grid shows it too, with a way to retry. */
  @Output() readonly dataLoadFailed = new EventEmitter<unknown>();
  /** Emits the new levels of grouping, for `[(groupingExpressions)]`. */
  @Output() readonly groupingExpressionsChange = new EventEmitter<IGroupingExpression[]>();
  /** The grouping has changed. It names the columns that came and went. */
  @Output() readonly groupingDone = new EventEmitter<IGroupingDoneEventArgs>();

  /** @internal */
  readonly parts: GridParts<T> = this.assemble(COMMON_FEATURES, {
    createGrouper: (needs) => new GridGrouper({ ...needs, settings: this, outputs: this }),
    createArranger: (needs) => new GroupedRows({ ...needs, grouper: needs.grouper as GridGrouper<T> }),
  });

  protected readonly showsGroupArea = computed(
    () =>
      this.showGroupArea &&
      (this.#grouper.expressions().length > 0 || this.columns.some((column) => column.offers('groupable'))),
  );

  readonly #grouper = this.parts.grouper as GridGrouper<T>;
  readonly #groupedRows = this.parts.arranger as GroupedRows<T>;
  readonly #remoteData = new RemoteData<T>(this.parts, this);

  constructor() {
    super();
    reactive(this, [
      'groupingExpressions',
      'groupsExpanded',
      'hideGroupedColumns',
      'showGroupArea',
      'dataSource',
      'dataSourceOptions',
      'totalItemCount',
    ]);
  }

  /** The range that `dataPreLoad` last named. */
  get virtualizationState(): IForOfState {
    return { ...this.#remoteData.chunked.state };
  }

  /** Fetches the rows of the `dataSource` again. Pending edits stay. */
  reload(): void {
    this.#remoteData.source.reload();
  }

  /** The outermost groups. */
  get groupsRecords(): IGroupByRecord<T>[] {
    this.parts.pipeline.current();
    return this.#groupedRows.groups();
  }

  /** Adds fields to group by, changes their direction, or with `SortingDirection.None` removes them. */
  groupBy(expression: IGroupingExpression | IGroupingExpression[]): void {
    this.#grouper.groupBy(expression);
  }

  /** Stops grouping by some fields, or by all. */
  clearGrouping(field?: string | string[]): void {
    this.#grouper.clear(field);
  }

  /** Tells whether a group's rows show. */
  isExpandedGroup(group: IGroupByRecord<T>): boolean {
    return this.#groupedRows.isGroupExpanded(group);
  }

  /** Collapses a group that is expanded, and expands one that is not. */
  toggleGroup(group: IGroupByRecord<T>): void {
    this.#groupedRows.setGroupExpanded(group, !untracked(() => this.isExpandedGroup(group)));
  }

  /** Selects all records of a group, also those that are collapsed or on another page. */
  selectRowsInGroup(group: IGroupByRecord<T>, clearCurrentSelection = false): void {
    this.#setGroupSelected(group, true, clearCurrentSelection);
  }

  /** Deselects all records of a group. */
  deselectRowsInGroup(group: IGroupByRecord<T>): void {
    this.#setGroupSelected(group, false);
  }

  /** Expands or collapses all groups at once. */
  toggleAllGroupRows(): void {
    this.#groupedRows.toggleAll();
  }

  #setGroupSelected(group: IGroupByRecord<T>, selected: boolean, clearOthers = false): void {
    const { store, rowSelector } = this.parts;
    untracked(() => {
      rowSelector.setKeys(group.records.map(store.keyOf()), selected, clearOthers);
      rowSelector.setOnServer(group as Group<T>, selected);
    });
  }
}
