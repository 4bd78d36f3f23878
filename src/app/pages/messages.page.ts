import { ChangeDetectionStrategy, Component } from '@angular/core';
import { IGX_BUTTON_DIRECTIVES } from 'kindling-ui/directives';
import { IgxSnackbarComponent } from 'kindling-ui/snackbar';
import { IgxToastComponent } from 'kindling-ui/toast';

@Component({
  selector: 'demo-messages',
  imports: [IGX_BUTTON_DIRECTIVES, IgxSnackbarComponent, IgxToastComponent],
  templateUrl: './messages.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class MessagesPage {}
