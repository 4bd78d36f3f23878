import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { IGX_BANNER_DIRECTIVES } from 'kindling-ui/banner';
import { IGX_BOTTOM_NAV_DIRECTIVES } from 'kindling-ui/bottom-nav';
import { IGX_BUTTON_DIRECTIVES } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_NAVBAR_DIRECTIVES } from 'kindling-ui/navbar';
import { IGX_NAVIGATION_DRAWER_DIRECTIVES } from 'kindling-ui/navigation-drawer';

@Component({
  selector: 'demo-app-frame',
  imports: [
    IGX_BANNER_DIRECTIVES,
    IGX_BOTTOM_NAV_DIRECTIVES,
    IGX_BUTTON_DIRECTIVES,
    IGX_NAVBAR_DIRECTIVES,
    IGX_NAVIGATION_DRAWER_DIRECTIVES,
    IgxIconComponent,
  ],
  templateUrl: './app-frame.page.html',
  styleUrl: './app-frame.page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class AppFramePage {
  protected readonly current = signal('Orders');
  protected readonly places = [
    { name: 'Orders', icon: 'receipt_long' },
    { name: 'Customers', icon: 'group' },
    { name: 'Products', icon: 'chair' },
  ];
}
