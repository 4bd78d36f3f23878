import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  InjectionToken,
  Input,
  booleanAttribute,
  computed,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { ItemCollection, clamp, injectId, misuse, reactive, VirtualSlot } from 'kindling-ui/internal';
import type { IgxListComponent } from './list.component';
import { trackSwipe } from './swipe';
import { IListItemPanningEventArgs, IgxListPanState } from './types';

export const PARENT_LIST = new InjectionToken<IgxListComponent>('igx-list');

function injectList(): IgxListComponent {
  const list = inject(PARENT_LIST, { optional: true });
  if (!list) {
    throw misuse('igx-list-item', 'it stands outside a list.', 'Put it between <igx-list> and </igx-list>.');
  }
  return list;
}

function directionOf(distance: number): IgxListPanState {
  return [IgxListPanState.LEFT, IgxListPanState.NONE, IgxListPanState.RIGHT][Math.sign(distance) + 1];
}

/** One row, or a header, of a list. */
@Component({
  selector: 'igx-list-item',
  imports: [NgTemplateOutlet],
  templateUrl: './list-item.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: ItemCollection, useValue: null }],
  host: {
    role: 'listitem',
    '[class]': 'isHeader ? "igx-list__header" : "igx-list__item"',
    '[class.igx-list__item--panning]': 'dragged() !== null',
    '[class.igx-list__item--selected]': 'selected',
    '[hidden]': 'hidden',
    '[style.touch-action]': 'touchAction',
    '[attr.tabindex]': 'isHeader ? null : -1',
    '[attr.aria-current]': 'active || selected || null',
    '[attr.aria-posinset]': 'slot ? slot.index + 1 : null',
    '[attr.aria-setsize]': 'slot?.list?.count',
    '(pointerdown)': 'onPointerDown($event)',
    '(click)': 'onClick($event)',
  },
})
export class IgxListItemComponent {
  /** Makes the item a heading over those that follow. */
  @Input({ transform: booleanAttribute }) isHeader = false;
  /** Takes the item out of sight, as a filter would. */
  @Input({ transform: booleanAttribute }) hidden = false;
  /** Shows it as chosen. That is up to the app, as in a handler of `itemClicked`. */
  @Input({ transform: booleanAttribute }) selected = false;
  /** @internal igx needs it with `igxFor`; here the item knows its index anyway. */
  @Input('index') boundIndex: number | null | undefined;

  /** The list that the item is in. */
  readonly list = injectList();
  /** The host element in the DOM. */
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** @internal */
  readonly slot: VirtualSlot | null = this.list.collection.injectSlot();

  protected readonly linesId = injectId('igx-list-lines');
  /** How far the pointer has moved the item, while it does. */
  protected readonly dragged = signal<number | null>(null);
  private readonly restingState = signal(IgxListPanState.NONE);
  protected readonly direction = computed(() => directionOf(this.dragged() ?? 0) || this.restingState());
  protected readonly shift = computed(() =>
    this.dragged() === null ? [null, '-100%', '100%'][this.restingState()] : `${this.dragged()}px`,
  );
  #stopTracking?: () => void;

  constructor() {
    reactive(this);
    const unregister = this.list.collection.register(this);
    inject(DestroyRef).onDestroy(() => {
      unregister();
      this.#stopTracking?.();
    });
  }

  /** Whether it is the list's one active item. */
  @Input({ transform: booleanAttribute })
  get active(): boolean {
    return this.list.collection.isMarked(this, this.list.activeMark());
  }
  set active(active: boolean) {
    if (active !== untracked(() => this.active)) {
      this.list.activeMark.set(active ? this.list.collection.markOf(this) : null);
    }
  }

  /** Its place among the items and headers. */
  get index(): number {
    const index = this.list.collection.indexOf(this);
    return index < 0 ? (this.boundIndex ?? -1) : index;
  }

  /** A header's separator sits inside a list item, since ARIA allows a list nothing else. */
  get role(): 'separator' | 'listitem' {
    return this.isHeader ? 'separator' : 'listitem';
  }

  /** The side that the item rests at after a swipe, if any. */
  get panState(): IgxListPanState {
    return this.restingState();
  }

  /** The rendered width, in pixels. */
  get width(): number {
    return this.element.offsetWidth;
  }

  /** How far a swipe can move the item left, in negative pixels. */
  get maxLeft(): number {
    return -this.width;
  }

  /** How far a swipe can move the item right, in pixels. */
  get maxRight(): number {
    return this.width;
  }

  /** How far it is panned, in pixels. */
  get left(): number {
    return this.dragged() ?? [0, this.maxLeft, this.maxRight][this.restingState()];
  }

  /** Vertical scrolling is always left to the browser. */
  get touchAction(): string | null {
    return this.allows(IgxListPanState.LEFT) || this.allows(IgxListPanState.RIGHT) ? 'pan-y pinch-zoom' : null;
  }

  /** Whether the item is styled as a header. */
  get headerStyle(): boolean {
    return this.isHeader;
  }

  /** Whether the item is styled as an ordinary row. */
  get innerStyle(): boolean {
    return !this.isHeader;
  }

  /** Slides a panned item back. */
  resetPanPosition(): void {
    this.dragged.set(null);
    this.rest(IgxListPanState.NONE);
  }

  /** @internal A whole swipe, by keyboard. Tells whether it was allowed. */
  pan(direction: IgxListPanState): boolean {
    if (!this.allows(direction)) {
      return false;
    }
    this.list.startPan.emit(this.panArgs(direction));
    this.endPan(direction, true);
    return true;
  }

  protected onPointerDown(event: PointerEvent): void {
    this.#stopTracking?.();
    if (this.touchAction && event.button === 0 && !(event.target as Element).closest('input, textarea, select')) {
      const [origin, width] = [this.left, this.width];
      const [least, most] = [
        this.allows(IgxListPanState.LEFT) ? -width : 0,
        this.allows(IgxListPanState.RIGHT) ? width : 0,
      ];
      this.#stopTracking = trackSwipe(event, this.element, {
        start: (distance) => {
          const begins = clamp(origin + distance, least, most) !== origin;
          if (begins) {
            this.list.startPan.emit(this.panArgs(directionOf(distance)));
          }
          return begins;
        },
        move: (distance) => this.dragged.set(clamp(origin + distance, least, most)),
        end: (cancelled) =>
          this.endDrag(
            event,
            !cancelled && Math.abs(this.left) >= width * this.list.panEndTriggeringThreshold,
            cancelled,
          ),
      });
    }
  }

  protected onClick(event: Event, direction = IgxListPanState.NONE): void {
    if (!this.isHeader) {
      this.list.activate(this);
      this.list.itemClicked.emit({ item: this, event, direction, owner: this.list });
    }
  }

  /** A mouse sends a click after a swipe and a finger does not, so the item sends it for both. */
  private endDrag(event: Event, isFarEnough: boolean, cancelled: boolean): void {
    const direction = directionOf(this.left);
    this.dragged.set(null);
    this.endPan(direction, isFarEnough);
    if (!cancelled) {
      this.onClick(event, direction);
    }
    const swallow = (click: Event): void => click.stopPropagation();
    this.element.addEventListener('click', swallow, { capture: true });
    setTimeout(() => this.element.removeEventListener('click', swallow, { capture: true }));
  }

  private endPan(direction: IgxListPanState, isFarEnough: boolean): void {
    const args = this.panArgs(direction);
    this.list.endPan.emit(this.panArgs(direction));
    if (!isFarEnough || direction === IgxListPanState.NONE) {
      this.list.resetPan.emit(this.list);
      this.rest(IgxListPanState.NONE);
    } else if (direction !== this.panState) {
      (direction === IgxListPanState.LEFT ? this.list.leftPan : this.list.rightPan).emit(args);
      this.rest(args.keepItem ? IgxListPanState.NONE : direction);
    }
  }

  private rest(newState: IgxListPanState): void {
    const oldState = untracked(this.restingState);
    if (newState !== oldState) {
      this.restingState.set(newState);
      this.list.panStateChange.emit({ item: this, oldState, newState, owner: this.list });
    }
  }

  private allows(direction: IgxListPanState): boolean {
    return (
      !this.isHeader && (direction === IgxListPanState.LEFT ? this.list.allowLeftPanning : this.list.allowRightPanning)
    );
  }

  private panArgs(direction: IgxListPanState): IListItemPanningEventArgs {
    return { item: this, direction, keepItem: false, owner: this.list };
  }
}
