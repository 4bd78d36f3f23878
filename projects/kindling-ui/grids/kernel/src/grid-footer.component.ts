import { ChangeDetectionStrategy, Component } from '@angular/core';

/** The app's own content, under the rows. */
@Component({
  selector: 'igx-grid-footer',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid__footer' },
})
export class IgxGridFooterComponent {}
