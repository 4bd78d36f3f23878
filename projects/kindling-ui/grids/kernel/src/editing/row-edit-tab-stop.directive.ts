import { Directive } from '@angular/core';

/** Makes an element of an `igxRowEditActions` template a stop of Tab. Buttons are stops without it. */
@Directive({ selector: '[igxRowEditTabStop]', host: { tabindex: '0' } })
export class IgxRowEditTabStopDirective {}
