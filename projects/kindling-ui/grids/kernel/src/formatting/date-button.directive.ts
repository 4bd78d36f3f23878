import { Directive, Input, OnChanges, ViewContainerRef, inject } from '@angular/core';
import type { DateInputFormat } from 'kindling-ui/internal/date-input';
import { injectParts } from '../assembly/injection';

/** Puts a calendar's button after an input, if that takes dates. */
@Directive({ selector: '[igxDateButtonFor]' })
export class DateButtonDirective implements OnChanges {
  @Input({ required: true }) igxDateButtonFor!: HTMLInputElement;
  @Input({ required: true }) format: DateInputFormat | undefined;

  readonly #parts = injectParts('igxDateButtonFor');
  readonly #container = inject(ViewContainerRef);

  ngOnChanges(): void {
    const { host, texts } = this.#parts;
    const dates = texts.dates();
    this.#container.clear();
    if (dates && this.format) {
      const button = this.#container.createComponent(dates.CalendarButtonComponent);
      button.setInput('field', this.igxDateButtonFor);
      button.setInput('format', this.format);
      button.setInput('strings', host.strings);
    }
  }
}
