import { ChangeDetectionStrategy, Component } from '@angular/core';
import { IGX_DIALOG_DIRECTIVES } from 'kindling-ui/dialog';
import { IGX_BUTTON_DIRECTIVES } from 'kindling-ui/directives';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';
import { IGX_SELECT_DIRECTIVES } from 'kindling-ui/select';
import { IgxToastComponent } from 'kindling-ui/toast';

@Component({
  selector: 'demo-dialog',
  imports: [
    IGX_DIALOG_DIRECTIVES,
    IGX_BUTTON_DIRECTIVES,
    IGX_INPUT_GROUP_DIRECTIVES,
    IGX_SELECT_DIRECTIVES,
    IgxToastComponent,
  ],
  templateUrl: './dialog.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class DialogPage {}
