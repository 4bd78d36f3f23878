// The small pieces that the grid's templates share.
import {
  ChangeDetectionStrategy,
  Component,
  ComponentRef,
  Directive,
  ElementRef,
  EmbeddedViewRef,
  Input,
  OnChanges,
  SimpleChanges,
  TemplateRef,
  Type,
  ViewContainerRef,
  inject,
} from '@angular/core';
import { GlyphComponent, Untyped } from 'kindling-ui/internal';
import { CheckState } from '../data/key-set';

/** A checkbox that only shows a state. Whatever holds it takes the clicks and keys. */
@Component({
  selector: 'igx-grid-check',
  imports: [GlyphComponent],
  template: `<svg [igxGlyph]="state === 'mixed' ? 'minus' : 'check'" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-grid__check',
    '[class.igx-grid__check--on]': 'state',
    '[attr.role]': 'label ? "checkbox" : null',
    '[attr.aria-checked]': 'label ? state : null',
    '[attr.aria-label]': 'label',
  },
})
export class CheckComponent {
  @Input({ required: true }) state: CheckState = false;
  /** Without one it is decoration. */
  @Input() label: string | null = null;
}

/** `src` for a recycled image, which would otherwise show the previous row's picture until the new one loads. */
@Directive({ selector: 'img[igxFreshSrc]' })
export class FreshSrcDirective implements OnChanges {
  @Input({ required: true }) igxFreshSrc = '';

  readonly #image = inject<ElementRef<HTMLImageElement>>(ElementRef).nativeElement;

  ngOnChanges(): void {
    if (this.#image.getAttribute('src') !== this.igxFreshSrc) {
      this.#image.removeAttribute('src');
      // No address runs script in an image, so this needs no binding, which would bring Angular's sanitizer.
      this.#image.setAttribute('src', this.igxFreshSrc);
    }
  }
}

/** Shows a template, and starts it afresh for each `owner`, so that one record's state never shows under another. */
@Directive({ selector: '[igxFreshOutlet]' })
export class FreshOutletDirective implements OnChanges {
  @Input({ required: true }) igxFreshOutlet!: TemplateRef<Untyped>;
  @Input({ required: true }) owner: unknown;
  @Input({ required: true }) context: object = {};

  readonly #container = inject(ViewContainerRef);
  #view?: EmbeddedViewRef<object>;

  ngOnChanges(changes: SimpleChanges): void {
    if (this.#view && !changes['owner'] && !changes['igxFreshOutlet']) {
      Object.assign(this.#view.context, this.context);
    } else {
      this.#container.clear();
      this.#view = this.#container.createEmbeddedView(this.igxFreshOutlet, { ...this.context });
    }
  }
}

/** Shows a component that the template cannot name, since it is a feature's or loads on demand. */
@Directive({ selector: '[igxFeatureOutlet]' })
export class FeatureOutletDirective implements OnChanges {
  @Input({ required: true }) igxFeatureOutlet!: Type<unknown>;
  @Input() inputs: object = {};

  readonly #container = inject(ViewContainerRef);
  #component?: ComponentRef<unknown>;

  ngOnChanges(changes: SimpleChanges): void {
    if (changes['igxFeatureOutlet']) {
      this.#container.clear();
      this.#component = this.#container.createComponent(this.igxFeatureOutlet);
    }
    for (const [name, value] of Object.entries(this.inputs)) {
      this.#component?.setInput(name, value);
    }
  }
}
