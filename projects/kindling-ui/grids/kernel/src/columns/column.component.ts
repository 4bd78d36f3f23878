import {
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChildren,
  inject,
  Injector,
  Input,
  TemplateRef,
} from '@angular/core';
import { ColumnPinningPosition, ColumnType } from 'kindling-ui/core';
import { Untyped, isCalculated } from 'kindling-ui/internal';
import { injectParentGrid } from '../assembly/injection';
import { Slot, SlotTemplate, templateIn } from '../templates/slots';
import type { GridType } from '../types';
import { ColumnContext, ColumnState } from './column-state';

/** Describes a column. It renders nothing itself. */
@Component({ selector: 'igx-column', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
export class IgxColumnComponent<T = Untyped> extends ColumnState<T> implements ColumnType {
  /** The grid that the column belongs to. */
  readonly grid: GridType<T> = injectParentGrid('igx-column') as GridType<T>;
  /** The group or layout that it stands in. */
  readonly parent: IgxColumnComponent<T> | null = this.injectParent();

  /** Whether it can be collapsed, which only a group can. */
  collapsible = false;
  /** @internal */
  readonly handle: IgxColumnComponent<T> = this;
  /** @internal The declared column: in a child grid, the island's. */
  origin: IgxColumnComponent<T> = this;
  /** @internal */
  readonly injector = inject(Injector);

  readonly #isCalculated = computed(() => isCalculated(this.grid.parts.store.source().records[0], this.field));

  /** @internal */
  protected readonly context: ColumnContext<T> = {
    isEditableByDefault: (field) =>
      this.grid.rowEditable && !!field && field !== this.grid.primaryKey && !this.#isCalculated(),
    isHiddenByGrouping: (column) => !!this.grid.parts.headerGrouper()?.hides(column),
    indexOf: (column) => this.grid.parts.cols.all().indexOf(column),
    visibleIndexOf: (column) => this.grid.parts.cols.arrangement().slots.get(column)?.index ?? -1,
  };

  private readonly templates = contentChildren(SlotTemplate);

  /** @internal */
  get declarationInjector(): Injector {
    return this.origin.injector;
  }

  /** The summary operand. Set an operand or its class; without one, the data type decides. */
  @Input()
  get summaries(): Untyped {
    return this.grid.parts?.summaries.operandOf(this) ?? this.ownSummaries;
  }

  set summaries(summaries: Untyped) {
    this.ownSummaries = summaries;
  }

  /** The cell template, however it was given. Setting it sets `cellTemplate`. */
  get bodyTemplate(): TemplateRef<Untyped> | undefined {
    return this.resolvedCellTemplate();
  }

  set bodyTemplate(template: TemplateRef<Untyped> | undefined) {
    this.cellTemplate = template;
  }

  /** The outermost group that it stands in, or itself. */
  get topLevelParent(): IgxColumnComponent<T> {
    return this.parent?.topLevelParent ?? this;
  }

  /** The columns directly under a group. A plain column has none. */
  get childColumns(): IgxColumnComponent<T>[] {
    return this.members().map(({ handle }) => handle);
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
  templateFor(slot: Slot): TemplateRef<Untyped> | undefined {
    return templateIn(this.origin.templates(), slot);
  }

  private injectParent(): IgxColumnComponent<T> | null {
    const outer = inject<IgxColumnComponent<T>>(IgxColumnComponent, { skipSelf: true, optional: true });
    // Otherwise this grid stands in a template of the other column.
    return outer?.grid === this.grid ? outer : null;
  }
}
