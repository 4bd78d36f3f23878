import {
  ApplicationRef,
  ComponentRef,
  DOCUMENT,
  DestroyRef,
  ElementRef,
  EnvironmentInjector,
  EventEmitter,
  Injectable,
  Injector,
  OnDestroy,
  PLATFORM_ID,
  Type,
  ViewContainerRef,
  createComponent,
  inject,
} from '@angular/core';
import { CancelableEventArgs, OverlaySettings } from 'kindling-ui/core';
import { Untyped, misuse } from 'kindling-ui/internal';
import { Popup, mergeSettings } from 'kindling-ui/internal/overlay';
import { findOpener, injectLifetime } from './openers';
import {
  AbsolutePosition,
  RelativePosition,
  RelativePositionStrategy,
  absoluteSettings,
  relativeSettings,
} from './presets';

/** Tells which overlay an event is about. */
export interface OverlayEventArgs {
  /** The id that `attach` returned. */
  id: string;
  /** The component that the service created, if it did. */
  componentRef?: ComponentRef<Untyped>;
  /** What the user did to cause it. */
  event?: Event;
}

/** An overlay is about to open or close. A handler can cancel that. */
export interface OverlayCancelableEventArgs extends OverlayEventArgs, CancelableEventArgs {}

/** What the service knows of one attached overlay. */
export interface OverlayInfo {
  /** The id that `attach` returned. */
  readonly id: string;
  /** The element that the overlay shows. */
  readonly elementRef: ElementRef<HTMLElement>;
  /** The component that the service created, if it was given a class. */
  readonly componentRef?: ComponentRef<Untyped>;
  /** How the overlay is placed and closed. */
  readonly settings: OverlaySettings;
  /** Whether the overlay is showing. */
  visible: boolean;
}

interface Attached {
  readonly info: OverlayInfo;
  /** Set if it is detached with an owner, and ends that tie. */
  readonly untie?: () => void;
  popup?: Popup;
}

const DEFAULTS: OverlaySettings = { modal: true, closeOnOutsideClick: true, closeOnEscape: true };

/** Shows any element or component as a pop-up, from code. */
@Injectable({ providedIn: 'root' })
export class IgxOverlayService implements OnDestroy {
  /** Before a pop-up opens. It can be cancelled. */
  readonly opening = new EventEmitter<OverlayCancelableEventArgs>();
  /** After a pop-up has opened. */
  readonly opened = new EventEmitter<OverlayEventArgs>();
  /** Before a pop-up closes. It can be cancelled. */
  readonly closing = new EventEmitter<OverlayCancelableEventArgs>();
  /** After a pop-up has closed, and its animation has ended. */
  readonly closed = new EventEmitter<OverlayEventArgs>();

  private readonly injector = inject(EnvironmentInjector);
  private readonly page = inject(DOCUMENT);
  private readonly isBrowser = inject(PLATFORM_ID) === 'browser';
  private readonly attached = new Map<string, Attached>();
  private count = 0;

  /** Settings for a pop-up at the top, the centre or the bottom of the window. */
  static createAbsoluteOverlaySettings(
    position = AbsolutePosition.Center,
    outlet?: OverlaySettings['outlet'],
  ): OverlaySettings {
    return { ...absoluteSettings(position), outlet };
  }

  /** Settings for a pop-up beside an element or a point. */
  static createRelativeOverlaySettings(
    target: OverlaySettings['target'],
    position = RelativePosition.Default,
    strategy = RelativePositionStrategy.Auto,
  ): OverlaySettings {
    return { ...relativeSettings(position, strategy), target };
  }

  /**
   * Takes an element, or creates a component, and returns the id by which to show it. It is detached with the owner of
   * the `injector`, or else with the component or service in whose constructor this is called.
   */
  attach(content: ElementRef | Type<unknown>, settings?: OverlaySettings & { injector?: Injector }): string;
  /** Creates a component with the injector of `container`, and destroys it with that. */
  attach(component: Type<unknown>, container: ViewContainerRef, settings?: OverlaySettings): string;
  attach(
    content: ElementRef | Type<unknown>,
    second?: ViewContainerRef | (OverlaySettings & { injector?: Injector }),
    third?: OverlaySettings,
  ): string {
    const id = String(this.count++);
    const container = second instanceof ViewContainerRef ? second : undefined;
    const componentRef = typeof content === 'function' ? this.create(content, container, second?.injector) : undefined;
    const elementRef = componentRef?.location ?? (content as ElementRef);
    if (!elementRef?.nativeElement) {
      throw misuse('IgxOverlayService', 'attach() has nothing to show.', 'Pass an ElementRef or a component class.');
    }
    const settings = mergeSettings(DEFAULTS, container ? third : (second as OverlaySettings));
    const lifetime = second?.injector?.get(DestroyRef, null) ?? injectLifetime();
    const untie = lifetime?.onDestroy(() => this.detach(id));
    this.attached.set(id, { info: { id, elementRef, componentRef, settings, visible: false }, untie });
    componentRef?.onDestroy(() => this.forget(id));
    return id;
  }

  /** Opens a pop-up. `settings` are laid over those given to `attach()`. */
  show(id: string, settings?: OverlaySettings): void {
    const entry = this.attached.get(id);
    if (!entry) {
      throw misuse(
        'IgxOverlayService',
        `no pop-up has the id "${id}".`,
        'Pass what attach() returned, before detach().',
      );
    }
    const { info } = entry;
    if (info.visible || !this.isBrowser || !this.allows(this.opening, info)) {
      return;
    }
    const element = info.elementRef.nativeElement;
    entry.popup?.dispose();
    info.visible = true;
    const home = element.parentElement ? element : this.page.body.appendChild(element);
    info.componentRef?.changeDetectorRef.detectChanges();
    entry.popup = new Popup(this.injector, element, home, mergeSettings(info.settings, settings), {
      dismiss: (event) => this.hide(id, event),
      orphan: () => this.close(entry),
      opener: entry.untie ? undefined : findOpener(this.page),
    });
    this.opened.emit({ id, componentRef: info.componentRef });
  }

  /** Closes a pop-up, unless `closing` is cancelled. It can be shown again. */
  hide(id: string, event?: Event): void {
    const entry = this.attached.get(id);
    if (entry?.info.visible && this.allows(this.closing, entry.info, event)) {
      this.close(entry, event);
    }
  }

  /** Closes every pop-up, the last one first. */
  hideAll(): void {
    [...this.attached.keys()].reverse().forEach((id) => this.hide(id));
  }

  /** Closes a pop-up at once and forgets it. A component that the service created is destroyed. */
  detach(id: string): void {
    const componentRef = this.attached.get(id)?.info.componentRef;
    this.forget(id);
    componentRef?.destroy();
    componentRef?.location.nativeElement.remove();
  }

  /** Detaches every pop-up. */
  detachAll(): void {
    [...this.attached.keys()].reverse().forEach((id) => this.detach(id));
  }

  /** What is known of an attached pop-up. */
  getOverlayById(id: string): OverlayInfo | undefined {
    return this.attached.get(id)?.info;
  }

  /** Positions an open pop-up again, after its anchor moved. */
  reposition(id: string): void {
    this.openPopup(id)?.reposition();
  }

  /** Moves an open pop-up by some pixels. */
  setOffset(id: string, deltaX: number, deltaY: number): void {
    this.openPopup(id)?.moveBy(deltaX, deltaY);
  }

  ngOnDestroy(): void {
    this.detachAll();
  }

  private openPopup(id: string): Popup | undefined {
    const entry = this.attached.get(id);
    return entry?.info.visible ? entry.popup : undefined;
  }

  private create(type: Type<unknown>, container?: ViewContainerRef, elementInjector?: Injector): ComponentRef<unknown> {
    const componentRef =
      container?.createComponent(type) ??
      createComponent(type, { environmentInjector: this.injector, elementInjector });
    if (!container) {
      this.injector.get(ApplicationRef).attachView(componentRef.hostView);
    }
    // The class hides it while it is not in a pop-up.
    componentRef.location.nativeElement.classList.add('igx-toggle');
    return componentRef;
  }

  private allows(
    output: EventEmitter<OverlayCancelableEventArgs>,
    { id, componentRef }: OverlayInfo,
    event?: Event,
  ): boolean {
    const args = { id, componentRef, event, cancel: false };
    output.emit(args);
    return !args.cancel;
  }

  private close({ info, popup }: Attached, event?: Event): void {
    info.visible = false;
    popup?.close(() => this.closed.emit({ id: info.id, componentRef: info.componentRef, event }));
  }

  private forget(id: string): void {
    const entry = this.attached.get(id);
    this.attached.delete(id);
    entry?.popup?.dispose();
    // Not at once: Angular may be going through the owner's callbacks.
    queueMicrotask(() => entry?.untie?.());
  }
}
