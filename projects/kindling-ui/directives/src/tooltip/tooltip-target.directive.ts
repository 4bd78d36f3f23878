import {
  afterRenderEffect,
  booleanAttribute,
  Directive,
  ElementRef,
  EventEmitter,
  HostAttributeToken,
  inject,
  Input,
  numberAttribute,
  OnDestroy,
  Output,
  untracked,
} from '@angular/core';
import { CancelableEventArgs, OverlaySettings, PositionSettings, TooltipPositionStrategy } from 'kindling-ui/core';
import { Untyped, injectReporter, reactive } from 'kindling-ui/internal';
import { mergeSettings } from 'kindling-ui/internal/overlay';
import { pointAt } from './arrow';
import { IgxTooltipDirective } from './tooltip.directive';

/** A tooltip is about to show or hide. A handler can cancel that. */
export interface ITooltipEventArgs extends CancelableEventArgs {
  /** The directive on the element that the tooltip is about. */
  target: IgxTooltipTargetDirective;
  /** The tooltip that shows or hides. */
  tooltip: IgxTooltipDirective;
}

/** Shows a tooltip on hover, keyboard focus or a tap. */
@Directive({
  selector: '[igxTooltipTarget]',
  exportAs: 'tooltipTarget',
  host: {
    '[attr.aria-describedby]': 'describedBy',
    '(pointerenter)': 'showTriggers ? undefined : onPointerEnter($event)',
    '(pointerleave)': 'hideTriggers || $event.pointerType === "touch" ? undefined : hideSoon()',
    '(focusin)': 'showTriggers ? undefined : onFocus($event)',
    '(focusout)': 'hideTriggers || sticky ? undefined : hideTooltip()',
  },
})
export class IgxTooltipTargetDirective implements OnDestroy {
  /** The tooltip to show for this element. */
  @Input('igxTooltipTarget') target: IgxTooltipDirective | null | undefined;
  /** Becomes the tooltip's `context` while it shows for this target. */
  @Input() tooltip: Untyped;
  /** The wait before the tooltip shows, in milliseconds. */
  @Input({ transform: numberAttribute }) showDelay = 200;
  /** The wait before the tooltip hides, in milliseconds. */
  @Input({ transform: numberAttribute }) hideDelay = 300;
  /** Keeps the tooltip from showing for this element. */
  @Input({ transform: booleanAttribute }) tooltipDisabled = false;
  /** Overrides how the pop-up is placed and closed. */
  @Input() overlaySettings: OverlaySettings | null | undefined;
  /** The side of the target on which it shows. */
  @Input() positionSettings: PositionSettings | null | undefined;
  /** Gives the tooltip a point toward the target. */
  @Input({ transform: booleanAttribute }) hasArrow = false;
  /** Keeps it open until a click outside, Escape or `hideTooltip()`. */
  @Input({ transform: booleanAttribute }) sticky = false;
  /** The events that show it, in place of pointing and focus, such as `click,focus`. */
  @Input() showTriggers: string | null | undefined;
  /** The events that hide it, in place of leaving. */
  @Input() hideTriggers: string | null | undefined;
  /** The tooltip is about to show. A handler can cancel that. */
  @Output() readonly tooltipShow = new EventEmitter<ITooltipEventArgs>();
  /** The tooltip is about to hide. A handler can cancel that. */
  @Output() readonly tooltipHide = new EventEmitter<ITooltipEventArgs>();

  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly ownDescription = inject(new HostAttributeToken('aria-describedby'), { optional: true });
  private readonly report = injectReporter('igxTooltipTarget');
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    reactive(this);
    afterRenderEffect((onCleanup) => onCleanup(this.listenToTriggers()));
  }

  /** True unless the tooltip is showing for this element. */
  get tooltipHidden(): boolean {
    return !(this.target instanceof IgxTooltipDirective) || this.target.collapsed || this.target.user() !== this;
  }

  protected get describedBy(): string | null {
    return [this.ownDescription, !this.tooltipDisabled && this.target?.id].filter(Boolean).join(' ') || null;
  }

  /** Shows the tooltip without the delay. */
  showTooltip(): void {
    this.cancelPending();
    untracked(() => {
      const { target } = this;
      if (target && !(target instanceof IgxTooltipDirective)) {
        this.report('its value is no tooltip.', 'Bind a reference such as #hint="tooltip" on an igxTooltip element.');
      } else if (target && !this.tooltipDisabled && this.tooltipHidden && this.allows(this.tooltipShow, target)) {
        const positionStrategy = new TooltipPositionStrategy(this.positionSettings ?? {});
        const excludeFromOutsideClick = this.showTriggers ? [this.nativeElement] : undefined;
        target.close();
        target.user.set(this);
        target.context = this.tooltip ?? target.context;
        target.open(
          mergeSettings(
            { target: this.nativeElement, positionStrategy, excludeFromOutsideClick },
            this.overlaySettings,
          ),
        );
        pointAt(target.element, this.hasArrow ? this.nativeElement : null);
      }
    });
  }

  /** Hides the tooltip without the delay. */
  hideTooltip(): void {
    this.cancelPending();
    untracked(() => {
      if (this.target && !this.tooltipHidden && this.allows(this.tooltipHide, this.target)) {
        this.target.close();
      }
    });
  }

  ngOnDestroy(): void {
    this.cancelPending();
    if (!this.tooltipHidden) {
      this.target?.close();
    }
  }

  /** @internal */
  cancelPending(): void {
    clearTimeout(this.#timer);
  }

  /** @internal The delay lets the pointer travel onto the tooltip. */
  hideSoon(): void {
    this.cancelPending();
    if (!this.sticky) {
      this.#timer = setTimeout(() => this.hideTooltip(), this.hideDelay);
    }
  }

  protected onPointerEnter(event: PointerEvent): void {
    this.cancelPending();
    // A tap ends in a click, which would count as one outside and close the tooltip again.
    const delay = event.pointerType === 'touch' ? Math.max(this.showDelay, 400) : this.showDelay;
    this.#timer = setTimeout(() => this.showTooltip(), delay);
  }

  protected onFocus(event: FocusEvent): void {
    if ((event.target as Element).matches(':focus-visible')) {
      this.showTooltip();
    }
  }

  /** Returns the function that stops listening. An event in both lists toggles. */
  private listenToTriggers(): () => void {
    const listeners = new AbortController();
    const [shows, hides] = [this.showTriggers, this.hideTriggers].map((names): string[] => names?.match(/\w+/g) ?? []);
    for (const name of new Set([...shows, ...hides])) {
      const react = (): void => {
        const opens = shows.includes(name) && (this.tooltipHidden || !hides.includes(name));
        this.cancelPending();
        this.#timer = setTimeout(
          () => (opens ? this.showTooltip() : this.hideTooltip()),
          opens ? this.showDelay : this.hideDelay,
        );
      };
      this.nativeElement.addEventListener(name, react, { signal: listeners.signal });
    }
    return () => listeners.abort();
  }

  private allows(output: EventEmitter<ITooltipEventArgs>, tooltip: IgxTooltipDirective): boolean {
    const args: ITooltipEventArgs = { target: this, tooltip, cancel: false };
    output.emit(args);
    return !args.cancel;
  }
}
