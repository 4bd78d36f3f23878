import { ChangeDetectionStrategy, Component, Input, booleanAttribute } from '@angular/core';
import { injectId, reactive } from 'kindling-ui/internal';

/** A surface that holds the content and the actions about one subject. */
@Component({
  selector: 'igx-card',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-card',
    '[class.igx-card--elevated]': 'elevated',
    '[class.igx-card--horizontal]': 'horizontal',
    '[attr.id]': 'id',
    '[attr.role]': 'role',
  },
})
export class IgxCardComponent {
  /** The element's id. */
  @Input() id: string = injectId('igx-card');
  /** The element's ARIA role. */
  @Input() role = 'group';
  /** Gives it a shadow in place of its outline. */
  @Input({ transform: booleanAttribute }) elevated = false;
  /** Puts its parts side by side. */
  @Input({ transform: booleanAttribute }) horizontal = false;

  constructor() {
    reactive(this);
  }
}
