import { ChangeDetectionStrategy, Component } from '@angular/core';
import { IGX_BUTTON_DIRECTIVES, IGX_TOOLTIP_DIRECTIVES } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';

@Component({
  selector: 'demo-tooltip',
  imports: [IGX_BUTTON_DIRECTIVES, IGX_TOOLTIP_DIRECTIVES, IgxIconComponent],
  templateUrl: './tooltip.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class TooltipPage {
  protected readonly actions = [
    { icon: 'save', name: 'Save', hint: 'Keeps your changes' },
    { icon: 'undo', name: 'Undo', hint: 'Takes back the last change' },
  ];
}
