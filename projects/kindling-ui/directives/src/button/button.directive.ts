import { Directive, Input, booleanAttribute, computed } from '@angular/core';
import { injectChoice, reactive } from 'kindling-ui/internal';
import { ButtonBase } from './button-base';

const TYPES = ['flat', 'contained', 'outlined', 'fab'] as const;
export type IgxButtonType = (typeof TYPES)[number];

@Directive({ selector: '[igxButton]', host: { class: 'igx-button', '[class]': 'typeClass()' } })
export class IgxButtonDirective extends ButtonBase {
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
