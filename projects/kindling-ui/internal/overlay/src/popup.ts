import { FocusTrapFactory } from '@angular/cdk/a11y';
import { FlexibleConnectedPositionStrategy, OverlayRef, createOverlayRef } from '@angular/cdk/overlay';
import { DomPortal } from '@angular/cdk/portal';
import { Injector, NgZone, afterEveryRender, untracked } from '@angular/core';
import { OverlaySettings } from 'kindling-ui/core';
import { isRtl } from 'kindling-ui/internal';
import { hideWhileOutOfView } from 'kindling-ui/internal/popovers';
import { observeSizes } from 'kindling-ui/internal/sizes';
import { play } from './motion';
import { createPositionStrategy } from './positions';
import { watchScrolling } from './scrolling';

export interface PopupHooks {
  /** The user asked for it to close. */
  dismiss(event: Event): void;
  /** The pop-up or dialog that it stands in has closed, or what opened it has left the page. */
  orphan(): void;
  /** The element of the component that opened it. */
  readonly opener?: Element;
}

const CLOSE_EVENT = 'igx-popup-close';

/** The CDK puts a pop-up after an element, or at the end of a parent. */
function insertionPoint(near: HTMLElement, settings: OverlaySettings): Element | { type: 'parent'; element: Element } {
  if (settings.outlet) {
    return { type: 'parent', element: settings.outlet.nativeElement };
  }
  // Outside the open modal dialog it would be inert.
  const dialog =
    near.ownerDocument.activeElement?.closest('dialog:modal') ?? near.ownerDocument.querySelector('dialog:modal');
  if (dialog && !near.closest('dialog:modal')) {
    return { type: 'parent', element: dialog };
  }
  // Inside a control, a click on the pop-up would be a click on the control.
  return near.closest('button, a, label, summary') ?? near;
}

/** One showing of an element in the top layer, from opening until it is put back. */
export class Popup {
  private readonly overlay: OverlayRef;
  private readonly listeners = new AbortController();
  private readonly returnFocusTo: Element | null;
  private offset = { x: 0, y: 0 };

  /** `home` stands in for the anchor when there is none. */
  constructor(
    private readonly injector: Injector,
    private readonly content: HTMLElement,
    home: HTMLElement,
    private readonly settings: OverlaySettings,
    private readonly hooks: PopupHooks,
  ) {
    const near = this.anchor ?? home;
    const rtl = isRtl(near);
    const point = insertionPoint(near, settings);
    this.returnFocusTo = content.ownerDocument.activeElement;
    this.overlay = createOverlayRef(injector, {
      positionStrategy: Object.assign(createPositionStrategy(injector, settings, rtl), {
        getPopoverInsertionPoint: () => point,
      }),
      direction: rtl ? 'rtl' : 'ltr',
      usePopover: true,
      minWidth: settings.positionStrategy?.settings.minSize?.width,
      minHeight: settings.positionStrategy?.settings.minSize?.height,
      hasBackdrop: settings.modal,
      backdropClass: 'igx-overlay__backdrop',
      panelClass:
        settings.positionStrategy?.kind === 'elastic' ? ['igx-overlay', 'igx-overlay--elastic'] : 'igx-overlay',
    });
    this.overlay.attach(new DomPortal(content));
    this.reposition();
    this.watchDismissals();
    this.watchOpeners();
    injector.get(NgZone).runOutsideAngular(() => this.watchGeometry());
    if (settings.modal) {
      this.trapFocus();
    }
    const { openAnimation = 'fade' } = settings.positionStrategy?.settings ?? {};
    play(content, openAnimation, 'normal');
  }

  get anchor(): HTMLElement | undefined {
    const { target } = this.settings;
    return target instanceof Element ? target : undefined;
  }

  /** Chooses the best position again. Scrolling keeps the one chosen, so the pop-up moves with its anchor. */
  reposition(): void {
    const strategy = this.overlay.getConfig().positionStrategy;
    const connected = strategy instanceof FlexibleConnectedPositionStrategy ? strategy : undefined;
    connected?.withLockedPosition(false);
    this.overlay.updatePosition();
    connected?.withLockedPosition(true);
  }

  moveBy(x: number, y: number): void {
    this.offset = { x: this.offset.x + x, y: this.offset.y + y };
    this.overlay.overlayElement.style.translate = `${this.offset.x}px ${this.offset.y}px`;
  }

  /** Stops reacting at once, and leaves when the closing animation ends. */
  close(onGone?: () => void): void {
    this.returnFocus();
    this.overlay.hostElement.dispatchEvent(new Event(CLOSE_EVENT));
    this.listeners.abort();
    const leave = (): void => {
      this.dispose();
      onGone?.();
    };
    const animation = play(this.content, this.settings.positionStrategy?.settings.closeAnimation, 'reverse');
    if (animation) {
      this.overlay.hostElement.inert = true;
      animation.onfinish = leave;
    } else {
      leave();
    }
  }

  dispose(): void {
    const pane = this.overlay.overlayElement;
    if (!pane) {
      return;
    }
    // When Angular has just removed the content, the portal would put it back for good.
    const wasRemoved = this.content.parentNode !== pane;
    if (!this.listeners.signal.aborted) {
      this.returnFocus();
      this.listeners.abort();
    }
    this.content.getAnimations?.().forEach((animation) => animation.cancel());
    this.overlay.dispose();
    if (wasRemoved) {
      this.content.remove();
    }
  }

  /** Runs something when it starts to close. */
  onEnd(cleanUp: () => void): void {
    this.listeners.signal.addEventListener('abort', cleanUp);
  }

  private returnFocus(): void {
    const { activeElement, body } = this.content.ownerDocument;
    const target = this.returnFocusTo === body ? this.anchor : this.returnFocusTo;
    if (this.content.contains(activeElement) || (this.settings.modal && activeElement === body)) {
      (target as HTMLElement | null | undefined)?.focus({ preventScroll: true });
    }
  }

  private watchDismissals(): void {
    const { overlay, settings, hooks } = this;
    const host = overlay.hostElement;
    // The CDK gives each key to the topmost pop-up that listens, which makes one Escape close one layer.
    if (settings.closeOnEscape || settings.modal) {
      const keys = overlay.keydownEvents().subscribe((event) => {
        const dialog = (event.target as Element).closest('dialog:modal');
        if (
          event.key === 'Escape' &&
          !event.isComposing &&
          !event.defaultPrevented &&
          (!dialog || dialog.contains(host))
        ) {
          // Or a native dialog underneath would close too.
          event.preventDefault();
          if (settings.closeOnEscape) {
            hooks.dismiss(event);
          }
        }
      });
      this.onEnd(() => keys.unsubscribe());
    }
    if (settings.closeOnOutsideClick) {
      const clicks = overlay.outsidePointerEvents().subscribe((event) => {
        if (!settings.excludeFromOutsideClick?.some((element) => event.composedPath().includes(element))) {
          hooks.dismiss(event);
        }
      });
      this.onEnd(() => clicks.unsubscribe());
    }
    const options = { signal: this.listeners.signal };
    host.parentElement?.closest('.cdk-overlay-popover')?.addEventListener(CLOSE_EVENT, hooks.orphan, options);
    host.closest('dialog')?.addEventListener('close', hooks.orphan, options);
  }

  private watchOpeners(): void {
    const { injector, hooks, settings } = this;
    const anchor = settings.positionStrategy?.kind === 'global' ? undefined : this.anchor;
    const needed = [this.overlay.hostElement, anchor, hooks.opener].filter((element) => element?.isConnected);
    const check = (): void => {
      if (needed.some((element) => !element?.isConnected)) {
        injector.get(NgZone).run(hooks.orphan);
      }
    };
    const watch = untracked(() => afterEveryRender(check, { injector }));
    this.onEnd(() => watch.destroy());
  }

  private watchGeometry(): void {
    const { anchor, content, overlay } = this;
    const zone = this.injector.get(NgZone);
    const reactions = {
      follow: () => overlay.updatePosition(),
      close: (event: Event) => zone.run(() => this.hooks.dismiss(event)),
    };
    watchScrolling(
      anchor ?? overlay.hostElement,
      this.settings.scrollStrategy?.kind ?? 'absolute',
      reactions,
      this.listeners.signal,
    );
    this.onEnd(observeSizes(anchor ? [content, anchor] : [content], () => this.reposition()));
    if (anchor && this.followsAnchor) {
      hideWhileOutOfView(overlay.overlayElement, anchor, this.listeners.signal);
    }
  }

  private get followsAnchor(): boolean {
    const { modal, positionStrategy, scrollStrategy } = this.settings;
    return !modal && positionStrategy?.kind !== 'global' && scrollStrategy?.kind !== 'noop';
  }

  private trapFocus(): void {
    const pane = this.overlay.overlayElement;
    const trap = this.injector.get(FocusTrapFactory).create(pane);
    if (!trap.focusInitialElement({ preventScroll: true })) {
      pane.tabIndex = -1;
      pane.focus({ preventScroll: true });
    }
    this.onEnd(() => trap.destroy());
  }
}
