import { DestroyRef, Directive, ElementRef, EventEmitter, Input, NgZone, Output, Type, inject } from '@angular/core';
import { Untyped } from 'kindling-ui/internal';
import { Drag, DragChannel, addDropTarget, shareChannel } from 'kindling-ui/internal/dragging';
import { IDropBaseEventArgs, IDropDroppedEventArgs, dragArgs } from './drag-events';
import { IgxDragDirective } from './drag.directive';

/** What happens to an `igxDrag` element that is dropped. `atIndex` is the place of the area's child under the pointer, or -1. */
export interface IDropStrategy {
  /** Moves the dropped element in the DOM. `atIndex` is its place among the area's children. */
  dropAction(drag: IgxDragDirective, drop: IgxDropDirective, atIndex: number): void;
}

/** Leaves the element where it is. */
export class IgxDefaultDropStrategy implements IDropStrategy {
  /** Moves nothing. */
  dropAction(): void {
    // The app changes its data in `dropped`.
  }
}

export class IgxAppendDropStrategy implements IDropStrategy {
  /** Makes the element the area's last child. */
  dropAction(drag: IgxDragDirective, drop: IgxDropDirective): void {
    drop.element.nativeElement.append(drag.element.nativeElement);
    drag.dropFinished();
  }
}

export class IgxPrependDropStrategy implements IDropStrategy {
  /** Makes the element the area's first child. */
  dropAction(drag: IgxDragDirective, drop: IgxDropDirective): void {
    drop.element.nativeElement.prepend(drag.element.nativeElement);
    drag.dropFinished();
  }
}

/** Puts the element before the child that it was dropped on. */
export class IgxInsertDropStrategy implements IDropStrategy {
  /** Inserts the element before the area's child at the index. */
  dropAction(drag: IgxDragDirective, { element: { nativeElement: area } }: IgxDropDirective, atIndex: number): void {
    area.insertBefore(drag.element.nativeElement, area.children[atIndex] ?? null);
    drag.dropFinished();
  }
}

/** An area that takes `igxDrag` elements, chips and the rows of grids. It has the class `dragOver` while one is over it. */
@Directive({ selector: '[igxDrop]', exportAs: 'drop' })
export class IgxDropDirective {
  /** Anything that the app wants back in events, as `owner.data`. */
  @Input('igxDrop') data: Untyped;
  /** It takes only what shares one of these. */
  @Input() dropChannel: DragChannel;
  /** The class that moves a dropped element in the DOM. By default nothing is moved. */
  @Input() dropStrategy: Type<IDropStrategy> | null | undefined;
  /** Something that the area takes was dragged into it. */
  @Output() readonly enter = new EventEmitter<IDropBaseEventArgs>();
  /** Something that the area takes moved within it. */
  @Output() readonly over = new EventEmitter<IDropBaseEventArgs>();
  /** Also after a drop. */
  @Output() readonly leave = new EventEmitter<IDropBaseEventArgs>();
  /** Something was released over the area. */
  @Output() readonly dropped = new EventEmitter<IDropDroppedEventArgs>();

  /** The host element in the DOM. */
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef);

  readonly #zone = inject(NgZone);

  constructor() {
    const { nativeElement: area } = this.element;
    const remove = addDropTarget(area, {
      accepts: ({ channel }) => shareChannel(channel, this.dropChannel),
      enter: (drag, event) => {
        area.classList.add('dragOver');
        this.#emit(this.enter, drag, event);
      },
      over: (drag, event) => this.#emit(this.over, drag, event),
      leave: (drag, event) => {
        area.classList.remove('dragOver');
        this.#emit(this.leave, drag, event);
      },
      drop: (drag, event) => this.#zone.run(() => this.#drop(drag, event)),
    });
    inject(DestroyRef).onDestroy(remove);
  }

  #argsOf({ owner: drag, data: dragData, down }: Drag, event: PointerEvent): IDropBaseEventArgs {
    const { left, top } = this.element.nativeElement.getBoundingClientRect();
    return {
      ...dragArgs(this, down, event),
      drag,
      dragData,
      offsetX: event.clientX - left,
      offsetY: event.clientY - top,
    };
  }

  #emit(output: EventEmitter<IDropBaseEventArgs>, drag: Drag, event: PointerEvent): void {
    if (output.observed) {
      this.#zone.run(() => output.emit(this.#argsOf(drag, event)));
    }
  }

  #drop(drag: Drag, event: PointerEvent): void {
    const { nativeElement: area } = this.element;
    const args = { ...this.#argsOf(drag, event), cancel: false };
    this.dropped.emit(args);
    if (!args.cancel && this.dropStrategy && drag.owner instanceof IgxDragDirective && !drag.element.contains(area)) {
      const under = area.ownerDocument.elementsFromPoint(event.clientX, event.clientY);
      const index = [...area.children].findIndex((child) => child !== drag.element && under.includes(child));
      new this.dropStrategy().dropAction(drag.owner, this, index);
    }
  }
}
