import {
  AfterContentChecked,
  ChangeDetectorRef,
  Directive,
  ElementRef,
  EnvironmentInjector,
  EventEmitter,
  Injector,
  Input,
  NgZone,
  OnDestroy,
  Output,
  QueryList,
  TemplateRef,
  afterNextRender,
  booleanAttribute,
  computed,
  contentChildren,
  createComponent,
  inject,
  signal,
  untracked,
} from '@angular/core';
import {
  FilteringExpressionsTree,
  FilteringLogic,
  IFilteringExpressionsTree,
  IFilteringOperation,
  IGridResourceStrings,
  ISortingExpression,
  ISortingOptions,
} from 'kindling-ui/core';
import { Length, Untyped, injectId, injectReporter, reactive, resolveStrings, toCssLength } from 'kindling-ui/internal';
import { IgxColumnComponent } from './columns/column.component';
import { GridColumns } from './columns/grid-columns';
import { GridFilterer } from './filtering/grid-filterer';
import { GridFormats } from './formatting/grid-formats';
import { GridNavigation } from './navigation/grid-navigation';
import { GridRows } from './rows/grid-rows';
import { GridSorter } from './sorting/grid-sorter';
import { GRID_STRINGS } from './strings';
import {
  CellType,
  IActiveNodeChangeEventArgs,
  IFilteringEventArgs,
  IGridCellEventArgs,
  ISortingEventArgs,
  RowType,
} from './types';
import { GridViewport } from './view/grid-viewport';

/** The API that all grids share. It holds the inputs and outputs, and hands the work to the features. */
@Directive({
  host: {
    class: 'igx-grid',
    '[attr.id]': 'id',
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '[style.inline-size]': 'cssWidth()',
    '[style.block-size]': 'cssHeight()',
  },
})
export abstract class GridBase<T = Untyped> implements AfterContentChecked, OnDestroy {
  @Input() id: string = injectId('igx-grid');
  /** The records. The grid never reorders this array. */
  @Input() data: T[] | null | undefined = [];
  /** The field that identifies a record. */
  @Input() primaryKey: string | null | undefined;
  /** Makes a column of each field, when none is declared. */
  @Input({ transform: booleanAttribute }) autoGenerate = false;
  @Input() autoGenerateExclude: readonly string[] = [];
  /** Any CSS length, or `null` to be as wide as the columns. */
  @Input() width: Length | null | undefined = '100%';
  /** Any CSS length, or `null` to be as tall as the rows. */
  @Input() height: Length | null | undefined = '100%';
  /** In pixels. Without one, the theme and `--ig-size` decide. */
  @Input() rowHeight: Length | null | undefined;
  /** The width of columns that have none. */
  @Input() columnWidth: Length | null | undefined;
  /** The locale for formatting and sorting. Without one, the app's `LOCALE_ID`. */
  @Input() locale: string | null | undefined;
  @Input() resourceStrings: IGridResourceStrings | null | undefined;
  @Input({ transform: booleanAttribute }) isLoading = false;
  @Input() loadingGridTemplate: TemplateRef<unknown> | null | undefined;
  @Input() emptyGridMessage = '';
  @Input() emptyFilteredGridMessage = '';
  @Input() emptyGridTemplate: TemplateRef<unknown> | null | undefined;
  @Input() sortingExpressions: ISortingExpression[] = [];
  @Input() sortingOptions: ISortingOptions = { mode: 'multiple' };
  @Input() filteringExpressionsTree: IFilteringExpressionsTree = new FilteringExpressionsTree(FilteringLogic.And);
  @Input('aria-label') ariaLabel: string | null | undefined;
  @Input('aria-labelledby') ariaLabelledBy: string | null | undefined;

  /** A column is about to be shown for the first time: the place to set up generated ones. */
  @Output() readonly columnInit = new EventEmitter<IgxColumnComponent<T>>();
  @Output() readonly cellClick = new EventEmitter<IGridCellEventArgs<T>>();
  @Output() readonly activeNodeChange = new EventEmitter<IActiveNodeChangeEventArgs>();
  @Output() readonly sorting = new EventEmitter<ISortingEventArgs>();
  @Output() readonly sortingExpressionsChange = new EventEmitter<ISortingExpression[]>();
  @Output() readonly sortingDone = new EventEmitter<ISortingExpression | ISortingExpression[]>();
  @Output() readonly filtering = new EventEmitter<IFilteringEventArgs>();
  @Output() readonly filteringExpressionsTreeChange = new EventEmitter<IFilteringExpressionsTree>();
  @Output() readonly filteringDone = new EventEmitter<IFilteringExpressionsTree>();

  readonly cdr = inject(ChangeDetectorRef);
  readonly nativeElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly cssWidth = computed(() =>
    this.width === null ? 'fit-content' : toCssLength(this.width ?? '100%'),
  );
  protected readonly cssHeight = computed(() => (this.height === null ? null : toCssLength(this.height ?? '100%')));

  private readonly injector = inject(Injector);
  private readonly declaredColumns = contentChildren<IgxColumnComponent<T>>(IgxColumnComponent);

  /** @internal */
  readonly report = injectReporter('igx-grid');
  /** @internal */
  readonly strings = resolveStrings(GRID_STRINGS, () => this.resourceStrings);
  /** @internal What screen readers are told next. */
  readonly announcement = signal<string | (() => string)>('');
  /** @internal */
  readonly cols: GridColumns<T> = new GridColumns(this, this.declaredColumns, () =>
    createComponent(IgxColumnComponent<T>, {
      environmentInjector: this.injector.get(EnvironmentInjector),
      elementInjector: this.injector,
    }),
  );
  /** @internal */
  readonly rows: GridRows<T> = new GridRows(this);
  /** @internal */
  readonly formats: GridFormats<T> = new GridFormats(this);
  /** @internal */
  readonly sorter: GridSorter<T> = new GridSorter(this);
  /** @internal */
  readonly filterer: GridFilterer<T> = new GridFilterer(this);
  /** @internal */
  readonly navigation: GridNavigation<T> = new GridNavigation(this);
  /** @internal */
  readonly viewport: GridViewport<T> = new GridViewport(this);

  constructor() {
    reactive(this);
  }

  get columns(): IgxColumnComponent<T>[] {
    return this.cols.all();
  }

  get columnList(): QueryList<IgxColumnComponent<T>> {
    return this.cols.queryList;
  }

  get visibleColumns(): IgxColumnComponent<T>[] {
    return this.cols.visible();
  }

  /** The records that pass the filter, in sorted order. */
  get filteredSortedData(): T[] {
    return this.rows.records();
  }

  /** The records of the rows on show, by row index. */
  get dataView(): T[] {
    return this.rows.records();
  }

  ngAfterContentChecked(): void {
    this.rows.checkLength();
    for (const { field } of this.cols.update()) {
      // Afterwards, because two-way bindings must not change while they are being checked.
      this.afterRender(() => this.cols.byField(field) ?? this.forgetField(field));
    }
  }

  ngOnDestroy(): void {
    this.cols.destroy();
  }

  /** Adds to the sort, changes a field's direction, or with `SortingDirection.None` removes the field. */
  sort(expression: ISortingExpression | ISortingExpression[]): void {
    this.sorter.sort(expression);
  }

  /** Stops sorting by one field, or by all. */
  clearSort(field?: string): void {
    this.sorter.clear(field);
  }

  /** Replaces a field's filter. Without a condition, the field's current one is used. */
  filter(
    field: string,
    value: Untyped,
    condition?: IFilteringOperation | IFilteringExpressionsTree | null,
    ignoreCase?: boolean,
  ): void {
    this.filterer.filter(field, value, condition, ignoreCase);
  }

  /** Removes the filter of one field, or of all. */
  clearFilter(field?: string): void {
    this.filterer.clear(field);
  }

  getColumnByName(field: string): IgxColumnComponent<T> {
    return found(this.cols.byField(field));
  }

  getColumnByVisibleIndex(index: number): IgxColumnComponent<T> {
    return this.visibleColumns[index];
  }

  getRowByIndex(index: number): RowType<T> {
    return found(this.rows.at(index));
  }

  getRowByKey(key: Untyped): RowType<T> {
    return found(this.rows.at(this.rows.indexOf(key)));
  }

  /** The record with this key, also when a filter hides it. */
  getRowData(key: Untyped): T {
    return this.rows.source().records[this.rows.sourceIndexOf(key)];
  }

  getCellByColumn(rowIndex: number, field: string): CellType<T> {
    const column = this.cols.byField(field);
    return found(column && this.rows.at(rowIndex)?.cell(column));
  }

  getCellByKey(key: Untyped, field: string): CellType<T> {
    return this.getCellByColumn(this.rows.indexOf(key), field);
  }

  /** Scrolls to a row, or to one of its cells, and calls back once it is rendered. */
  navigateTo(
    rowIndex: number,
    visibleColumnIndex = -1,
    callback?: (args: { targetType: 'dataCell'; target: CellType<T> }) => void,
  ): void {
    untracked(() => {
      const target = this.rows.at(rowIndex)?.cells[Math.max(0, visibleColumnIndex)];
      if (target) {
        this.viewport.reveal(rowIndex, visibleColumnIndex);
        this.afterRender(() => callback?.({ targetType: 'dataCell', target }));
      }
    });
  }

  /** Sorts, filters and paints again, after records were changed in place. */
  markForCheck(): void {
    this.rows.invalidate();
  }

  /** Measures the grid now. It also does so by itself whenever its size changes. */
  reflow(): void {
    this.viewport.view?.measure();
  }

  private forgetField(field: string): void {
    this.clearSort(field);
    this.clearFilter(field);
  }

  private afterRender(work: () => unknown): void {
    const zone = this.injector.get(NgZone);
    afterNextRender(() => zone.run(work), { injector: this.injector });
  }
}

/** Lookups give `undefined` for no match, but are typed as in igx, where apps use the result unchecked. */
function found<V>(value: V | undefined): V {
  return value as V;
}
