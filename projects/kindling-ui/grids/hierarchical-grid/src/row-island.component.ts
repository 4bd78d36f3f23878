import {
  ChangeDetectionStrategy,
  Component,
  EventEmitter,
  Injector,
  Input,
  Output,
  afterNextRender,
  booleanAttribute,
  contentChild,
  contentChildren,
  inject,
} from '@angular/core';
import { reportMissingImports } from 'kindling-ui/grids/common';
import {
  ColumnState,
  FeatureFactory,
  FeatureHost,
  GridDeclaration,
  PARENT_GRID,
  columnsOf,
} from 'kindling-ui/grids/kernel';
import { Untyped, injectReporter, reactive } from 'kindling-ui/internal';
import { IgxPaginatorDirective } from 'kindling-ui/paginator';
import type { IgxHierarchicalGridComponent } from './hierarchical-grid.component';

declare const ngDevMode: unknown;

/** Hands out a new child grid. To load on demand, set its `data`. */
export interface IGridCreatedEventArgs {
  /** The island that the grid was made from. */
  owner: IgxRowIslandComponent;
  /** The new child grid. */
  grid: IgxHierarchicalGridComponent;
  /** The key of the row that the grid stands under. */
  parentID: Untyped;
  /** The record whose row holds the grid. */
  parentRowData: Untyped;
}

/** Describes the child grids for one field. Each takes the island's inputs, columns and templates, and emits through its outputs. */
@Component({
  selector: 'igx-row-island',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: PARENT_GRID, useExisting: IgxRowIslandComponent }],
})
export class IgxRowIslandComponent<T = Untyped> extends GridDeclaration<T> implements FeatureHost {
  /** The field of the parent record that holds the child records. */
  @Input() key = '';
  /** Whether the rows of its grids start expanded. */
  @Input({ transform: booleanAttribute }) expandChildren = false;
  /** The field that says whether a row of its grids can expand. Without it, all can. */
  @Input() hasChildrenKey: string | null | undefined;
  /** The keys that each of its grids starts with selected. */
  @Input() selectedRows: readonly Untyped[] | null | undefined;
  /** A child grid is about to show for the first time: the place to load its data. */
  @Output() readonly gridCreated = new EventEmitter<IGridCreatedEventArgs>();

  /** @internal */
  readonly declaredIslands = contentChildren<IgxRowIslandComponent>(IgxRowIslandComponent);
  /** @internal */
  readonly paginatorTemplate = contentChild(IgxPaginatorDirective, { descendants: false });
  /** @internal */
  readonly grids = new Set<IgxHierarchicalGridComponent>();

  /** @internal What its own columns have in place of a grid's host. */
  readonly host = { injector: inject(Injector), report: injectReporter('igx-row-island') };
  /** @internal The same for a grid's columns, among which a computed one finds the others. */
  readonly cols = {
    leaves: (): ColumnState<T>[] => this.ownColumns().flatMap((column) => column.leaves()),
    computed: (): ColumnState<T>[] => this.cols.leaves().filter((column) => column.compute),
  };

  /** Gives access to the child grids, through `getChildGrids`. */
  readonly gridAPI = {
    /** The grids that were made from this island, and with `inDepth` theirs. */
    getChildGrids: (inDepth = false): IgxHierarchicalGridComponent[] =>
      [...this.grids].flatMap((grid) =>
        grid.link?.isListed ? [grid, ...(inDepth ? grid.gridAPI.getChildGrids(true) : [])] : [],
      ),
  };

  /** For each feature that its grids get, what takes it out of each of them again. */
  readonly #features = new Map<FeatureFactory, Map<IgxHierarchicalGridComponent, () => void>>();

  readonly #definedColumns = columnsOf<T>(this as Untyped, () => this.columnDefs ?? []);

  constructor() {
    super();
    reactive(this, ['key', 'expandChildren', 'hasChildrenKey']);
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      afterNextRender(() => reportMissingImports(this.host.injector, this.host.report));
    }
  }

  /** @internal They tell the advanced filter of the child records' fields, before there is any child grid. */
  ownColumns(): ColumnState<T>[] {
    return [...this.#definedColumns(), ...this.declaredColumns()];
  }

  /** @internal */
  useFeature(create: FeatureFactory): () => void {
    const uninstallers = new Map([...this.grids].map((grid) => [grid, grid.useFeature(create)]));
    this.#features.set(create, uninstallers);
    return () => {
      uninstallers.forEach((uninstall) => uninstall());
      this.#features.delete(create);
    };
  }

  /** @internal */
  addGrid(grid: IgxHierarchicalGridComponent): void {
    this.grids.add(grid);
    this.#features.forEach((uninstallers, create) => uninstallers.set(grid, grid.useFeature(create)));
  }

  /** @internal */
  removeGrid(grid: IgxHierarchicalGridComponent): void {
    this.grids.delete(grid);
    this.#features.forEach((uninstallers) => uninstallers.delete(grid));
  }
}
