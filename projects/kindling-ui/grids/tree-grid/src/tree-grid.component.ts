import {
  ChangeDetectionStrategy,
  Component,
  EventEmitter,
  Input,
  Output,
  booleanAttribute,
  numberAttribute,
} from '@angular/core';
import { IGridDataSource, IgxHierarchicalTransactionService } from 'kindling-ui/core';
import { COMMON_FEATURES } from 'kindling-ui/grids/common';
import { GridBase, GridParts, GridViewComponent, PARENT_GRID, SourceLoader } from 'kindling-ui/grids/kernel';
import { Untyped, reactive } from 'kindling-ui/internal';
import type { SourcedTree } from './sourced-tree';
import { TreeRows } from './tree-rows';
import { TreeShape } from './tree-shape';

/** A grid of records that have parents: nested by `childDataKey`, or flat with `primaryKey` and `foreignKey`. */
@Component({
  selector: 'igx-tree-grid',
  imports: [GridViewComponent],
  template: `
    <ng-content select="igx-grid-toolbar" />
    <ng-content select="igx-tree-grid-group-by-area" />
    <igx-grid-view />
    <ng-content select="igx-grid-footer" />
    <ng-content select="igx-paginator" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: PARENT_GRID, useExisting: IgxTreeGridComponent }],
})
export class IgxTreeGridComponent<T = Untyped> extends GridBase<T> {
  /** The field that holds a record's children. */
  @Input() childDataKey: string | null | undefined;
  /** The field that holds the key of a record's parent. */
  @Input() foreignKey: string | null | undefined;
  /** How many levels start expanded. */
  @Input({ transform: (value: unknown) => numberAttribute(value, Infinity) }) expansionDepth = Infinity;
  /** With `foreignKey`: whether a record's descendants are deleted with it, or become roots. */
  @Input({ transform: booleanAttribute }) cascadeOnDelete = true;
  /** Fetches the children of a row that is expanded and has none yet. */
  @Input() loadChildrenOnDemand: ((parentKey: Untyped, done: (children: T[]) => void) => void) | null | undefined;
  /** The field that says whether there are children to fetch. Without it, every row may have some. */
  @Input() hasChildrenKey: string | null | undefined;
  /** In place of `data`: the grid asks its `loadChildren` for the roots, and for the children of expanded rows. */
  @Input() dataSource: IGridDataSource<T> | null | undefined;

  /** What the `dataSource` threw. The grid shows it too, with a way to retry. */
  @Output() readonly dataLoadFailed = new EventEmitter<unknown>();

  /** @internal */
  readonly parts: GridParts<T> = this.assemble(COMMON_FEATURES, {
    shape: new TreeShape<T>(this, (cause, fix) => this.parts.host.report(cause, fix)),
    expansionDepth: () => this.expansionDepth,
    holdsChildren: (field) => field === this.childDataKey,
    createArranger: (needs) => new TreeRows({ ...needs, settings: this, sourced: () => this.#source.sourced() }),
  });

  readonly #source: SourceLoader<T, SourcedTree<T>> = new SourceLoader(this.parts.host, this, async (showFailure) => {
    const code = await import('./sourced-tree');
    return new code.SourcedTree(this.parts, this, showFailure);
  });

  constructor() {
    super();
    reactive(this, [
      'childDataKey',
      'foreignKey',
      'expansionDepth',
      'cascadeOnDelete',
      'loadChildrenOnDemand',
      'hasChildrenKey',
      'dataSource',
    ]);
    this.parts.store.connectRemote(() => (this.dataSource ? this.#source.current() : null));
    this.parts.host.hooks.afterPaint.add(() => this.dataSource && this.#source.start());
  }

  override get transactions(): IgxHierarchicalTransactionService {
    return super.transactions as IgxHierarchicalTransactionService;
  }

  /** Fetches the rows of the `dataSource` again. Pending edits stay. */
  reload(): void {
    this.#source.reload();
  }

  /** Without a parent's key, it adds a root, or a child of the record that its `foreignKey` names. */
  override addRow(record: T, parentKey?: Untyped): void {
    this.parts.writer.addRow(record, parentKey);
  }

  /** Opens a new row that will be a child of the one with a key. */
  beginAddChild(parentKey: Untyped): void {
    this.current.adder.beginAt(parentKey, true);
  }

  override beginAddRowById(key: Untyped, asChild = false): void {
    this.current.adder.beginAt(key, asChild);
  }
}
