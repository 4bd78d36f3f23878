import { ChangeDetectionStrategy, Component, Input, signal } from '@angular/core';
import { IgxIconComponent } from 'kindling-ui/icon';
import { injectChoice, reactive } from 'kindling-ui/internal';

/** Shows the first of these that it has: a picture, an icon, initials, its content. */
@Component({
  selector: 'igx-avatar',
  imports: [IgxIconComponent],
  template: `
    @if (src && src !== brokenSrc()) {
      <img class="igx-avatar__image" alt="" [src]="src" (error)="brokenSrc.set(src)" />
    } @else if (icon) {
      <igx-icon [name]="icon" />
    } @else if (initials) {
      <ng-container>{{ shortInitials }}</ng-container>
    } @else {
      <ng-content />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-avatar',
    '[class]': '"igx-avatar--" + validShape()',
    '[style.--ig-size]': 'size ? "var(--ig-size-" + size + ")" : null',
    '[attr.role]': 'ariaLabel || initials ? "img" : null',
    '[attr.aria-label]': 'ariaLabel || initials || null',
  },
})
export class IgxAvatarComponent {
  /** The address of a picture. If it fails to load, the icon or the initials show. */
  @Input() src: string | null | undefined;
  /** The name of an icon, shown when there is no picture. */
  @Input() icon: string | null | undefined;
  /** The first two letters are shown. */
  @Input() initials: string | null | undefined;
  /** The outline that the picture is cut to. */
  @Input() shape: 'square' | 'rounded' | 'circle' = 'square';
  /** Overrides the size that `--ig-size` gives. */
  @Input() size: 'small' | 'medium' | 'large' | null | undefined;
  /** The name that screen readers announce. Without it or initials, the avatar is decorative. */
  @Input('aria-label') ariaLabel: string | null | undefined;

  protected readonly brokenSrc = signal<string | null>(null);
  protected readonly validShape = injectChoice(
    'igx-avatar',
    'shape',
    ['square', 'rounded', 'circle'],
    () => this.shape,
  );

  constructor() {
    reactive(this);
  }

  protected get shortInitials(): string {
    const letters = [...new Intl.Segmenter().segment(this.initials?.trim() ?? '')];
    return letters
      .slice(0, 2)
      .map(({ segment }) => segment)
      .join('');
  }
}
