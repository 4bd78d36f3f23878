import { Directive, TemplateRef, inject } from '@angular/core';

/** A step's title. */
@Directive({ selector: '[igxStepTitle]', host: { class: 'igx-stepper__title' } })
export class IgxStepTitleDirective {}

/** A line under a step's title. */
@Directive({ selector: '[igxStepSubtitle]', host: { class: 'igx-stepper__subtitle' } })
export class IgxStepSubtitleDirective {}

/** What a step shows while it is active. */
@Directive({ selector: '[igxStepContent]' })
export class IgxStepContentDirective {}

/** Takes the place of a step's number. */
@Directive({ selector: '[igxStepIndicator]' })
export class IgxStepIndicatorDirective {}

/** A template for the indicator of the active step. */
@Directive({ selector: '[igxStepActiveIndicator]' })
export class IgxStepActiveIndicatorDirective {
  /** @internal */
  readonly template = inject(TemplateRef);
}

/** A template for the indicator of each completed step. */
@Directive({ selector: '[igxStepCompletedIndicator]' })
export class IgxStepCompletedIndicatorDirective {
  /** @internal */
  readonly template = inject(TemplateRef);
}

/** A template for the indicator of each step that was left invalid. */
@Directive({ selector: '[igxStepInvalidIndicator]' })
export class IgxStepInvalidIndicatorDirective {
  /** @internal */
  readonly template = inject(TemplateRef);
}
