import { ChangeDetectionStrategy, Component } from '@angular/core';
import { IgxAvatarComponent } from 'kindling-ui/avatar';
import { IGX_CARD_DIRECTIVES } from 'kindling-ui/card';
import { IGX_BUTTON_DIRECTIVES, IgxFlexDirective, IgxLayoutDirective } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IgxLinearProgressBarComponent } from 'kindling-ui/progressbar';

@Component({
  selector: 'demo-card',
  imports: [
    IGX_BUTTON_DIRECTIVES,
    IGX_CARD_DIRECTIVES,
    IgxAvatarComponent,
    IgxFlexDirective,
    IgxIconComponent,
    IgxLayoutDirective,
    IgxLinearProgressBarComponent,
  ],
  templateUrl: './card.page.html',
  styleUrl: './card.page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CardPage {}
