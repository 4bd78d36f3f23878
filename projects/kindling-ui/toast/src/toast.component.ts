import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { injectId, reactive } from 'kindling-ui/internal';
import { Notification } from 'kindling-ui/internal/overlay';

/** A brief message that asks for nothing. */
@Component({
  selector: 'igx-toast',
  template: `
    <div #panel role="alert" aria-live="assertive" class="igx-toggle igx-toast">
      @if (message() === undefined) {
        <ng-content />
      } @else {
        {{ message() }}
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxToastComponent extends Notification {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-toast');

  constructor() {
    super();
    reactive(this);
  }
}
