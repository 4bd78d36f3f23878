import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { IGX_SLIDER_DIRECTIVES } from 'kindling-ui/slider';

@Component({
  selector: 'demo-slider',
  imports: [FormsModule, IGX_SLIDER_DIRECTIVES],
  templateUrl: './slider.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SliderPage {
  protected readonly opacity = signal(0.35);
  protected readonly price = signal({ lower: 120, upper: 380 });
}
