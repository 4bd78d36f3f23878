import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { IgxIconComponent } from 'kindling-ui/icon';
import { injectChoice, reactive } from 'kindling-ui/internal';

const TYPES = ['primary', 'info', 'success', 'warning', 'error'] as const;
export type IgxBadgeType = (typeof TYPES)[number];

/** A count, a word or an icon on a coloured ground. With none of them, a dot. */
@Component({
  selector: 'igx-badge',
  imports: [IgxIconComponent],
  template: `
    @if (icon) {
      <igx-icon [name]="icon" [family]="iconSet" />
    }
    <span class="igx-badge__value">{{ value }}<ng-content /></span>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-badge',
    '[class]': '"igx-badge--" + validType()',
    '[class.igx-badge--square]': 'shape === "square"',
    '[attr.role]': 'ariaLabel ? "img" : null',
    '[attr.aria-label]': 'ariaLabel',
  },
})
export class IgxBadgeComponent {
  @Input() type: IgxBadgeType | (string & {}) = 'primary';
  @Input() value: string | number | null | undefined;
  @Input() icon: string | null | undefined;
  /** The icon's family. */
  @Input() iconSet: string | null | undefined;
  @Input() shape: 'rounded' | 'square' = 'rounded';
  @Input('aria-label') ariaLabel: string | null | undefined;

  protected readonly validType = injectChoice('igx-badge', 'type', TYPES, () =>
    this.type === 'default' ? null : this.type,
  );

  constructor() {
    reactive(this);
  }
}
