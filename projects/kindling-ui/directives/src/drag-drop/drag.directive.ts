import {
  Directive,
  ElementRef,
  EmbeddedViewRef,
  EventEmitter,
  Input,
  NgZone,
  OnDestroy,
  Output,
  TemplateRef,
  ViewContainerRef,
  booleanAttribute,
  inject,
  numberAttribute,
  signal,
  untracked,
} from '@angular/core';
import { Untyped } from 'kindling-ui/internal';
import { DragChannel, DragSession, pictureOf, showGhost } from 'kindling-ui/internal/dragging';
import { trackDrag } from 'kindling-ui/internal/pointer';
import {
  DragDirection,
  IDragBaseEventArgs,
  IDragCustomTransitionArgs,
  IDragGhostBaseEventArgs,
  IDragMoveEventArgs,
  IDragStartEventArgs,
  IgxDragLocation,
  dragArgs,
} from './drag-events';

/** In seconds. */
const TRANSITION_TIME = 0.3;
/** A press in these selects text, or belongs to the app. */
const NOT_DRAGGED = 'input, textarea, select, [contenteditable], .igx-drag__ignored';

function locationOf(element: Element): IgxDragLocation {
  const { left, top } = element.getBoundingClientRect();
  return new IgxDragLocation(left + scrollX, top + scrollY);
}

/** Lets users drag an element by mouse, pen or finger. */
@Directive({
  selector: '[igxDrag]',
  exportAs: 'drag',
  host: {
    class: 'igx-drag',
    '[style.touch-action]': 'handleCount() ? null : "none"',
    '[style.user-select]': 'handleCount() ? null : "none"',
    '(pointerdown)': 'onPointerDown($event)',
    '(dragstart)': '$event.preventDefault()',
  },
})
export class IgxDragDirective implements OnDestroy {
  /** What a drop area gets as `dragData`. */
  @Input('igxDrag') data: Untyped;
  /** Only drop areas that share one of these take it. */
  @Input() dragChannel: DragChannel;
  /** Holds the drag to one axis. */
  @Input() dragDirection = DragDirection.BOTH;
  /** Pixels that the pointer must travel before a drag starts. */
  @Input({ transform: numberAttribute }) dragTolerance = 5;
  /** Whether a copy follows the pointer. Without one, the element itself does, and stays where it is released. */
  @Input({ transform: booleanAttribute }) ghost = true;
  /** The ghost's content, in place of a copy of the element. */
  @Input() ghostTemplate: TemplateRef<unknown> | null | undefined;
  /** A CSS class for the ghost. */
  @Input() ghostClass = '';
  /** Styles for the ghost, by CSS property. */
  @Input() ghostStyle: Readonly<Record<string, string>> | null | undefined;
  /** The element that the ghost goes into. It is the dragged element's parent by default. */
  @Input() ghostHost: HTMLElement | null | undefined;
  /** Pixels from the pointer to the ghost's corner. By default it keeps the place at which it was taken. */
  @Input({ transform: numberAttribute }) ghostOffsetX = NaN;
  /** The ghost's vertical distance from the pointer, in pixels. */
  @Input({ transform: numberAttribute }) ghostOffsetY = NaN;
  /** It scrolls at its edges, in place of whatever is under the pointer. */
  @Input() scrollContainer: HTMLElement | null | undefined;

  /** A drag is about to begin. A handler can cancel it. */
  @Output() readonly dragStart = new EventEmitter<IDragStartEventArgs>();
  /** The pointer moved. A handler may cancel the move, or change `nextPageX` and `nextPageY`. */
  @Output() readonly dragMove = new EventEmitter<IDragMoveEventArgs>();
  /** After the drop, or after Escape. */
  @Output() readonly dragEnd = new EventEmitter<IDragBaseEventArgs>();
  /** The element was pressed and released without a drag. */
  @Output() readonly dragClick = new EventEmitter<IDragBaseEventArgs>();
  /** The ghost is about to be shown. A handler can cancel that. */
  @Output() readonly ghostCreate = new EventEmitter<IDragGhostBaseEventArgs>();
  /** The ghost is about to be removed. A handler can cancel that. */
  @Output() readonly ghostDestroy = new EventEmitter<IDragGhostBaseEventArgs>();
  /** It has come to rest: after a transition, or else right after `dragEnd`. */
  @Output() readonly transitioned = new EventEmitter<IDragBaseEventArgs>();

  /** The host element in the DOM. */
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef);
  /** While there is a ghost, its outermost element. */
  ghostElement: Untyped;
  /** @internal */
  readonly handleCount = signal(0);

  readonly #zone = inject(NgZone);
  readonly #container = inject(ViewContainerRef);
  #ghostHolder?: HTMLElement;
  #ghostView?: EmbeddedViewRef<unknown>;
  #origin?: IgxDragLocation;
  #session?: DragSession;
  #transition?: Animation;
  #lastArgs?: IDragBaseEventArgs;

  /** Where the ghost is, or else the element. */
  get location(): IgxDragLocation {
    return locationOf(this.#moved);
  }

  /** Where the element was when the last drag began. */
  get originLocation(): IgxDragLocation {
    return this.#origin ?? locationOf(this.element.nativeElement);
  }

  /** Moves the ghost, or else the element, to a point of the page at once. */
  setLocation({ pageX, pageY }: IgxDragLocation): void {
    this.#transition?.finish();
    const { style } = this.#moved;
    const [x = 0, y = 0] = style.translate.split(' ').map((length) => parseFloat(length) || 0);
    const now = this.location;
    style.translate = `${x + pageX - now.pageX}px ${y + pageY - now.pageY}px`;
  }

  /** Moves the ghost or the element smoothly back to where it came from. Call it in `dragEnd`. */
  transitionToOrigin(timing?: IDragCustomTransitionArgs, start?: IgxDragLocation): void {
    this.transitionTo(this.#ghostHolder || start ? this.#restingPlace() : this.originLocation, timing, start);
  }

  /** Moves the ghost or the element smoothly to a point or an element. `transitioned` follows. */
  transitionTo(
    target: IgxDragLocation | ElementRef<Element>,
    timing: IDragCustomTransitionArgs = {},
    start?: IgxDragLocation,
  ): void {
    const moved = this.#moved;
    const end = 'nativeElement' in target ? locationOf(target.nativeElement) : target;
    this.setLocation(start ?? this.location);
    const from = moved.style.translate;
    this.setLocation(end);
    const { duration = TRANSITION_TIME, delay = 0, timingFunction: easing = 'ease' } = timing;
    const scale = matchMedia('(prefers-reduced-motion)').matches ? 0 : 1000;
    const options = { duration: duration * scale, delay: delay * scale, easing, fill: 'backwards' } as const;
    const transition = (this.#transition = moved.animate({ translate: [from, moved.style.translate] }, options));
    transition.onfinish = () => this.#transition === transition && this.#zone.run(() => this.#comeToRest());
  }

  /** Removes the ghost, or puts the element back into the page's flow, after the app has moved it there. */
  dropFinished(): void {
    this.#removeGhost();
    this.element.nativeElement.style.translate = '';
  }

  ngOnDestroy(): void {
    this.#session?.end(null);
    this.#session = this.#transition = undefined;
    this.#ghostHolder?.remove();
  }

  protected onPointerDown(down: PointerEvent): void {
    const target = down.target as Element;
    const isOwn = target.closest('.igx-drag') === this.element.nativeElement;
    const isOnHandle = untracked(this.handleCount) === 0 || !!target.closest('.igx-drag__handle');
    if (down.button !== 0 || !isOwn || !isOnHandle || target.closest(NOT_DRAGGED) || this.#session) {
      return;
    }
    let follow: ((event: PointerEvent) => void) | null | undefined;
    this.#zone.runOutsideAngular(() =>
      trackDrag(down, {
        threshold: this.dragTolerance,
        move: (event) => {
          follow = follow === undefined ? this.#zone.run(() => this.#start(down, event)) : follow;
          follow?.(event);
        },
        end: (event) => this.#zone.run(() => this.#end(event)),
        tap: (event) => event && this.#zone.run(() => this.dragClick.emit(dragArgs(this, down, event))),
      }),
    );
  }

  get #moved(): HTMLElement {
    return this.#ghostHolder ?? this.element.nativeElement;
  }

  /** Where the element stands in the page's flow. With a ghost it has not left that place. */
  #restingPlace(): IgxDragLocation {
    const { nativeElement: element } = this.element;
    const [x = 0, y = 0] = element.style.translate.split(' ').map((length) => parseFloat(length) || 0);
    this.#transition?.finish();
    const { pageX, pageY } = locationOf(element);
    return new IgxDragLocation(pageX - x, pageY - y);
  }

  /** Returns what follows the pointer, or null when the app has cancelled. */
  #start(down: PointerEvent, event: PointerEvent): ((event: PointerEvent) => void) | null {
    const args = { ...dragArgs(this, down, event), cancel: false };
    this.dragStart.emit(args);
    if (args.cancel) {
      return null;
    }
    const { nativeElement: element } = this.element;
    if (this.#transition) {
      this.#transition.finish();
      this.#comeToRest();
    }
    const origin = (this.#origin = locationOf(element));
    const offsetOf = (given: number, own: number): number => (this.ghost && Number.isFinite(given) ? given : own);
    const offsetX = offsetOf(this.ghostOffsetX, origin.pageX - down.pageX);
    const offsetY = offsetOf(this.ghostOffsetY, origin.pageY - down.pageY);
    const { data, dragChannel: channel, scrollContainer } = this;
    this.#session = new DragSession({
      data,
      channel,
      element,
      owner: this,
      down,
      scrollContainer,
      movesItself: !this.ghost,
    });
    this.#lastArgs = dragArgs(this, down, down);
    if (this.ghost) {
      this.#createGhost();
    }
    return (move) => this.#move(down, move, offsetX, offsetY);
  }

  #move(down: PointerEvent, event: PointerEvent, offsetX: number, offsetY: number): void {
    const before = this.#lastArgs ?? dragArgs(this, down, down);
    const args = { ...before, originalEvent: event, nextPageX: event.pageX, nextPageY: event.pageY, cancel: false };
    if (this.#session && this.dragMove.observed) {
      this.#zone.run(() => this.dragMove.emit(args));
    }
    if (this.#session && !args.cancel) {
      const pageX = this.dragDirection === DragDirection.VERTICAL ? down.pageX : args.nextPageX;
      const pageY = this.dragDirection === DragDirection.HORIZONTAL ? down.pageY : args.nextPageY;
      this.#lastArgs = { ...before, originalEvent: event, pageX, pageY };
      if (!this.ghost || this.#ghostHolder) {
        this.setLocation(new IgxDragLocation(pageX + offsetX, pageY + offsetY));
      }
    }
    this.#session?.move(event);
  }

  #end(event: PointerEvent | null): void {
    const [session, args] = [this.#session, this.#lastArgs];
    if (!session || !args) {
      return;
    }
    this.#session = undefined;
    session.end(event);
    if (!event && !this.ghost) {
      this.setLocation(this.originLocation);
    }
    this.dragEnd.emit({ ...args, originalEvent: event ?? args.originalEvent });
    if (!this.#transition) {
      this.#comeToRest();
    }
  }

  #comeToRest(): void {
    this.#transition = undefined;
    if (!this.#session) {
      this.#removeGhost();
    }
    const { pageX, pageY } = this.location;
    this.transitioned.emit({
      startX: pageX,
      startY: pageY,
      pageX,
      pageY,
      ...this.#lastArgs,
      owner: this,
    } as IDragBaseEventArgs);
  }

  #createGhost(): void {
    const { nativeElement: element } = this.element;
    this.#ghostHolder?.remove();
    this.#ghostView = this.ghostTemplate ? this.#container.createEmbeddedView(this.ghostTemplate) : undefined;
    this.#ghostView?.detectChanges();
    const nodes: Node[] = this.#ghostView?.rootNodes ?? [pictureOf(element)];
    const holder = showGhost(this.ghostHost ?? element.parentElement ?? element.ownerDocument.body, nodes);
    const ghostElement = (holder.firstElementChild ?? holder) as HTMLElement;
    ghostElement.classList.add(...this.ghostClass.split(' ').filter(Boolean));
    Object.assign(ghostElement.style, this.ghostStyle);
    const args = { owner: this, ghostElement, cancel: false };
    this.#ghostHolder = holder;
    this.ghostElement = ghostElement;
    this.ghostCreate.emit(args);
    if (args.cancel) {
      this.#discardGhost();
    }
  }

  #removeGhost(): void {
    const args = { owner: this, ghostElement: this.ghostElement, cancel: false };
    if (this.#ghostHolder) {
      this.ghostDestroy.emit(args);
    }
    if (!args.cancel) {
      this.#discardGhost();
    }
  }

  #discardGhost(): void {
    this.#ghostView?.destroy();
    this.#ghostHolder?.remove();
    this.#ghostView = this.#ghostHolder = this.ghostElement = undefined;
  }
}

/** With handles, an `igxDrag` element is dragged only by these. */
@Directive({
  selector: '[igxDragHandle]',
  host: { class: 'igx-drag__handle', '[style.touch-action]': '"none"', '[style.user-select]': '"none"' },
})
export class IgxDragHandleDirective implements OnDestroy {
  readonly #drag = inject(IgxDragDirective, { optional: true });

  constructor() {
    this.#count(1);
  }

  ngOnDestroy(): void {
    this.#count(-1);
  }

  #count(change: number): void {
    untracked(() => this.#drag?.handleCount.update((count) => count + change));
  }
}

/** A part of an `igxDrag` element that starts no drag. */
@Directive({ selector: '[igxDragIgnore]', host: { class: 'igx-drag__ignored' } })
export class IgxDragIgnoreDirective {}
