import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  Injector,
  Input,
  TemplateRef,
  booleanAttribute,
  contentChildren,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { EntityType } from 'kindling-ui/core';
import { COMMON_FEATURES } from 'kindling-ui/grids/common';
import { DetailRows } from 'kindling-ui/grids/details';
import { GridBase, GridParts, GridViewComponent, ColumnState, Definition, PARENT_GRID } from 'kindling-ui/grids/kernel';
import { PAGINATOR_SLOT, PaginatorPart, Untyped, fieldReader, reactive } from 'kindling-ui/internal';
import type { StandardSchema } from 'kindling-ui/internal/schema';
import type { ChildGrid } from './child-grid';
import { ChildGrids } from './child-grids';
import { ChildSlotDirective } from './child-slot.directive';
import { Islands } from './islands';
import { enterChildGrid, leaveChildGrid } from './nested-navigation';
import { IgxRowIslandComponent } from './row-island.component';
import { recordsIn } from './sub-queries';

/** A child grid makes its own columns from the definitions that its island's elements supply. */
function definitionOf<T>(column: ColumnState<T>): Definition<T> {
  const children = column.columnGroup ? column.declaredMembers().map(definitionOf) : undefined;
  return { ...column.asDefinition(), children, columnLayout: column.columnLayout };
}

/** A grid whose rows expand to grids of their own. Those are instances of this class too. */
@Component({
  selector: 'igx-hierarchical-grid',
  imports: [ChildSlotDirective, NgTemplateOutlet, GridViewComponent],
  template: `
    <ng-content select="igx-grid-toolbar" />
    @if (hasView()) {
      <ng-container
        *ngTemplateOutlet="
          link && parts.content.templateFor('toolbar');
          context: { $implicit: this };
          injector: partsInjector
        "
      />
      <igx-grid-view />
    }
    <ng-content select="igx-grid-footer" />
    <ng-content select="igx-paginator" />
    <ng-container *ngTemplateOutlet="parentIsland?.paginatorTemplate()?.template; injector: partsInjector" />

    <ng-template #children let-row="row">
      @for (island of islands.all(); track island) {
        <div class="igx-grid__child" [igxChildSlot]="childGrids" [parentKey]="row.key" [island]="island"></div>
      }
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: PARENT_GRID, useExisting: IgxHierarchicalGridComponent }],
})
export class IgxHierarchicalGridComponent<T = Untyped> extends GridBase<T> {
  /** Whether rows start expanded. */
  @Input({ transform: booleanAttribute }) expandChildren = false;
  /** The field that says whether a row can expand. Without it, all can. */
  @Input() hasChildrenKey: string | null | undefined;

  /** For the advanced filter: the fields of child records that cannot be told from the islands or the data. A Standard Schema, alone or among those, validates the records. */
  @Input() schema: StandardSchema | readonly (EntityType | StandardSchema)[] | null | undefined;

  /** Gives access to the child grids, through `getChildGrids`. */
  readonly gridAPI = {
    /** The child grids, shown or not, and with `inDepth` theirs. One whose row has left the data counts while it has unsaved edits. */
    getChildGrids: (inDepth = false): IgxHierarchicalGridComponent[] =>
      this.childGrids.all().flatMap((grid) => [grid, ...(inDepth ? grid.gridAPI.getChildGrids(true) : [])]),
  };

  /** @internal What ties a child grid to its parent. */
  link?: ChildGrid;
  /** @internal A child grid that is out of view keeps its state, but not its rows and cells. */
  readonly hasView = signal(true);
  /** @internal */
  readonly declaredIslands = contentChildren<IgxRowIslandComponent>(IgxRowIslandComponent);
  /** @internal */
  readonly childrenTemplate = viewChild<TemplateRef<unknown>>('children');
  /** @internal */
  readonly islands: Islands = new Islands({
    settings: this,
    injector: inject(Injector),
    declared: () => (this.parentIsland ?? this).declaredIslands(),
    records: () => this.parts.store.source().records,
  });
  /** @internal */
  readonly parts: GridParts<T> = this.assemble(COMMON_FEATURES, {
    createChildGrids: (needs) => new ChildGrids(this, IgxHierarchicalGridComponent, needs),
    expansionDepth: () => (this.expandChildren ? Infinity : 0),
    holdsChildren: (field) => this.islands.all().some(({ key }) => key === field),
    parentStore: () => this.parent?.parts.store,
  });
  /** @internal */
  readonly childGrids = this.parts.childGrids as ChildGrids;

  /** What is made from an island's templates belongs to this grid, not to the island. */
  protected readonly partsInjector = Injector.create({
    providers: [
      { provide: PARENT_GRID, useValue: this },
      { provide: PAGINATOR_SLOT, useValue: (paginator?: PaginatorPart) => this.parts.pager.adopt(paginator) },
    ],
  });

  constructor() {
    super();
    reactive(this, ['expandChildren', 'hasChildrenKey', 'schema']);
    const { parts } = this;
    const details = new DetailRows<T>(parts, {
      tag: 'hierarchicalRow',
      template: () => (this.islands.all().length > 0 ? this.childrenTemplate() : undefined),
      canExpand: (index) => this.#canExpand(index),
      enter: (row, direction) => enterChildGrid(this, row, direction),
    });
    parts.features.install(details);
    parts.features.install(this.childGrids);
    parts.features.install({ leaveGrid: (direction) => leaveChildGrid(this, direction) });
  }

  /** Null for the root. */
  get parent(): IgxHierarchicalGridComponent | null {
    return this.link?.parent ?? null;
  }

  /** The outermost grid, which for that grid is itself. */
  get rootGrid(): IgxHierarchicalGridComponent {
    return this.parent?.rootGrid ?? this;
  }

  /** The island that this child grid was made from, or null for the outermost grid. */
  get parentIsland(): IgxRowIslandComponent | null {
    return this.link?.island ?? null;
  }

  /** The key of the row that a child grid stands under. */
  get foreignKey(): Untyped {
    return this.link?.parentKey;
  }

  /** The record of that row, for as long as it is in the parent's data. */
  get parentRowData(): Untyped {
    return this.parent?.getRowData(this.foreignKey);
  }

  /** The child grids, and with `inDepth` theirs. */
  getChildGrids(inDepth = false): IgxHierarchicalGridComponent[] {
    return this.gridAPI.getChildGrids(inDepth);
  }

  override ngOnDestroy(): void {
    super.ngOnDestroy();
    this.childGrids.destroy();
    this.islands.destroy();
  }

  /** @internal */
  protected override definitions(): readonly Definition<T>[] {
    return [...super.definitions(), ...(this.parentIsland?.declaredColumns() ?? []).map(definitionOf)];
  }

  /** Children that come inside a new record are part of its addition, so a child grid could not change them. */
  #canExpand(index: number): boolean {
    const set = this.parts.store.set();
    const record = set.at(index);
    const bringsChildren =
      index >= set.storedCount && this.islands.all().some(({ key }) => recordsIn(record, key).length);
    return !bringsChildren && (!this.hasChildrenKey || !!fieldReader(this.hasChildrenKey)(record));
  }
}
