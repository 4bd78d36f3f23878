import { ChangeDetectionStrategy, Component, EventEmitter, Input, Output } from '@angular/core';
import { injectId, reactive } from 'kindling-ui/internal';
import { Notification } from 'kindling-ui/internal/overlay';

/** A brief message with an optional action. */
@Component({
  selector: 'igx-snackbar',
  template: `
    <div #panel role="alert" aria-live="assertive" class="igx-toggle igx-snackbar">
      <span class="igx-snackbar__message">
        @if (message() === undefined) {
          <ng-content />
        } @else {
          {{ message() }}
        }
      </span>
      @if (actionText) {
        <button type="button" class="igx-snackbar__action" (click)="clicked.emit(this)">{{ actionText }}</button>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxSnackbarComponent extends Notification {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-snackbar');
  /** Adds a button with this text, which emits `clicked`. */
  @Input() actionText: string | null | undefined;
  /** The action was chosen. Closing is up to the app. */
  @Output() readonly clicked = new EventEmitter<IgxSnackbarComponent>();

  constructor() {
    super();
    reactive(this);
  }
}
