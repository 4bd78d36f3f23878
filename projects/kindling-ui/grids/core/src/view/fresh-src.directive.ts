import { Directive, ElementRef, Input, OnChanges, inject } from '@angular/core';

/** `src` for a recycled image, which would otherwise show the previous row's picture until the new one loads. */
@Directive({ selector: 'img[igxFreshSrc]', host: { '[attr.src]': 'igxFreshSrc' } })
export class FreshSrcDirective implements OnChanges {
  @Input({ required: true }) igxFreshSrc = '';

  private readonly image = inject<ElementRef<HTMLImageElement>>(ElementRef).nativeElement;

  ngOnChanges(): void {
    if (this.image.getAttribute('src') !== this.igxFreshSrc) {
      this.image.removeAttribute('src');
    }
  }
}
