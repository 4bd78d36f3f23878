import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { IGX_BUTTON_DIRECTIVES, IgxRippleDirective } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';

@Component({
  selector: 'demo-buttons',
  imports: [IGX_BUTTON_DIRECTIVES, IgxRippleDirective, IgxIconComponent],
  templateUrl: './buttons.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ButtonsPage {
  protected readonly types = ['contained', 'outlined', 'flat'] as const;
  protected readonly last = signal('');
}
