import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { IGX_BUTTON_GROUP_DIRECTIVES } from 'kindling-ui/button-group';
import { IGX_BUTTON_DIRECTIVES } from 'kindling-ui/directives';
import { IgxTenantService } from 'kindling-ui/theme';

@Component({
  selector: 'demo-white-label',
  imports: [IGX_BUTTON_GROUP_DIRECTIVES, IGX_BUTTON_DIRECTIVES],
  templateUrl: './white-label.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class WhiteLabelPage {
  protected readonly tenants = inject(IgxTenantService);
  protected readonly ids = ['kindling', 'harbor', 'orchard'];
}
