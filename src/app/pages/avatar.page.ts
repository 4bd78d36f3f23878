import { ChangeDetectionStrategy, Component } from '@angular/core';
import { IgxAvatarComponent } from 'kindling-ui/avatar';

@Component({
  selector: 'demo-avatar',
  imports: [IgxAvatarComponent],
  templateUrl: './avatar.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class AvatarPage {}
