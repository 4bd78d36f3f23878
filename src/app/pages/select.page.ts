import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_SELECT_DIRECTIVES } from 'kindling-ui/select';
import { CITIES } from '../data/orders';

@Component({
  selector: 'demo-select',
  imports: [FormsModule, IgxIconComponent, IGX_SELECT_DIRECTIVES],
  templateUrl: './select.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SelectPage {
  protected readonly cities = CITIES;
  protected readonly city = signal<string | null>(null);
}
