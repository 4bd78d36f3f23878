import { Directive, ElementRef, inject } from '@angular/core';
import { CancelableEventArgs, IBaseEventArgs } from './events';

/** In RTL, Left and Right swap. */
export enum HorizontalAlignment {
  Left = -1,
  Center = -0.5,
  Right = 0,
}

export enum VerticalAlignment {
  Top = -1,
  Middle = -0.5,
  Bottom = 0,
}

/** A built-in animation, or one for `Element.animate`. Closing plays it backwards. */
export type OverlayAnimation =
  'fade' | 'scale' | 'slide' | { keyframes: Keyframe[]; options?: KeyframeAnimationOptions };

export interface PositionSettings {
  /** The side toward which the pop-up extends. For a global position, the side of the window. */
  horizontalDirection?: HorizontalAlignment;
  verticalDirection?: VerticalAlignment;
  /** The point of the anchor from which it extends. */
  horizontalStartPoint?: HorizontalAlignment;
  verticalStartPoint?: VerticalAlignment;
  /** The gap to the anchor, or to the window's edge, in pixels. */
  offset?: number;
  /** Per side of the anchor, how far the pop-up moves away from it, in pixels. */
  anchorMargins?: { top?: number; right?: number; bottom?: number; left?: number };
  openAnimation?: OverlayAnimation | null;
  closeAnimation?: OverlayAnimation | null;
}

export interface IPositionStrategy {
  readonly kind: 'connected' | 'auto' | 'global';
  settings: PositionSettings;
}

/** Beside the anchor; below it by default. */
export class ConnectedPositioningStrategy implements IPositionStrategy {
  readonly kind = 'connected';
  constructor(public settings: PositionSettings = {}) {}
}

/** Beside the anchor, flipped or pushed to stay in the window. */
export class AutoPositionStrategy implements IPositionStrategy {
  readonly kind = 'auto';
  constructor(public settings: PositionSettings = {}) {}
}

/** In the window; centred by default. */
export class GlobalPositionStrategy implements IPositionStrategy {
  readonly kind = 'global';
  constructor(public settings: PositionSettings = {}) {}
}

export interface IScrollStrategy {
  readonly kind: 'absolute' | 'close' | 'block' | 'noop';
}

/** The pop-up follows its anchor. */
export class AbsoluteScrollStrategy implements IScrollStrategy {
  readonly kind = 'absolute';
}

/** Scrolling closes the pop-up. */
export class CloseScrollStrategy implements IScrollStrategy {
  readonly kind = 'close';
}

/** Nothing around the anchor scrolls. */
export class BlockScrollStrategy implements IScrollStrategy {
  readonly kind = 'block';
}

/** The pop-up stays where it opened. */
export class NoOpScrollStrategy implements IScrollStrategy {
  readonly kind = 'noop';
}

/** An element whose theme and place in the DOM a pop-up takes, instead of its anchor's. */
@Directive({ selector: '[igxOverlayOutlet]', exportAs: 'overlay-outlet' })
export class IgxOverlayOutletDirective {
  readonly nativeElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
}

export interface OverlaySettings {
  /** The anchor: an element, or a point in the window. */
  target?: HTMLElement | { x: number; y: number };
  positionStrategy?: IPositionStrategy;
  scrollStrategy?: IScrollStrategy;
  /** Covers the page with a backdrop and keeps focus in the pop-up. */
  modal?: boolean;
  closeOnOutsideClick?: boolean;
  closeOnEscape?: boolean;
  excludeFromOutsideClick?: HTMLElement[];
  outlet?: IgxOverlayOutletDirective | ElementRef<HTMLElement>;
}

export interface ToggleViewEventArgs extends IBaseEventArgs {
  id: string;
  /** What the user did to cause it. */
  event?: Event;
}

export interface ToggleViewCancelableEventArgs extends ToggleViewEventArgs, CancelableEventArgs {}
