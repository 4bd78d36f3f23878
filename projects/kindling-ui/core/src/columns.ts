import { Length, Untyped } from 'kindling-ui/internal';
import { IgxFilteringOperand } from './filtering/filtering-operand';

/** The kinds of value that a column can hold. */
export const GridColumnDataType = {
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  Date: 'date',
  DateTime: 'dateTime',
  Time: 'time',
  Currency: 'currency',
  Percent: 'percent',
  Image: 'image',
} as const;
export type GridColumnDataType = (typeof GridColumnDataType)[keyof typeof GridColumnDataType];

/** The side of the grid that a column is pinned to. */
export enum ColumnPinningPosition {
  Start,
  End,
}

/** How a column formats values. The options are those of Angular's date, number, currency and percent pipes. */
export interface IColumnPipeArgs {
  /** A date format, as Angular's date pipe takes it. */
  format?: string;
  /** The zone in which dates are shown, such as `UTC`, `+0530` or `Europe/Oslo`. It is the browser's by default. */
  timezone?: string;
  /** The digits of a number, as Angular's decimal pipe takes them, such as `1.0-2`. */
  digitsInfo?: string;
  /** An ISO 4217 code, such as `EUR`. */
  currencyCode?: string;
  /** `symbol`, `symbol-narrow`, `code`, or the text to show in their place. */
  display?: string;
}

/** How values are typed into a column's editor and filters. */
export interface IColumnEditorOptions {
  /** The pattern of a date or time, such as `dd/MM/yyyy` or `yyyy-MM-dd HH:mm`. */
  dateTimeFormat?: string;
}

/** A column, as code outside the grid's entry points knows it. `IgxColumnComponent` implements it. */
export interface ColumnType {
  /** The key or path of the value in a record. */
  field: string;
  /** The text of the column's header. */
  header: string;
  /** Decides how values are formatted, sorted, filtered and edited. */
  dataType: GridColumnDataType;
  /** Pixels or a percentage. Columns without one share the room that is left. */
  width: Length | null | undefined;
  /** Whether the column is left out of the view. */
  hidden: boolean;
  /** Whether the column stays in view while the others scroll. */
  pinned: boolean;
  /** Lets the user sort by a click on the header. */
  sortable: boolean;
  /** Offers the column's filter, in a grid that allows filtering. */
  filterable: boolean;
  /** Whether the user can edit the column's cells. */
  editable: boolean;
  /** Lets the user drag the edge of the header to change the width. */
  resizable: boolean;
  /** Lets the user group by the column. */
  groupable: boolean;
  /** Shows the column's results, such as its count and sum, in the summary rows. */
  hasSummary: boolean;
  /** Whether the whole column is selected. */
  selected: boolean;
  /** How numbers and dates are formatted, as for Angular's pipes. */
  pipeArgs: IColumnPipeArgs | null | undefined;
  /** How dates and times are typed. */
  editorOptions?: IColumnEditorOptions | null;
  /** The filter conditions that the column offers. */
  readonly filters: IgxFilteringOperand;
  /** The column's place among all columns, hidden ones included. */
  readonly index: number;
  /** The column's place among those that are shown. */
  readonly visibleIndex: number;
  /** Whether the filter row and the filter menu ignore case. */
  filteringIgnoreCase?: boolean;
  /** The grid that the column belongs to. */
  readonly grid?: Untyped;
  /** Keeps the column in view while the others scroll. It tells whether that changed anything. */
  pin(index?: number, position?: ColumnPinningPosition): boolean;
  /** Lets the column scroll with the others again. */
  unpin(): boolean;
}
