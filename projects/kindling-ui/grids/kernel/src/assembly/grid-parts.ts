import { TemplateRef, computed } from '@angular/core';
import { FieldType, IFilteringExpression, IFilteringOperation } from 'kindling-ui/core';
import { ActionStripPart, PaginatorPart, Untyped } from 'kindling-ui/internal';
import { ArrangerNeeds, RowArranger } from '../arranging/row-arranger';
import { ColumnContent, GridColumns } from '../columns/grid-columns';
import { GridEditor } from '../editing/grid-editor';
import { LeaveWatcher } from '../editing/leave-watcher';
import { NewKeys } from '../editing/new-keys';
import { RowAdder } from '../editing/row-adder';
import { warnBeforeUnload } from '../editing/unload-warning';
import { RowExpansion } from '../expansion/row-expansion';
import { GridFilterer } from '../filtering/grid-filterer';
import { GridFormats } from '../formatting/grid-formats';
import { ValueTexts } from '../formatting/value-texts';
import { Grouper } from '../grouping/grouper';
import { GridHost } from '../host/grid-host';
import { GridOutputs, GridSettings } from '../host/needs';
import { GridMover } from '../moving/grid-mover';
import { GridNavigation } from '../navigation/grid-navigation';
import { GridPager } from '../paging/grid-pager';
import { RowPinner } from '../pinning/row-pinner';
import { Pipeline } from '../query/pipeline';
import { GridWriter } from '../records/grid-writer';
import { ImmutableData } from '../records/immutable-data';
import { PendingChanges } from '../records/pending-changes';
import { RecordLocks } from '../records/record-locks';
import { RecordShape } from '../records/record-shape';
import { RecordStore } from '../records/record-store';
import { GridResizer } from '../resizing/grid-resizer';
import { GridRows } from '../rows/grid-rows';
import { Handles } from '../rows/row-ref';
import { CellSelector } from '../selection/cell-selector';
import { ColumnSelector } from '../selection/column-selector';
import { RowSelector } from '../selection/row-selector';
import { GridSorter } from '../sorting/grid-sorter';
import { GridSummaries } from '../summaries/grid-summaries';
import { Slot } from '../templates/slots';
import { RowType } from '../types';
import { IgxGridValidationService } from '../validation/grid-validation';
import { GridViewport } from '../viewport/grid-viewport';
import { InstalledFeatures } from './grid-feature';

/** What the app's template has put inside a grid. */
export interface GridContent<T> extends ColumnContent<T> {
  templateFor(slot: Slot): TemplateRef<Untyped> | undefined;
  paginator(): PaginatorPart | undefined;
  strip(): ActionStripPart | undefined;
}

/** What a grid component gives to its features. */
export interface GridBasics<T> {
  readonly settings: GridSettings<T>;
  readonly outputs: GridOutputs<T>;
  readonly host: GridHost;
  readonly content: GridContent<T>;
  readonly handles: Handles<T>;
}

/** What the three grids differ in. */
export interface GridKind<T> {
  readonly shape?: RecordShape<T>;
  /** Rows above this level start expanded. */
  expansionDepth?(): number;
  /** Whether generated columns leave out a field. */
  holdsChildren?(field: string): boolean;
  /** For a child grid, the store of the grid that it stands in. */
  parentStore?(): Pick<RecordStore<unknown>, 'source'> | undefined;
  createChildGrids?(needs: Pick<GridParts<T>, 'host' | 'store'>): ChildGridAccess;
  createGrouper?(needs: Pick<GridParts<T>, 'host' | 'store' | 'cols' | 'formats'>): Grouper<T>;
  createArranger?(
    needs: ArrangerNeeds<T> & Pick<GridParts<T>, 'grouper' | 'pending' | 'writer' | 'expansion' | 'features'>,
  ): RowArranger<T>;
}

/** The child grids of a hierarchical grid, for exports and saved state. */
export interface ChildGridAccess {
  depth(): number;
  /** A field for each island, by which a filter can ask about child records. */
  childFields(): FieldType[];
  /** The condition for an expression that does so. */
  readonly subQueryCondition: (expression: IFilteringExpression) => IFilteringOperation | null;
  /** The grids under a record, visible or not. Each is good only until the next is taken. */
  under(index: number): Iterable<GridParts<Untyped>>;
  /** Those that hold something of the user's. */
  used(): { readonly island: string; readonly parentKey: unknown; readonly parts: GridParts<Untyped> }[];
  /** The grid of an island under a row, which is made if need be. */
  make(island: string, parentKey: unknown): GridParts<Untyped> | undefined;
  /** Calls back with a child grid, now or when it is made. */
  whenMade(island: string, parentKey: unknown, use: (parts: GridParts<Untyped>) => void): void;
}

/**
 * The features of one grid. Each is made from those before it, so this order is the order of the layers. Each
 * sees only what its `Needs` type names. Only the view and the public handles take the whole.
 */
export class GridParts<T> implements GridBasics<T> {
  declare readonly settings: GridSettings<T>;
  declare readonly outputs: GridOutputs<T>;
  declare readonly host: GridHost;
  declare readonly content: GridContent<T>;
  declare readonly handles: Handles<T>;
  readonly features = new InstalledFeatures<T>();
  /** Whether it stands in a hierarchical grid. */
  declare readonly isChild: () => boolean;
  declare readonly childGrids: ChildGridAccess | undefined;

  declare readonly store: RecordStore<T>;
  declare readonly locks: RecordLocks<T>;
  declare readonly immutableData: ImmutableData<T>;
  declare readonly pending: PendingChanges<T>;
  declare readonly cols: GridColumns<T>;
  declare readonly newKeys: NewKeys<T>;
  declare readonly writer: GridWriter<T>;
  declare readonly formats: GridFormats<T>;
  declare readonly texts: ValueTexts<T>;
  declare readonly grouper: Grouper<T> | undefined;
  declare readonly sorter: GridSorter<T>;
  declare readonly filterer: GridFilterer<T>;
  declare readonly pipeline: Pipeline<T>;
  declare readonly expansion: RowExpansion<T>;
  declare readonly arranger: RowArranger<T>;
  declare readonly pager: GridPager<T>;
  declare readonly rowPinner: RowPinner<T>;
  declare readonly summaries: GridSummaries<T>;
  declare readonly rows: GridRows<T>;
  declare readonly rowSelector: RowSelector<T>;
  declare readonly cellSelector: CellSelector<T>;
  declare readonly columnSelector: ColumnSelector<T>;
  declare readonly viewport: GridViewport<T>;
  declare readonly navigation: GridNavigation<T>;
  declare readonly validation: IgxGridValidationService<T>;
  declare readonly editor: GridEditor<T>;
  declare readonly leaveWatcher: LeaveWatcher<T>;
  declare readonly adder: RowAdder<T>;
  declare readonly mover: GridMover<T>;
  declare readonly resizer: GridResizer<T>;

  /** What takes the headers that users group by: the grid's own grouper, or that of a tree grid's group area. */
  readonly headerGrouper = (): Grouper<T> | undefined => this.grouper ?? this.features.groupers()[0];

  /** Whether rows stand under other rows, which makes it a treegrid to screen readers. */
  readonly hasLevels = computed(
    () => this.store.shape.isTree || !!this.features.detailView() || !!this.grouper?.expressions().length,
  );

  constructor(basics: GridBasics<T>, kind: GridKind<T>) {
    Object.assign(this, basics);
    const { features } = this;
    const { parentStore, holdsChildren, shape = new RecordShape<T>() } = kind;
    this.isChild = () => !!parentStore?.();

    // Records and columns
    this.store = new RecordStore({ ...basics, features, shape, parentStore });
    this.locks = new RecordLocks(this);
    this.immutableData = new ImmutableData(this);
    this.pending = new PendingChanges(this);
    this.cols = new GridColumns({ ...this, holdsChildren });
    this.newKeys = new NewKeys(this);
    this.writer = new GridWriter(this);
    this.formats = new GridFormats(this);
    this.texts = new ValueTexts(this);
    this.childGrids = kind.createChildGrids?.(this);

    // What the user asks of the records
    this.grouper = kind.createGrouper?.(this);
    this.sorter = new GridSorter(this);
    const subQueryCondition = this.childGrids?.subQueryCondition;
    this.filterer = new GridFilterer({ ...this, recordTest: features.recordTest, subQueryCondition });
    this.pipeline = new Pipeline(this);
    const defaultDepth = (): number => kind.expansionDepth?.() ?? 0;
    this.expansion = new RowExpansion({ ...this, defaultDepth, expandable: features.expandable });

    // Rows
    this.arranger = kind.createArranger?.(this) ?? new RowArranger(this);
    this.pager = new GridPager(this);
    this.rowPinner = new RowPinner({ ...this, rowHandleOf: (index) => this.#rowHandleOf(index) });
    this.summaries = new GridSummaries(this);
    this.rows = new GridRows({ ...this, extraRows: features.extraRows, blankRow: features.blankRow });

    // Where the user is
    this.rowSelector = new RowSelector(this);
    this.cellSelector = new CellSelector(this);
    this.columnSelector = new ColumnSelector(this);
    this.viewport = new GridViewport(this);
    this.navigation = new GridNavigation(this);

    // Editing, and the commands for columns
    this.validation = new IgxGridValidationService(this);
    this.editor = new GridEditor(this);
    this.leaveWatcher = new LeaveWatcher(this);
    warnBeforeUnload(this);
    this.adder = new RowAdder(this);
    this.mover = new GridMover(this);
    this.resizer = new GridResizer(this);

    const { pending, pager, rowPinner, viewport, navigation, validation, editor } = this;
    for (const feature of [pending, pager, rowPinner, viewport, navigation, validation, editor]) {
      features.install(feature);
    }
  }

  #rowHandleOf(index: number): RowType<T> | undefined {
    const row = this.rows.ofRecord(index);
    return row && this.handles.row(row);
  }
}
