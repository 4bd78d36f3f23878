import {
  Directive,
  ElementRef,
  EventEmitter,
  HostAttributeToken,
  Input,
  OnDestroy,
  Output,
  booleanAttribute,
  inject,
  numberAttribute,
  untracked,
} from '@angular/core';
import { AutoPositionStrategy, CancelableEventArgs, HorizontalAlignment, OverlaySettings } from 'kindling-ui/core';
import { Untyped, injectReporter, reactive } from 'kindling-ui/internal';
import { mergeSettings } from 'kindling-ui/internal/overlay';
import { IgxTooltipDirective } from './tooltip.directive';

export interface ITooltipEventArgs extends CancelableEventArgs {
  target: IgxTooltipTargetDirective;
  tooltip: IgxTooltipDirective;
}

/** Shows a tooltip on hover, keyboard focus or a tap. */
@Directive({
  selector: '[igxTooltipTarget]',
  exportAs: 'tooltipTarget',
  host: {
    '[attr.aria-describedby]': 'describedBy',
    '(pointerenter)': 'onPointerEnter($event)',
    '(pointerleave)': '$event.pointerType === "touch" ? undefined : hideSoon()',
    '(focusin)': 'onFocus($event)',
    '(focusout)': 'hideTooltip()',
  },
})
export class IgxTooltipTargetDirective implements OnDestroy {
  @Input('igxTooltipTarget') target: IgxTooltipDirective | null | undefined;
  /** Becomes the tooltip's `context` while it shows for this target. */
  @Input() tooltip: Untyped;
  @Input({ transform: numberAttribute }) showDelay = 200;
  @Input({ transform: numberAttribute }) hideDelay = 300;
  @Input({ transform: booleanAttribute }) tooltipDisabled = false;
  @Input() overlaySettings: OverlaySettings | null | undefined;
  @Output() readonly tooltipShow = new EventEmitter<ITooltipEventArgs>();
  @Output() readonly tooltipHide = new EventEmitter<ITooltipEventArgs>();

  readonly nativeElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly ownDescription = inject(new HostAttributeToken('aria-describedby'), { optional: true });
  private readonly report = injectReporter('igxTooltipTarget');
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    reactive(this);
  }

  get tooltipHidden(): boolean {
    return !(this.target instanceof IgxTooltipDirective) || this.target.collapsed || this.target.user() !== this;
  }

  protected get describedBy(): string | null {
    return [this.ownDescription, !this.tooltipDisabled && this.target?.id].filter(Boolean).join(' ') || null;
  }

  showTooltip(): void {
    this.cancelPending();
    untracked(() => {
      const { target } = this;
      if (target && !(target instanceof IgxTooltipDirective)) {
        this.report('its value is no tooltip.', 'Bind a reference such as #hint="tooltip" on an igxTooltip element.');
      } else if (target && !this.tooltipDisabled && this.tooltipHidden && this.allows(this.tooltipShow, target)) {
        const positionStrategy = new AutoPositionStrategy({
          horizontalStartPoint: HorizontalAlignment.Center,
          horizontalDirection: HorizontalAlignment.Center,
          offset: 6,
        });
        target.close();
        target.user.set(this);
        target.context = this.tooltip ?? target.context;
        target.open(mergeSettings({ target: this.nativeElement, positionStrategy }, this.overlaySettings));
      }
    });
  }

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
    this.#timer = setTimeout(() => this.hideTooltip(), this.hideDelay);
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

  private allows(output: EventEmitter<ITooltipEventArgs>, tooltip: IgxTooltipDirective): boolean {
    const args: ITooltipEventArgs = { target: this, tooltip, cancel: false };
    output.emit(args);
    return !args.cancel;
  }
}
