import { Directive, Input, booleanAttribute, computed } from '@angular/core';
import { injectChoice, reactive } from 'kindling-ui/internal';
import { ButtonBase } from './button-base';

const TYPES = ['flat', 'contained', 'outlined', 'fab'] as const;
/** The looks of a button. */
export type IgxButtonType = (typeof TYPES)[number];

/** Styles a button or a link. It makes any other element a button for the keyboard and screen readers. */
@Directive({ selector: '[igxButton]', host: { class: 'igx-button', '[class]': 'typeClass()' } })
export class IgxButtonDirective extends ButtonBase {
  /** The look of the button, which is `flat` by default. */
  @Input('igxButton') type: IgxButtonType | '' | null | undefined;
  /** In a button group, whether the button is pressed. */
  @Input({ transform: booleanAttribute }) selected = false;

  private readonly validType = injectChoice('igxButton', 'type', TYPES, () => this.type);
  protected readonly typeClass = computed(() => `igx-button--${this.validType()}`);

  constructor() {
    super();
    reactive(this);
  }
}
