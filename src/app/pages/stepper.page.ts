import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { IgxButtonDirective } from 'kindling-ui/directives';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';
import { IGX_STEPPER_DIRECTIVES } from 'kindling-ui/stepper';
import { IgxSwitchComponent } from 'kindling-ui/switch';

@Component({
  selector: 'demo-stepper',
  imports: [FormsModule, IGX_INPUT_GROUP_DIRECTIVES, IGX_STEPPER_DIRECTIVES, IgxButtonDirective, IgxSwitchComponent],
  templateUrl: './stepper.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class StepperPage {
  protected readonly isVertical = signal(false);
  protected readonly customer = signal('Harbor Furniture');
  protected readonly note = signal('');
}
