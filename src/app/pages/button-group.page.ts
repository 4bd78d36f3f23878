import { ChangeDetectionStrategy, Component } from '@angular/core';
import { IGX_BUTTON_GROUP_DIRECTIVES } from 'kindling-ui/button-group';

@Component({
  selector: 'demo-button-group',
  imports: [IGX_BUTTON_GROUP_DIRECTIVES],
  templateUrl: './button-group.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ButtonGroupPage {
  protected readonly styles = [
    { icon: 'format_bold', ariaLabel: 'Bold', selected: true },
    { icon: 'format_italic', ariaLabel: 'Italic' },
    { icon: 'format_underlined', ariaLabel: 'Underline', disabled: true },
  ];
}
