import { ChangeDetectionStrategy, Component } from '@angular/core';
import { IgxCheckboxComponent } from 'kindling-ui/checkbox';
import { GlobalPositionStrategy, OverlaySettings } from 'kindling-ui/core';
import { IGX_BUTTON_DIRECTIVES, IGX_TOGGLE_DIRECTIVES } from 'kindling-ui/directives';
import { IgxThemeDirective } from 'kindling-ui/theme';

@Component({
  selector: 'demo-toggle',
  imports: [IgxCheckboxComponent, IGX_BUTTON_DIRECTIVES, IGX_TOGGLE_DIRECTIVES, IgxThemeDirective],
  templateUrl: './toggle.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class TogglePage {
  protected readonly modal: OverlaySettings = {
    modal: true,
    positionStrategy: new GlobalPositionStrategy({ openAnimation: 'scale', closeAnimation: 'scale' }),
  };
}
