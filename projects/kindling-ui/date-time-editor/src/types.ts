import { Untyped } from 'kindling-ui/internal';

/** A part of a date or time, for `increment` and `decrement`. */
export enum DatePart {
  Date = 'date',
  Month = 'month',
  Year = 'year',
  Hours = 'hours',
  Minutes = 'minutes',
  Seconds = 'seconds',
  FractionalSeconds = 'fractionalSeconds',
  AmPm = 'ampm',
}

/** How far the arrow keys move each part. The default is 1. */
export type DatePartDeltas = Partial<Record<Exclude<`${DatePart}`, 'ampm'>, number>>;

/** Tells that the user left a date-time editor while it was invalid. */
export interface IgxDateTimeEditorEventArgs {
  /** The value when the input took focus. */
  readonly oldValue: Untyped;
  /** The value that the editor has now. */
  readonly newValue: Untyped;
  /** The text in the input. */
  readonly userInput: string;
}
