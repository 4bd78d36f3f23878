import { CancelableEventArgs } from 'kindling-ui/core';
import type { IgxStepperComponent } from './stepper.component';

/** Whether the steps stand in a row or a column. */
export const IgxStepperOrientation = { Horizontal: 'horizontal', Vertical: 'vertical' } as const;
export type IgxStepperOrientation = (typeof IgxStepperOrientation)[keyof typeof IgxStepperOrientation];

/** Whether a step shows its indicator, its title, or both. */
export const IgxStepType = { Full: 'full', Indicator: 'indicator', Title: 'title' } as const;
export type IgxStepType = (typeof IgxStepType)[keyof typeof IgxStepType];

/** The side of a step's indicator on which its title stands. */
export const IgxStepperTitlePosition = { Bottom: 'bottom', Top: 'top', End: 'end', Start: 'start' } as const;
export type IgxStepperTitlePosition = (typeof IgxStepperTitlePosition)[keyof typeof IgxStepperTitlePosition];

/** How a horizontal stepper changes its content. */
export const HorizontalAnimationType = { Slide: 'slide', Fade: 'fade', None: 'none' } as const;
export type HorizontalAnimationType = (typeof HorizontalAnimationType)[keyof typeof HorizontalAnimationType];

/** How a vertical stepper changes its content. */
export const VerticalAnimationType = { Grow: 'grow', Fade: 'fade', None: 'none' } as const;
export type VerticalAnimationType = (typeof VerticalAnimationType)[keyof typeof VerticalAnimationType];

/** The active step is about to change. A handler can cancel that. */
export interface IStepChangingEventArgs extends CancelableEventArgs {
  /** The stepper that emits the event. */
  readonly owner: IgxStepperComponent;
  /** The step that is being left, from 0. */
  readonly oldIndex: number;
  /** The step that is about to be active, from 0. */
  readonly newIndex: number;
}

/** Tells that another step is active. */
export interface IStepChangedEventArgs {
  /** The stepper that emits the event. */
  readonly owner: IgxStepperComponent;
  /** The active step, from 0. */
  readonly index: number;
}
