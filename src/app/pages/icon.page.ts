import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { IgxDividerDirective } from 'kindling-ui/directives';
import { IgxIconComponent, IgxIconService } from 'kindling-ui/icon';

@Component({
  selector: 'demo-icon',
  imports: [IgxDividerDirective, IgxIconComponent],
  templateUrl: './icon.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class IconPage {
  constructor() {
    inject(IgxIconService).addSvgIconFromText(
      'diamond',
      '<svg viewBox="0 0 24 24"><path d="m12 2 10 10-10 10L2 12z"/></svg>',
      'shapes',
    );
  }
}
