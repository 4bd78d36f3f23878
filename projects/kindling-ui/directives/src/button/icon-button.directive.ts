import { Directive, Input, computed } from '@angular/core';
import { injectChoice, reactive } from 'kindling-ui/internal';
import { ButtonBase } from './button-base';

const TYPES = ['contained', 'flat', 'outlined'] as const;
/** The looks of an icon button. */
export type IgxIconButtonType = (typeof TYPES)[number];

/** A button that holds only an icon. Name it with `aria-label`. */
@Directive({ selector: '[igxIconButton]', host: { class: 'igx-icon-button', '[class]': 'typeClass()' } })
export class IgxIconButtonDirective extends ButtonBase {
  /** The look of the button, which is `contained` by default. */
  @Input('igxIconButton') type: IgxIconButtonType | '' | null | undefined;

  private readonly validType = injectChoice('igxIconButton', 'type', TYPES, () => this.type);
  protected readonly typeClass = computed(() => `igx-icon-button--${this.validType()}`);

  constructor() {
    super();
    reactive(this);
  }
}
