import { ChangeDetectionStrategy, Component, Input, booleanAttribute } from '@angular/core';
import { reactive } from 'kindling-ui/internal';

/** Puts a label over some items of a drop-down or a select. */
@Component({
  selector: 'igx-drop-down-item-group, igx-select-item-group',
  template: `
    <div class="igx-drop-down__header" aria-hidden="true">{{ label }}</div>
    <ng-content select="igx-drop-down-item, igx-select-item" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    class: 'igx-drop-down__group',
    '[attr.aria-label]': 'label || null',
    '[attr.aria-disabled]': 'disabled || null',
  },
})
export class IgxDropDownGroupComponent {
  /** The text over the group's items. */
  @Input() label = '';
  /** Disables all its items. */
  @Input({ transform: booleanAttribute }) disabled = false;

  constructor() {
    reactive(this);
  }
}
