import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { IgxMaskDirective } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';
import { IgxMaskInputComponent } from 'kindling-ui/mask-input';

@Component({
  selector: 'demo-mask',
  imports: [FormsModule, IgxMaskDirective, IgxIconComponent, IGX_INPUT_GROUP_DIRECTIVES, IgxMaskInputComponent],
  templateUrl: './mask.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class MaskPage {
  protected readonly phone = signal('');
  protected readonly date = signal('');
}
