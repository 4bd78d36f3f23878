import { ChangeDetectionStrategy, Component } from '@angular/core';
import { IgxSwitchComponent } from 'kindling-ui/switch';

@Component({
  selector: 'demo-switch',
  imports: [IgxSwitchComponent],
  templateUrl: './switch.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SwitchPage {}
