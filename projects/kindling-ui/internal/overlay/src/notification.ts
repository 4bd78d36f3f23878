import {
  Directive,
  ElementRef,
  EventEmitter,
  Input,
  NgZone,
  OnDestroy,
  Output,
  booleanAttribute,
  inject,
  numberAttribute,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import {
  GlobalPositionStrategy,
  HorizontalAlignment,
  OverlaySettings,
  PositionSettings,
  VerticalAlignment,
} from 'kindling-ui/core';
import { MessageStack } from './message-stack';
import { PopupOwner } from './popup-owner';

/** A message that shows for a while and takes no focus. Its template marks the pop-up with `#panel`. */
@Directive({ host: { '[attr.id]': 'id', class: 'igx-overlay-owner' } })
export abstract class Notification extends PopupOwner implements OnDestroy {
  /** Closes the message after `displayTime`. It waits while pointed at or focused. */
  @Input({ transform: booleanAttribute }) autoHide = true;
  /** Milliseconds. Pointing at the message or focusing it holds the clock. */
  @Input({ transform: numberAttribute }) displayTime = 4000;
  /** Where it appears. A change to this object counts from the next `open()`. */
  @Input()
  get positionSettings(): PositionSettings {
    return this.#position;
  }

  set positionSettings(settings: PositionSettings | null | undefined) {
    this.#position = settings ?? {};
  }

  /** An element whose theme it takes. */
  @Input() outlet: OverlaySettings['outlet'] | null;
  /** Emits the new state, for `[(isVisible)]`. */
  @Output() readonly isVisibleChange = new EventEmitter<boolean>();

  protected readonly message = signal<string | undefined>(undefined);
  private readonly panel = viewChild.required<ElementRef<HTMLElement>>('panel');
  private readonly zone = inject(NgZone);
  private readonly stack = inject(MessageStack);
  #position: PositionSettings = {
    horizontalDirection: HorizontalAlignment.Center,
    verticalDirection: VerticalAlignment.Bottom,
  };
  #timer?: ReturnType<typeof setTimeout>;

  /** Whether the message shows. Setting it opens or closes the message. */
  @Input({ transform: booleanAttribute })
  get isVisible(): boolean {
    return !this.collapsed;
  }
  set isVisible(visible: boolean) {
    this.takeBoundValue(visible);
  }

  /** Shows the message, or the content without one. When already open, it replaces the message and restarts the clock. */
  override open(message?: string | OverlaySettings, position?: PositionSettings): void {
    untracked(() => {
      this.message.set(typeof message === 'string' ? message : undefined);
      const settings = {
        verticalDirection: VerticalAlignment.Bottom,
        offset: 24,
        ...this.positionSettings,
        ...position,
      };
      super.open({
        positionStrategy: new GlobalPositionStrategy(settings),
        outlet: this.outlet ?? undefined,
        closeOnEscape: false,
        closeOnOutsideClick: false,
      });
      this.startClock();
    });
  }

  ngOnDestroy(): void {
    clearTimeout(this.#timer);
  }

  protected override content(): HTMLElement {
    return this.panel().nativeElement;
  }

  protected override announceChange(shown: boolean): void {
    this.isVisibleChange.emit(shown);
  }

  protected override showPopup(settings: OverlaySettings): void {
    super.showPopup(settings);
    if (this.activePopup) {
      const edge = settings.positionStrategy?.settings.verticalDirection ?? VerticalAlignment.Middle;
      this.stack.add(this.activePopup, this.content(), edge);
    }
    this.startClock();
  }

  /** "Saved" is often shown just as its dialog closes, and must outlive it. */
  protected override onOrphaned(settings: OverlaySettings): void {
    if (this.element.isConnected && !this.element.closest('dialog:not([open]), .igx-toggle')) {
      this.showPopup(settings);
    } else {
      this.forceClose();
    }
  }

  private startClock(): void {
    clearTimeout(this.#timer);
    if (this.autoHide && this.activePopup) {
      const expire = (): void =>
        this.content().matches(':hover, :focus-within') ? this.startClock() : this.zone.run(() => this.close());
      this.#timer = this.zone.runOutsideAngular(() => setTimeout(expire, this.displayTime));
    }
  }
}
