import { Directive, ElementRef, inject } from '@angular/core';
import { CancelableEventArgs, IBaseEventArgs } from './events';

/** In RTL, Left and Right swap. */
export enum HorizontalAlignment {
  Left = -1,
  Center = -0.5,
  Right = 0,
}

/** A vertical side of an anchor or of the window. */
export enum VerticalAlignment {
  Top = -1,
  Middle = -0.5,
  Bottom = 0,
}

/** A built-in animation or one for `Element.animate`, which closing plays backwards, or a preset. */
export type OverlayAnimation =
  | 'fade'
  | 'scale'
  | 'slide'
  | { keyframes: Keyframe[]; options?: KeyframeAnimationOptions }
  | { readonly type: number };

/** Where a pop-up stands, and how it appears. */
export interface PositionSettings {
  /** The side toward which the pop-up extends. For a global position, the side of the window. */
  horizontalDirection?: HorizontalAlignment;
  /** Where the pop-up extends from its start point, or its side of the window. */
  verticalDirection?: VerticalAlignment;
  /** The point of the anchor from which it extends. */
  horizontalStartPoint?: HorizontalAlignment;
  /** The point of the anchor that the pop-up starts from. It is `Bottom` by default. */
  verticalStartPoint?: VerticalAlignment;
  /** The gap to the anchor, or to the window's edge, in pixels. */
  offset?: number;
  /** Per side of the anchor, how far the pop-up moves away from it, in pixels. */
  anchorMargins?: { top?: number; right?: number; bottom?: number; left?: number };
  /** The size, in pixels, under which an elastic pop-up does not shrink. */
  minSize?: { width: number; height: number };
  /** Plays on opening. `null` turns it off. */
  openAnimation?: OverlayAnimation | null;
  /** Plays on closing. `null` turns it off. */
  closeAnimation?: OverlayAnimation | null;
}

/** Places a pop-up. Use one of the built-in classes. */
export interface IPositionStrategy {
  /** Tells the overlay which way of placing to use. */
  readonly kind: 'connected' | 'auto' | 'elastic' | 'global';
  /** The sides, gaps and animations to use. */
  settings: PositionSettings;
}

/** Beside the anchor; below it by default. */
export class ConnectedPositioningStrategy implements IPositionStrategy {
  /** Tells the overlay which way of placing to use. */
  readonly kind = 'connected';
  constructor(
    /** The sides, gaps and animations to use. */
    public settings: PositionSettings = {},
  ) {}
}

/** Beside the anchor, flipped or pushed to stay in the window. */
export class AutoPositionStrategy implements IPositionStrategy {
  /** Tells the overlay which way of placing to use. */
  readonly kind = 'auto';
  constructor(
    /** The sides, gaps and animations to use. */
    public settings: PositionSettings = {},
  ) {}
}

/** Beside the anchor, made smaller to stay in the window. */
export class ElasticPositionStrategy implements IPositionStrategy {
  /** Tells the overlay which way of placing to use. */
  readonly kind = 'elastic';

  constructor(
    /** The sides, gaps and animations to use. */
    public settings: PositionSettings = {},
  ) {}
}

/** Centred under the anchor, or above it where there is no room. */
export class TooltipPositionStrategy extends AutoPositionStrategy {
  constructor(settings: PositionSettings = {}) {
    const { Center } = HorizontalAlignment;
    super({ horizontalStartPoint: Center, horizontalDirection: Center, offset: 6, ...settings });
  }
}

/** A place in the window, in pixels. */
export class Point {
  constructor(
    /** Pixels from the left. */
    public x: number,
    /** Pixels from the top. */
    public y: number,
  ) {}
}

/** In the window; centred by default. */
export class GlobalPositionStrategy implements IPositionStrategy {
  /** Tells the overlay which way of placing to use. */
  readonly kind = 'global';
  constructor(
    /** The sides, gaps and animations to use. */
    public settings: PositionSettings = {},
  ) {}
}

/** Decides what an open pop-up does when the page scrolls. Use one of the built-in classes. */
export interface IScrollStrategy {
  /** Tells the overlay how to answer a scroll. */
  readonly kind: 'absolute' | 'close' | 'block' | 'noop';
}

/** The pop-up follows its anchor. */
export class AbsoluteScrollStrategy implements IScrollStrategy {
  /** Tells the overlay how to answer a scroll. */
  readonly kind = 'absolute';
}

/** Scrolling closes the pop-up. */
export class CloseScrollStrategy implements IScrollStrategy {
  /** Tells the overlay how to answer a scroll. */
  readonly kind = 'close';
}

/** Nothing around the anchor scrolls. */
export class BlockScrollStrategy implements IScrollStrategy {
  /** Tells the overlay how to answer a scroll. */
  readonly kind = 'block';
}

/** The pop-up stays where it opened. */
export class NoOpScrollStrategy implements IScrollStrategy {
  /** Tells the overlay how to answer a scroll. */
  readonly kind = 'noop';
}

/** An element whose theme and place in the DOM a pop-up takes, instead of its anchor's. */
@Directive({ selector: '[igxOverlayOutlet]', exportAs: 'overlay-outlet' })
export class IgxOverlayOutletDirective {
  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
}

/** How a pop-up is placed and closed. */
export interface OverlaySettings {
  /** The anchor: an element, or a point in the window. */
  target?: HTMLElement | { x: number; y: number };
  /** Places the pop-up: by its anchor, or in the window. */
  positionStrategy?: IPositionStrategy;
  /** What happens when the page scrolls. By default the pop-up follows its anchor. */
  scrollStrategy?: IScrollStrategy;
  /** Covers the page with a backdrop and keeps focus in the pop-up. */
  modal?: boolean;
  /** Closes the pop-up on a click elsewhere. It is on by default. */
  closeOnOutsideClick?: boolean;
  /** Closes the pop-up on Escape. It is on by default. */
  closeOnEscape?: boolean;
  /** Elements on which a click does not count as outside. */
  excludeFromOutsideClick?: HTMLElement[];
  /** The element to insert the pop-up in, in place of after its anchor. */
  outlet?: IgxOverlayOutletDirective | ElementRef<HTMLElement>;
}

/** Tells that a pop-up has opened or closed. */
export interface ToggleViewEventArgs extends IBaseEventArgs {
  /** The `id` of the pop-up. */
  id: string;
  /** What the user did to cause it. */
  event?: Event;
}

/** Tells that a pop-up is about to open or close. A handler can cancel that. */
export interface ToggleViewCancelableEventArgs extends ToggleViewEventArgs, CancelableEventArgs {}
