import { ChangeDetectionStrategy, Component } from '@angular/core';
import { IgxBadgeComponent } from 'kindling-ui/badge';

@Component({
  selector: 'demo-badge',
  imports: [IgxBadgeComponent],
  templateUrl: './badge.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class BadgePage {}
