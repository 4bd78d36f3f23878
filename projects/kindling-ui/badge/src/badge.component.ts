import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { IgxIconComponent } from 'kindling-ui/icon';
import { injectChoice, reactive } from 'kindling-ui/internal';

const TYPES = ['primary', 'info', 'success', 'warning', 'error'] as const;
/** The meanings that a badge's colour can have. */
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
  /** Picks the colour. */
  @Input() type: IgxBadgeType | (string & {}) = 'primary';
  /** The text or count to show. Without it, an icon or content, the badge is a dot. */
  @Input() value: string | number | null | undefined;
  /** The name of an icon to show. */
  @Input() icon: string | null | undefined;
  /** The icon's family. */
  @Input() iconSet: string | null | undefined;
  /** Whether the corners are round. */
  @Input() shape: 'rounded' | 'square' = 'rounded';
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;

  protected readonly validType = injectChoice('igx-badge', 'type', TYPES, () =>
    this.type === 'default' ? null : this.type,
  );

  constructor() {
    reactive(this);
  }
}
