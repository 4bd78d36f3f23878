import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { IGX_SPLITTER_DIRECTIVES } from 'kindling-ui/splitter';

@Component({
  selector: 'demo-splitter',
  imports: [IGX_SPLITTER_DIRECTIVES],
  templateUrl: './splitter.page.html',
  styleUrl: './splitter.page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SplitterPage {
  protected readonly width = signal('30%');
}
