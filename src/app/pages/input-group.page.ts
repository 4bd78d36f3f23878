import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { IGX_BUTTON_DIRECTIVES, IgxTextSelectionDirective } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';

@Component({
  selector: 'demo-input-group',
  imports: [
    ReactiveFormsModule,
    IGX_BUTTON_DIRECTIVES,
    IgxTextSelectionDirective,
    IgxIconComponent,
    IGX_INPUT_GROUP_DIRECTIVES,
  ],
  templateUrl: './input-group.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class InputGroupPage {
  protected readonly types = ['box', 'line', 'border'] as const;
  protected readonly email = new FormControl('name@', [Validators.required, Validators.email]);
  protected readonly userName = new FormControl('Al', [Validators.required, Validators.minLength(3)]);
  protected readonly postcode = new FormControl('101', Validators.pattern(/^\d{5}$/));

  constructor() {
    [this.email, this.userName, this.postcode].forEach((control) => control.markAsTouched());
  }
}
