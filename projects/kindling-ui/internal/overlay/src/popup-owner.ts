import { DestroyRef, Directive, ElementRef, Injector, PLATFORM_ID, afterNextRender, inject } from '@angular/core';
import { OverlaySettings } from 'kindling-ui/core';
import { Disclosure } from './disclosure';
import { Popup } from './popup';

/** Later settings win, except where they are undefined. */
export function mergeSettings(...layers: (OverlaySettings | null | undefined)[]): OverlaySettings {
  return Object.fromEntries(
    layers.flatMap((layer) => Object.entries(layer ?? {})).filter(([, value]) => value !== undefined),
  );
}

/** A component or directive that shows an element of its own as a pop-up. */
@Directive()
export abstract class PopupOwner extends Disclosure {
  /** The host element in the DOM. */
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly injector = inject(Injector);
  private readonly isBrowser = inject(PLATFORM_ID) === 'browser';
  #popup?: Popup;
  #hasRendered = false;
  #waiting?: OverlaySettings;

  constructor() {
    super();
    inject(DestroyRef).onDestroy(() => this.#popup?.dispose());
    // Moving the content any earlier would break hydration.
    afterNextRender(() => {
      this.#hasRendered = true;
      if (this.#waiting) {
        this.showPopup(this.#waiting);
      }
    });
  }

  /** Positions the pop-up again, after its anchor moved. */
  reposition(): void {
    this.activePopup?.reposition();
  }

  /** Moves the open pop-up by some pixels. */
  setOffset(deltaX: number, deltaY: number): void {
    this.activePopup?.moveBy(deltaX, deltaY);
  }

  protected get activePopup(): Popup | undefined {
    return this.collapsed ? undefined : this.#popup;
  }

  protected content(): HTMLElement {
    return this.element;
  }

  protected defaultSettings(_given: OverlaySettings): OverlaySettings {
    return {};
  }

  protected present(settings: OverlaySettings): void {
    if (this.#hasRendered) {
      this.showPopup(settings);
    } else if (this.isBrowser) {
      this.#waiting = settings;
    }
  }

  protected withdraw(): void {
    this.#waiting = undefined;
    this.#popup?.close();
  }

  protected showPopup(given: OverlaySettings): void {
    this.#popup?.dispose();
    const settings = mergeSettings(
      { closeOnEscape: true, closeOnOutsideClick: true },
      this.defaultSettings(given),
      given,
    );
    this.#popup = new Popup(this.injector, this.content(), this.element, settings, {
      dismiss: (event) => this.close(event),
      orphan: () => this.onOrphaned(given),
    });
  }

  protected onOrphaned(_settings: OverlaySettings): void {
    this.forceClose();
  }
}
