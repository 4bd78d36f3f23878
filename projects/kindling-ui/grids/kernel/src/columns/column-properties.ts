import { Directive, Input, TemplateRef, booleanAttribute, numberAttribute } from '@angular/core';
import {
  ColumnPinningPosition,
  GridColumnDataType,
  IColumnEditorOptions,
  IColumnPipeArgs,
  IGridMergeStrategy,
  IGroupingExpression,
  ISortingStrategy,
  IgxFilteringOperand,
  IgxSummaryResult,
} from 'kindling-ui/core';
import { Length, Untyped } from 'kindling-ui/internal';
import type { IgxSummaryOperand } from '../summaries/operands';
import type { IgxCellTemplateContext, IgxColumnTemplateContext } from '../types';
import { shareAccessors } from './column-values';

/** By class or CSS property: a value, or a function of the record, field, value and row index that gives one. */
export type CellRules<T = Untyped> = Readonly<
  Record<string, ((record: T, field: string, value: Untyped, rowIndex: number) => unknown) | string | number | boolean>
>;

/**
 * Works a column's value out from a record, which also has the fields of the other computed columns. It is typed as a
 * method, so that a function may declare those fields on its parameter.
 */
export type ColumnCompute<T = Untyped> = { compute(record: T & Record<string, Untyped>): unknown }['compute'];

/** Gives the fields that an edit changes. `record` is as it was before, and `choice` is a lookup column's chosen item. */
export type ColumnSetValue<T = Untyped> = (value: Untyped, record: T, choice: Untyped) => object | null | undefined;

/** Whether a column's cells can be edited, or a function that tells for each record. */
export type ColumnEditable<T = Untyped> = boolean | ((record: T) => unknown);

/** The function's type is spelled out, so that one in a template has a type for its parameter. */
function booleanOrFunction(value: NonNullable<unknown> | ((record: Untyped) => unknown) | null | undefined): unknown {
  return typeof value === 'function' ? value : booleanAttribute(value);
}

function optionalBoolean(value: unknown): boolean | undefined {
  return value == null ? undefined : booleanAttribute(value);
}

/** The inputs of `igx-column`, which are also the members of a definition and the properties of every column. */
@Directive()
export abstract class ColumnProperties<T> {
  /** A key of the record, or a path such as `address.city`. */
  @Input() field = '';
  /** Works the value out from the record, in which it is never stored. `field` is then only the column's name. */
  @Input() compute: ColumnCompute<T> | null | undefined;
  /** The title. Without one, the field is shown. */
  @Input() header = '';
  /** Decides how values are formatted, sorted, filtered and edited. */
  @Input() dataType: GridColumnDataType = 'string';
  /** Pixels, a percentage of the grid, or `auto`. Columns without one share the room that is left. */
  @Input() width: Length | null | undefined;
  /** The least width, in pixels or as a percentage. Without it, users stop at 56px. */
  @Input() minWidth: Length | null | undefined;
  /** The greatest width, in pixels or as a percentage. */
  @Input() maxWidth: Length | null | undefined;
  /** Lets the user drag the edge of the header to change the width. */
  @Input({ transform: booleanAttribute }) resizable = false;
  /** The side at which it is pinned. Without one, the grid's `pinning` decides, and else it is the start. */
  @Input() pinningPosition: ColumnPinningPosition | null | undefined;
  /** Takes hiding out of the grid's menus. */
  @Input({ transform: booleanAttribute }) disableHiding = false;
  /** Keeps users from pinning and unpinning it. */
  @Input({ transform: booleanAttribute }) disablePinning = false;
  /** In a collapsible group: shown only while collapsed, only while expanded, or without a value always. */
  @Input({ transform: optionalBoolean }) visibleWhenCollapsed: boolean | undefined;
  /** Hides the column. In a layout, the whole layout hides. */
  @Input({ transform: booleanAttribute }) abstract hidden: boolean;
  /** Keeps the column in view while the others scroll. In a group or layout, the whole of that is pinned. */
  @Input({ transform: booleanAttribute }) abstract pinned: boolean;

  /** True, false or a function of the record. With the grid's `rowEditable`, all but the primary key are by default. */
  @Input({ transform: booleanOrFunction }) abstract editable: ColumnEditable<T>;
  /** Says what else an edit changes, such as the price of a chosen product. It also runs for a paste and a fill. */
  @Input() setValue: ColumnSetValue<T> | null | undefined;
  /** Lets the user sort by a click on the header. */
  @Input({ transform: booleanAttribute }) sortable = false;
  /** Whether texts that differ only in case count as equal when the user sorts or groups by the column. */
  @Input({ transform: booleanAttribute }) sortingIgnoreCase = false;
  /** Replaces the order of this column's values. It is much slower than the built-in sort. */
  @Input() sortStrategy: ISortingStrategy | null | undefined;
  /** Offers the column's filter, in a grid that allows filtering. */
  @Input({ transform: booleanAttribute }) filterable = true;
  /** Whether the filter row and the filter menu ignore case. */
  @Input({ transform: booleanAttribute }) filteringIgnoreCase = true;
  /** The filter conditions. Without its own, those of the column's data type. */
  @Input() abstract filters: IgxFilteringOperand | null | undefined;
  /** Lets the user group by the column. */
  @Input({ transform: booleanAttribute }) groupable = false;
  /** Joins neighbouring values into one group when it returns 0 for them. */
  @Input() groupingComparer: IGroupingExpression['groupingComparer'];
  /** Shows equal values in neighbouring rows as one cell. */
  @Input({ transform: booleanAttribute }) merge = false;
  /** In place of the `comparer` of the grid's `mergeStrategy`. */
  @Input() mergingComparer: IGridMergeStrategy['comparer'] | null | undefined;
  /** Whether `findNext` and `findPrev` read this column. */
  @Input({ transform: booleanAttribute }) searchable = true;
  /** Whether the user can select the column, in a grid with `columnSelection`. */
  @Input({ transform: booleanAttribute }) selectable = true;
  /** Shows the column's results, such as its count and sum, in the summary rows. Naming `summaries` does so too. */
  @Input({ transform: booleanAttribute }) hasSummary = false;

  /** Names of built-in summaries, such as `sum`, or an operand or its class. Without any, the data type decides. */
  @Input() abstract summaries: Untyped;
  /** The keys of the results to leave out, such as `min`. */
  @Input() disabledSummaries: readonly string[] | null | undefined = [];
  /** Gives the text for each result of the column's summary. */
  @Input() summaryFormatter: ((result: IgxSummaryResult, operand: IgxSummaryOperand) => Untyped) | null | undefined;

  /** Makes the cell's text, in place of the data type's format. */
  @Input() formatter: ((value: Untyped, rowData: T) => Untyped) | null | undefined;
  /** How numbers and dates are formatted, as for Angular's pipes. */
  @Input() pipeArgs: IColumnPipeArgs | null | undefined;
  /** How dates and times are typed. Without it, a numeric `pipeArgs.format` decides, and else the locale. */
  @Input() editorOptions: IColumnEditorOptions | null | undefined;
  /** CSS classes for the header, separated by spaces. */
  @Input() headerClasses: string | null | undefined;
  /** Styles for the header, by CSS property. */
  @Input() headerStyles: Readonly<Record<string, Untyped>> | null | undefined;
  /** By CSS class, whether a cell has it: a value, or a function of the record, field, value and row index. */
  @Input() cellClasses: CellRules<T> | null | undefined;
  /** By CSS property, a cell's style: a value, or a function of the record, field, value and row index. */
  @Input() cellStyles: CellRules<T> | null | undefined;

  /** The content of each cell, as an `igxCell` template gives it. */
  @Input() cellTemplate: TemplateRef<IgxCellTemplateContext<T>> | null | undefined;
  /** Anything that the cell template needs. It is in the template's context under this name. */
  @Input() additionalTemplateContext: Untyped;
  /** The content of the header, as an `igxHeader` template gives it. */
  @Input() headerTemplate: TemplateRef<IgxColumnTemplateContext<T>> | null | undefined;
  /** Replaces the editor, as an `igxCellEditor` template does. */
  @Input() cellEditorTemplate: TemplateRef<Untyped> | null | undefined;
  /** Replaces the message of an invalid cell, as an `igxCellValidationError` template does. */
  @Input() errorTemplate: TemplateRef<Untyped> | null | undefined;
  /** Replaces the column's input in the filter row. */
  @Input() filterCellTemplate: TemplateRef<Untyped> | null | undefined;
  /** Replaces the content of the column's summary. It gets the results. */
  @Input() summaryTemplate: TemplateRef<Untyped> | null | undefined;

  /** Gives a group a toggle, which switches between its columns by their `visibleWhenCollapsed`. */
  @Input({ transform: booleanAttribute }) collapsible = false;
  /** Whether a `collapsible` group is open. It can be bound both ways. */
  @Input({ transform: booleanAttribute }) expanded = true;
  /** Replaces the picture of a group's toggle. */
  @Input() collapsibleIndicatorTemplate: TemplateRef<Untyped> | null | undefined;

  // The place in an `igx-column-layout`, as CSS grid lines.
  /** In a multi-row layout, the first line of the cell, from 1. */
  @Input({ transform: numberAttribute }) rowStart = NaN;
  /** In a multi-row layout, the first track of the cell, from 1. */
  @Input({ transform: numberAttribute }) colStart = NaN;
  /** In a multi-row layout, the line after the cell's last. It is one more than `rowStart` by default. */
  @Input({ transform: numberAttribute }) rowEnd = NaN;
  /** In a multi-row layout, the track after the cell's last. It is one more than `colStart` by default. */
  @Input({ transform: numberAttribute }) colEnd = NaN;

  /**
   * These fields only give the names and the defaults. A column is another object, which has none of them, and shares
   * an accessor for each with all columns. Backing each field of each column with a signal would slow a wide grid.
   */
  constructor() {
    shareAccessors(ColumnProperties.prototype, this);
    return Object.create(new.target.prototype);
  }
}
