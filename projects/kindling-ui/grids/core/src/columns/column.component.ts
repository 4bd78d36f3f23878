import {
  ChangeDetectionStrategy,
  Component,
  InjectionToken,
  Input,
  TemplateRef,
  booleanAttribute,
  computed,
  contentChild,
  inject,
} from '@angular/core';
import { ColumnType, GridColumnDataType, IColumnPipeArgs, IgxFilteringOperand } from 'kindling-ui/core';
import { Length, Untyped, fieldReader, misuse, reactive } from 'kindling-ui/internal';
import { GridType, IgxCellTemplateContext, IgxColumnTemplateContext } from '../types';
import { operandFor } from './data-types';
import { IgxCellHeaderTemplateDirective, IgxCellTemplateDirective } from './templates';

/** The grid that a column stands in. */
export const PARENT_GRID = new InjectionToken<GridType>('igx-grid');

function injectGrid(): GridType {
  const grid = inject(PARENT_GRID, { optional: true });
  if (!grid) {
    throw misuse('igx-column', 'it stands outside a grid.', 'Put it between <igx-grid> and </igx-grid>.');
  }
  return grid;
}

/** Describes a column. It renders nothing itself. */
@Component({ selector: 'igx-column', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
export class IgxColumnComponent<T = Untyped> implements ColumnType {
  /** A key of the record, or a path such as `address.city`. */
  @Input() field = '';
  /** The title. Without one, the field is shown. */
  @Input() header = '';
  @Input() dataType: GridColumnDataType = 'string';
  /** Pixels or a percentage of the grid. Columns without one share the room that is left. */
  @Input() width: Length | null | undefined;
  @Input({ transform: booleanAttribute }) hidden = false;
  @Input({ transform: booleanAttribute }) sortable = false;
  /** Whether a header click treats texts that differ only in case as equal. */
  @Input({ transform: booleanAttribute }) sortingIgnoreCase = false;
  /** Makes the cell's text, in place of the data type's format. */
  @Input() formatter: ((value: Untyped, rowData: T) => Untyped) | null | undefined;
  @Input() pipeArgs: IColumnPipeArgs | null | undefined;
  @Input() cellTemplate: TemplateRef<IgxCellTemplateContext<T>> | null | undefined;
  @Input() headerTemplate: TemplateRef<IgxColumnTemplateContext<T>> | null | undefined;

  readonly grid: GridType<T> = injectGrid();

  private readonly cellContent = contentChild(IgxCellTemplateDirective, { descendants: false });
  private readonly headerContent = contentChild(IgxCellHeaderTemplateDirective, { descendants: false });

  /** @internal */
  readonly reader = computed(() => fieldReader(String(this.field ?? '')));
  /** @internal */
  readonly title = computed(() => this.header || this.field);
  /** @internal */
  readonly resolvedCellTemplate = computed(() => this.cellTemplate ?? this.cellContent()?.template);
  /** @internal */
  readonly resolvedHeaderTemplate = computed(() => this.headerTemplate ?? this.headerContent()?.template);

  constructor() {
    reactive(this);
  }

  /** The filter conditions of the column's data type. */
  get filters(): IgxFilteringOperand {
    return operandFor(this.dataType);
  }

  get index(): number {
    return this.grid.columns.indexOf(this);
  }

  /** The place among the visible columns, or -1. */
  get visibleIndex(): number {
    return this.grid.visibleColumns.indexOf(this);
  }
}
