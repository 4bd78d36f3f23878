import { Directive, Input, signal } from '@angular/core';
import { Untyped, injectId, reactive } from 'kindling-ui/internal';
import { PopupOwner } from 'kindling-ui/internal/overlay';

/** The target that a tooltip is shown for. */
interface TooltipUser {
  cancelPending(): void;
  hideSoon(): void;
}

/** A tooltip's content. Any number of targets can share it. */
@Directive({
  selector: '[igxTooltip]',
  exportAs: 'tooltip',
  host: {
    '[attr.role]': 'role',
    class: 'igx-toggle igx-tooltip',
    '[attr.id]': 'id',
    '(pointerenter)': 'user()?.cancelPending()',
    '(pointerleave)': 'user()?.hideSoon()',
  },
})
export class IgxTooltipDirective extends PopupOwner {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-tooltip');
  /** `status` suits a sticky tooltip that holds controls. */
  @Input() role: 'tooltip' | 'status' = 'tooltip';
  /** Anything the content needs, set by the app or by a target's `tooltip` input. */
  @Input() context: Untyped;

  /** @internal */
  readonly user = signal<TooltipUser | null>(null);

  constructor() {
    super();
    reactive(this);
  }
}
