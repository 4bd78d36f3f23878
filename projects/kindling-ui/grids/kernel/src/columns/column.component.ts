import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  Injector,
  OnInit,
  Signal,
  TemplateRef,
  computed,
  contentChildren,
  inject,
} from '@angular/core';
import { ColumnPinningPosition, ColumnType } from 'kindling-ui/core';
import { FieldReader, Untyped, getOrCreate, isCalculated } from 'kindling-ui/internal';
import { injectParentGrid } from '../assembly/injection';
import { SlotTemplate } from '../templates/slots';
import type { GridType } from '../types';
import { ColumnState, Definition } from './column-state';
import { COLUMN_INPUTS, ColumnSignals, ColumnValues } from './column-values';
import { computedReader } from './computed-values';
import { definedColumns } from './defined-columns';

/** By grid or row island, the signals of its `igx-column` elements. */
const signalsOfElements = /* @__PURE__ */ new WeakMap<object, ColumnSignals>();

/** A column as apps know it, with its grid and its commands. */
@Directive()
export abstract class Column<T> extends ColumnState<T> implements ColumnType {
  /** The grid that the column belongs to. */
  abstract readonly grid: GridType<T>;

  #isCalculated?: Signal<boolean>;

  /** @internal `IgxColumnComponent` is the public type of every column, and adds no member that apps use. */
  get handle(): IgxColumnComponent<T> {
    return this as Column<T> as IgxColumnComponent<T>;
  }

  /** The group or layout that it stands in. */
  get parent(): IgxColumnComponent<T> | null {
    return this.values.get('parent') ?? null;
  }

  /** The outermost group that it stands in, or itself. */
  get topLevelParent(): IgxColumnComponent<T> {
    return this.parent?.topLevelParent ?? this.handle;
  }

  /** The columns directly under a group. A plain column has none. */
  get childColumns(): IgxColumnComponent<T>[] {
    return this.members().map(({ handle }) => handle);
  }

  /** The column's place in the grid's `columns`, which also has the hidden ones, the groups and the layouts. */
  get index(): number {
    return this.grid.parts?.cols.all().indexOf(this) ?? -1;
  }

  /** The place among the visible columns, or -1. A group has that of its first. */
  get visibleIndex(): number {
    return this.grid.parts?.cols.arrangement().slots.get(this)?.index ?? -1;
  }

  /** The summary operand. Set one, its class, or names such as `sum`. Without any, the data type decides. */
  get summaries(): Untyped {
    return this.grid.parts?.summaries.operandOf(this) ?? this.ownSummaries;
  }
  set summaries(summaries: Untyped) {
    this.values.set('summaries', summaries);
  }

  /** The cell template, however it was given. Setting it sets `cellTemplate`. */
  get bodyTemplate(): TemplateRef<Untyped> | undefined {
    return this.resolvedCellTemplate();
  }
  set bodyTemplate(template: TemplateRef<Untyped> | undefined) {
    this.cellTemplate = template;
  }

  /** Pins it, and tells whether that changed anything. `index` is the place among the columns pinned on that side. */
  pin(index?: number, position?: ColumnPinningPosition): boolean {
    return this.grid.parts.mover.setPinned(this, true, position, index);
  }

  /** Lets the column scroll with the others again, and tells whether that changed anything. */
  unpin(): boolean {
    return this.grid.parts.mover.setPinned(this, false);
  }

  /** Hides or shows it as a user would, with events. */
  toggleVisibility(hidden: boolean = !this.hidden): void {
    this.grid.parts.mover.setHidden(this, hidden);
  }

  /** Moves it to a visible index, within its group. */
  move(index: number): void {
    this.grid.parts.mover.moveTo(this, index);
  }

  /** Fits the width to the header and, unless `byHeaderOnly`, the rendered cells. */
  autosize(byHeaderOnly = false): void {
    this.grid.parts.resizer.autosize(this, byHeaderOnly);
  }

  /** @internal */
  withFormerField(field: string): ColumnState<T> {
    return columnsOf(this.grid, () => [{ ...this.asDefinition(), field } as Definition<T>])()[0];
  }

  /** @internal */
  protected isEditableByDefault(): boolean {
    const { grid } = this;
    if (!grid.rowEditable || !this.field || this.field === grid.primaryKey) {
      return false;
    }
    this.#isCalculated ??= computed(() => isCalculated(grid.parts.store.source().records[0], this.field));
    return !this.#isCalculated();
  }

  /** @internal */
  protected isHiddenByGrouping(): boolean {
    return !!this.grid.parts.headerGrouper()?.hides(this);
  }

  /** @internal */
  protected isUnknownToSource(): boolean {
    return !!this.compute && !!this.grid.parts?.store.remote()?.loader;
  }

  /** @internal A row island has no parts, but a host and columns of its own. */
  protected computedReader(): FieldReader {
    return computedReader(this, this.grid.parts ?? this.grid);
  }
}

/** A plain object for a column that stands in no template: it is defined, generated, or belongs to a child grid. */
class DefinedColumn<T> extends Column<T> {
  override readonly columnGroup: boolean;
  override readonly columnLayout: boolean;

  constructor(
    readonly grid: GridType<T>,
    readonly values: ColumnValues<Definition<T>>,
    { children, columnLayout }: Definition<T>,
  ) {
    super();
    this.columnGroup = !!children;
    this.columnLayout = !!(children && columnLayout);
  }
}

/** The outermost columns that a list of definitions gives a grid. */
export function columnsOf<T>(
  grid: GridType<T>,
  list: () => readonly Definition<T>[],
): Signal<readonly ColumnState<T>[]> {
  return definedColumns(list, (values, first) => new DefinedColumn(grid, values, first));
}

/** Describes a column. It renders nothing itself. This is also the type of the columns that stand in no template. */
@Component({ selector: 'igx-column', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
export class IgxColumnComponent<T = Untyped> extends Column<T> implements OnInit {
  /** The grid that the column belongs to. */
  readonly grid: GridType<T> = injectParentGrid('igx-column') as GridType<T>;

  /** @internal */
  protected override isBound = false;

  private readonly templates = contentChildren(SlotTemplate);

  /** @internal Its bindings are assigned over this definition. */
  readonly values: ColumnValues<Definition<T>> = new ColumnValues<Definition<T>>(
    getOrCreate(signalsOfElements, this.grid, () => new ColumnSignals()),
    // Without a prototype. V8 would keep the first getter of `supply`, and so its whole page, in an ordinary object's shape.
    Object.assign(Object.create(null), {
      parent: this.#injectParent(),
      templates: this.templates,
      injector: inject(Injector),
    }),
  );

  ngOnInit(): void {
    // A subclass's `override header = 'Price'` is a plain field, which hides the accessor.
    for (const [name, value] of Object.entries(this).filter(([name]) => COLUMN_INPUTS.has(name))) {
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.isBound = true;
  }

  /** @internal For the constructor of a directive on this element: adds a part to the definition. */
  supply<Name extends keyof Definition<T>>(name: Name, get: () => Definition<T>[Name]): void {
    Object.defineProperty(this.values.definition, name, { get, enumerable: true });
  }

  #injectParent(): IgxColumnComponent<T> | null {
    const outer = inject<IgxColumnComponent<T>>(IgxColumnComponent, { skipSelf: true, optional: true });
    // Otherwise this grid stands in a template of the other column.
    return outer?.grid === this.grid ? outer : null;
  }
}
