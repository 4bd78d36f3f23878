import { Directive, input } from '@angular/core';

/** The component that the input stands for. */
interface PopupInputOwner {
  readonly disabled: boolean;
  readonly collapsed: boolean;
  readonly ariaLabel: string | null | undefined;
  readonly ariaLabelledBy: string | null | undefined;
}

/** Makes an input the combo box of a field with a pop-up, such as a select or a date picker. */
@Directive({
  selector: 'input[igxPopupInput]',
  host: {
    role: 'combobox',
    autocomplete: 'off',
    '[disabled]': 'owner().disabled',
    '[attr.aria-label]': 'owner().ariaLabel',
    '[attr.aria-labelledby]': 'owner().ariaLabelledBy',
    '[attr.aria-expanded]': '!owner().collapsed',
  },
})
export class PopupInputDirective {
  readonly owner = input.required<PopupInputOwner>({ alias: 'igxPopupInput' });
}
