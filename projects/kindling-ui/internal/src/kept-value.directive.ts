import { Directive, ElementRef, Input, OnChanges, inject } from '@angular/core';

/** `value` for an input that a person may be typing in. Writing back what it has would wipe a half-filled date. */
@Directive({ selector: '[igxKeptValue]' })
export class KeptValueDirective implements OnChanges {
  @Input({ required: true }) igxKeptValue = '';

  readonly #input = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;

  ngOnChanges(): void {
    if (this.#input.value !== this.igxKeptValue) {
      this.#input.value = this.igxKeptValue;
    }
  }
}
