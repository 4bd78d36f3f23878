import { Untyped } from 'kindling-ui/internal';

/** The axes along which an element can be dragged. */
export enum DragDirection {
  VERTICAL,
  HORIZONTAL,
  BOTH,
}

/** A point of the page, in pixels. */
export class IgxDragLocation {
  /** Pixels from the left of the page. */
  readonly pageX: number;
  /** Pixels from the top of the page. */
  readonly pageY: number;

  constructor(pageX: number | string, pageY: number | string) {
    this.pageX = parseFloat(String(pageX));
    this.pageY = parseFloat(String(pageY));
  }
}

/** Tells where a drag began, and where the pointer is. */
export interface IDragBaseEventArgs {
  /** The `igxDrag` directive. */
  owner: Untyped;
  /** The pointer event behind it. */
  originalEvent: PointerEvent;
  /** Where the pointer went down. */
  startX: number;
  /** Where the drag began, in pixels from the top of the page. */
  startY: number;
  /** The pointer's distance from the left of the page, in pixels. */
  pageX: number;
  /** The pointer's distance from the top of the page, in pixels. */
  pageY: number;
}

/** A drag is about to begin. */
export interface IDragStartEventArgs extends IDragBaseEventArgs {
  /** Set it to stop the start or the move. */
  cancel: boolean;
}

/** A dragged element is about to move. */
export interface IDragMoveEventArgs extends IDragStartEventArgs {
  /** Where the pointer counts as being next. A handler may change these, such as to snap to a raster. */
  nextPageX: number;
  /** Where it moves to, in pixels from the top of the page. A handler may change it. */
  nextPageY: number;
}

/** The ghost of a drag is about to be shown or removed. */
export interface IDragGhostBaseEventArgs {
  /** The directive that drags. */
  owner: Untyped;
  /** The element that follows the pointer. */
  ghostElement: HTMLElement;
  /** Keeps the ghost from being shown, or from being removed. */
  cancel: boolean;
}

/** The times are in seconds. */
export interface IDragCustomTransitionArgs {
  /** How long the move takes, in seconds. */
  duration?: number;
  /** A CSS easing function. */
  timingFunction?: string;
  /** The wait before the move, in seconds. */
  delay?: number;
}

/** Tells what is dragged over a drop area, and where. */
export interface IDropBaseEventArgs extends IDragBaseEventArgs {
  /** What is dragged: an `igxDrag` directive, a chip, or a grid's `IRowDrag`. */
  drag: Untyped;
  /** The data of what is dragged. */
  dragData: Untyped;
  /** The pointer's distance from the top left corner of the drop area. */
  offsetX: number;
  /** The pointer's distance from the top of the area, in pixels. */
  offsetY: number;
}

/** Something was dropped. Cancelling it skips the area's `dropStrategy`. */
export interface IDropDroppedEventArgs extends IDropBaseEventArgs {
  /** Keeps the `dropStrategy` from running. */
  cancel: boolean;
}

export function dragArgs(owner: Untyped, down: PointerEvent, originalEvent: PointerEvent): IDragBaseEventArgs {
  const { pageX, pageY } = originalEvent;
  return { owner, originalEvent, startX: down.pageX, startY: down.pageY, pageX, pageY };
}
