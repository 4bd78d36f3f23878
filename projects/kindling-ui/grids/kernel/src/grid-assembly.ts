import {
  AfterContentChecked,
  ChangeDetectorRef,
  Directive,
  ElementRef,
  EventEmitter,
  Input,
  OnDestroy,
  Output,
  computed,
  contentChild,
  inject,
} from '@angular/core';
import { PAGINATOR, injectId, reactive, toCssLength } from 'kindling-ui/internal';
import { GridContent, GridKind, GridParts } from './assembly/grid-parts';
import { FeatureFactory, FeatureHost, installOnce } from './assembly/injection';
import { Definition } from './columns/column-state';
import { columnsOf } from './columns/column.component';
import { GridDeclaration } from './grid-declaration';
import { GridRow } from './handles/grid-row';
import { GridHost } from './host/grid-host';
import { Handles } from './rows/row-ref';
import { templateIn } from './templates/slots';
import { IgxGridValidationService } from './validation/grid-validation';

/** Ties a grid's features to Angular: it gives them the inputs, outputs and content, and tells them of each check. */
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
export abstract class GridAssembly<T>
  extends GridDeclaration<T>
  implements FeatureHost, AfterContentChecked, OnDestroy
{
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-grid');
  /** The records. The grid never reorders this array. */
  @Input() data: T[] | null | undefined = [];
  /** With `immutable`, the data after a change. It is a new array, which shares all that did not change. */
  @Output() readonly dataChange = new EventEmitter<T[]>();

  /** Angular's change detector, for igx code that calls it. */
  readonly cdr = inject(ChangeDetectorRef);
  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  /** @internal */
  abstract readonly parts: GridParts<T>;
  /** @internal Where its columns and templates are declared: for a child grid, in its island. */
  declaration: GridDeclaration<T> = this;

  protected readonly cssWidth = computed(() =>
    this.width === null ? 'fit-content' : toCssLength(this.width ?? '100%'),
  );
  protected readonly cssHeight = computed(() => (this.height === null ? null : toCssLength(this.height ?? '100%')));

  private readonly declaredPaginator = contentChild(PAGINATOR, { descendants: false });

  constructor() {
    super();
    reactive(this, ['id', 'data']);
  }

  /** Tells which of the edited records are invalid. */
  get validation(): IgxGridValidationService<T> {
    return this.parts.validation;
  }

  ngAfterContentChecked(): void {
    const { host, store, features, pager } = this.parts;
    host.isBound.set(true);
    store.checkForChanges(features.isPaced());
    pager.connect();
    this.#updateColumns();
  }

  ngOnDestroy(): void {
    this.parts.cols.queryList.destroy();
  }

  /** @internal */
  useFeature(create: FeatureFactory<T>): () => void {
    return this.parts.features.install(create(this.parts));
  }

  /** @internal For the API: the features, with the rows that the app has asked for, even if the view lags behind. */
  protected get current(): GridParts<T> {
    this.parts.pipeline.current();
    return this.parts;
  }

  /** @internal For the API too. These tell nothing of the rows, so work between frames can go on. */
  protected get commands(): Omit<GridParts<T>, 'arranger' | 'rows' | 'rowPinner' | 'navigation' | 'adder'> {
    return this.parts;
  }

  /** @internal Each of the three grids calls this once, with its features and what makes it different. */
  protected assemble(features: readonly FeatureFactory<T>[], kind: GridKind<T>): GridParts<T> {
    const host = new GridHost(this, () => this.resourceStrings);
    const content: GridContent<T> = {
      columns: this.declaredColumns,
      definitions: computed(() => this.definitions()),
      define: (list) => columnsOf(host.owner, list),
      templateFor: (slot) => templateIn(this.declaration.declaredTemplates(), slot),
      paginator: this.declaredPaginator,
      strip: () => this.declaration.declaredStrip(),
    };
    const handles: Handles<T> = {
      row: (row) => GridRow.of(this.parts, row),
      cell: (row, column) => GridRow.of(this.parts, row).cell(column),
    };
    const parts = new GridParts({ settings: this, outputs: this, host, content, handles }, kind);
    const { cols } = parts;
    // The content hook runs only when the parent is checked, which assigning an input from code does not cause.
    host.afterChange({
      while: host.isBound,
      of: [cols.foundFields, cols.all, cols.features],
      run: () => this.#updateColumns(),
    });
    features.forEach((create) => parts.features.install(create(parts)));
    return parts;
  }

  /** @internal */
  protected definitions(): readonly Definition<T>[] {
    return [this.columnDefs ?? []].flat();
  }

  #updateColumns(): void {
    const { host, cols, sorter, filterer, grouper } = this.parts;
    cols.features().forEach((create) => installOnce(this, create));
    for (const { field } of cols.update()) {
      host.afterRender(() => {
        if (!cols.byField(field)) {
          sorter.clear(field);
          filterer.clear(field);
          grouper?.clear([field]);
        }
      });
    }
  }
}
