import { ChangeDetectionStrategy, Component } from '@angular/core';
import { IgxCheckboxComponent } from 'kindling-ui/checkbox';

@Component({
  selector: 'demo-checkbox',
  imports: [IgxCheckboxComponent],
  templateUrl: './checkbox.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CheckboxPage {}
