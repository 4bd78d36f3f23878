import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  booleanAttribute,
  viewChild,
} from '@angular/core';
import {
  IBannerResourceStrings,
  OverlaySettings,
  ToggleAnimationSettings,
  ToggleViewCancelableEventArgs,
  ToggleViewEventArgs,
} from 'kindling-ui/core';
import { IgxButtonDirective } from 'kindling-ui/directives';
import { BANNER_STRINGS, injectId, reactive, resolveStrings } from 'kindling-ui/internal';
import { afterToggle, injectReveal } from 'kindling-ui/internal/motion';
import { Disclosure } from 'kindling-ui/internal/overlay';

/** Tells that a banner has opened or closed. */
export type BannerEventArgs = ToggleViewEventArgs;
/** Tells that a banner is about to open or close. A handler can cancel that. */
export type BannerCancelEventArgs = ToggleViewCancelableEventArgs;

/** A banner's buttons, in place of the one that dismisses it. */
@Directive({ selector: 'igx-banner-actions', host: { class: 'igx-banner__actions' } })
export class IgxBannerActionsDirective {}

/** A message across the top of the content. It stays until it is closed, and takes no focus. */
@Component({
  selector: 'igx-banner',
  imports: [IgxButtonDirective],
  template: `
    <div #fold class="igx-banner__fold" [hidden]="collapsed" (focusin)="onFocusIn($event)">
      <div class="igx-banner__panel">
        <div class="igx-banner__illustration"><ng-content select="igx-icon" /></div>
        <div class="igx-banner__message"><ng-content /></div>
        <ng-content select="igx-banner-actions">
          <div class="igx-banner__actions">
            <button type="button" igxButton (click)="close($event)">{{ strings().igx_banner_button_dismiss }}</button>
          </div>
        </ng-content>
      </div>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  // The live region is there before the message, or screen readers would miss it.
  host: { role: 'status', class: 'igx-banner', '[attr.id]': 'id' },
})
export class IgxBannerComponent extends Disclosure {
  /** The element's id, by which `igxToggleAction` can find it. */
  @Input() id: string = injectId('igx-banner');
  /** How it appears and leaves. By default it grows and shrinks. */
  @Input() animationSettings: ToggleAnimationSettings | null | undefined;
  /** Replaces its strings. */
  @Input() resourceStrings: IBannerResourceStrings | null | undefined;

  /** For `[(expanded)]`. */
  @Output() readonly expandedChange = new EventEmitter<boolean>();

  protected readonly strings = resolveStrings(BANNER_STRINGS, () => this.resourceStrings);

  private readonly fold = viewChild.required<ElementRef<HTMLElement>>('fold');
  #focusedBefore: HTMLElement | null = null;

  constructor() {
    super();
    reactive(this);
    const reveal = injectReveal('igx-banner', 'igx-banner__fold--moving');
    afterToggle(this.isShown, (opens) => {
      const { openAnimation, closeAnimation } = this.animationSettings ?? {};
      reveal(this.fold().nativeElement, opens, opens ? openAnimation : closeAnimation);
    });
  }

  /** Whether it is shown. */
  @Input({ transform: booleanAttribute })
  get expanded(): boolean {
    return !this.collapsed;
  }

  set expanded(expanded: boolean) {
    this.takeBoundValue(expanded);
  }

  /** Shows it, unless `opening` is cancelled. */
  override open(_event?: Event | OverlaySettings): void {
    super.open();
  }

  /** Opens or closes it. */
  override toggle(_event?: Event | OverlaySettings): void {
    super.toggle();
  }

  protected present(): void {
    this.#focusedBefore = null;
  }

  protected withdraw(): void {
    if (this.#focusedBefore && this.fold().nativeElement.matches(':focus-within')) {
      this.#focusedBefore.focus();
    }
  }

  protected override announceChange(shown: boolean): void {
    this.expandedChange.emit(shown);
  }

  protected onFocusIn({ relatedTarget }: FocusEvent): void {
    if (relatedTarget instanceof HTMLElement && !this.fold().nativeElement.contains(relatedTarget)) {
      this.#focusedBefore = relatedTarget;
    }
  }
}
