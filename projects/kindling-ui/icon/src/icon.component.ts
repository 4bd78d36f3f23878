import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Input,
  afterRenderEffect,
  booleanAttribute,
  computed,
  inject,
  viewChild,
} from '@angular/core';
import { reactive } from 'kindling-ui/internal';
import { IgxIconService } from './icon.service';

/** A registered SVG icon, or a ligature of an icon font. Screen readers skip it unless it has an `aria-label`. */
@Component({
  selector: 'igx-icon',
  template: `
    @if (svg() !== undefined) {
      <span #drawing class="igx-icon__drawing"></span>
    } @else if (name) {
      <ng-container>{{ name }}</ng-container>
    } @else {
      <ng-content />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-icon',
    translate: 'no',
    '[class]': 'svg() === undefined ? service.familyClassName(family || service.defaultFamily) : ""',
    '[class.igx-icon--inactive]': '!active',
    '[attr.role]': 'ariaLabel ? "img" : null',
    '[attr.aria-label]': 'ariaLabel',
    '[attr.aria-hidden]': 'ariaLabel ? null : true',
  },
})
export class IgxIconComponent {
  /** The name of a registered SVG, or a ligature of the font. */
  @Input() name: string | null | undefined;
  /** The set of SVGs, or the font, that has the icon. By default it is the service's `defaultFamily`. */
  @Input() family: string | null | undefined;
  /** False dims it. */
  @Input({ transform: booleanAttribute }) active = true;
  /** The name that screen readers announce. Without it, they skip the icon. */
  @Input('aria-label') ariaLabel: string | null | undefined;

  protected readonly service = inject(IgxIconService);
  protected readonly svg = computed(() =>
    this.name ? this.service.svgOf(this.name, this.family || undefined) : undefined,
  );
  private readonly drawing = viewChild<ElementRef<HTMLElement>>('drawing');

  constructor() {
    reactive(this);
    afterRenderEffect(() => this.drawing()?.nativeElement.replaceChildren(this.svg()?.cloneNode(true) ?? ''));
  }
}
