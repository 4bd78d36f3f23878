import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_TABS_DIRECTIVES } from 'kindling-ui/tabs';
import { CITIES } from '../data/orders';

@Component({
  selector: 'demo-tabs',
  imports: [IgxIconComponent, IGX_TABS_DIRECTIVES],
  templateUrl: './tabs.page.html',
  styleUrl: './tabs.page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class TabsPage {
  protected readonly cities = CITIES;
  protected readonly open = signal(CITIES);
  protected readonly sections = [
    { name: 'Overview', icon: 'dashboard' },
    { name: 'Shipments', icon: 'local_shipping' },
    { name: 'Invoices', icon: 'receipt_long' },
    { name: 'Returns', icon: 'undo' },
  ];

  protected close(city: string): void {
    this.open.update((cities) => cities.filter((each) => each !== city));
  }
}
