import { Directive } from '@angular/core';

/** The label over the lower thumb of a range. */
@Directive({ selector: '[igxSliderThumbFrom]' })
export class IgxThumbFromTemplateDirective {}

/** The label over the only thumb, or the upper one of a range. */
@Directive({ selector: '[igxSliderThumbTo]' })
export class IgxThumbToTemplateDirective {}

/** Replaces a tick's label. It gets the tick's value or label, `isPrimary`, `index` and `labels`. */
@Directive({ selector: '[igxSliderTickLabel]' })
export class IgxTickLabelTemplateDirective {}
