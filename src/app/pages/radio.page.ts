import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { IGX_RADIO_GROUP_DIRECTIVES } from 'kindling-ui/radio';

@Component({
  selector: 'demo-radio',
  imports: [FormsModule, IGX_RADIO_GROUP_DIRECTIVES],
  templateUrl: './radio.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class RadioPage {
  protected readonly delivery = signal('standard');
}
