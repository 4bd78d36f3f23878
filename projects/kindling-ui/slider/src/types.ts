/** Whether the slider holds one number, or a range with two thumbs. */
export const IgxSliderType = { SLIDER: 'slider', RANGE: 'range' } as const;
export type IgxSliderType = (typeof IgxSliderType)[keyof typeof IgxSliderType];

/** Whether the ticks stand below the track, above it, or on both sides. */
export const TicksOrientation = { Top: 'top', Bottom: 'bottom', Mirror: 'mirror' } as const;
export type TicksOrientation = (typeof TicksOrientation)[keyof typeof TicksOrientation];

/** The direction in which the labels of the ticks are written. */
export const TickLabelsOrientation = {
  Horizontal: 'horizontal',
  TopToBottom: 'toptobottom',
  BottomToTop: 'bottomtotop',
} as const;
export type TickLabelsOrientation = (typeof TickLabelsOrientation)[keyof typeof TickLabelsOrientation];

/** The value of a slider with two thumbs. */
export interface IRangeSliderValue {
  /** The value at the first thumb. */
  lower: number;
  /** The value at the second thumb. */
  upper: number;
}

/** Describes a move of a slider's thumb. */
export interface ISliderValueChangeEventArgs {
  /** The value before the move. */
  oldValue: number | IRangeSliderValue;
  /** The value after the move. */
  value: number | IRangeSliderValue;
}
