import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { IGX_BUTTON_DIRECTIVES } from 'kindling-ui/directives';
import { IGX_PROGRESS_BAR_DIRECTIVES } from 'kindling-ui/progressbar';

@Component({
  selector: 'demo-progress',
  imports: [IGX_BUTTON_DIRECTIVES, IGX_PROGRESS_BAR_DIRECTIVES],
  templateUrl: './progress.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ProgressPage {
  protected readonly value = signal(40);
}
