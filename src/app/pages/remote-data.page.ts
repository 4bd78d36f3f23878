import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { IgxButtonDirective } from 'kindling-ui/directives';
import { IGX_GRID_DIRECTIVES, IgxGridComponent } from 'kindling-ui/grids/grid';
import { HttpSource } from 'kindling-ui/http';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IgxSwitchComponent } from 'kindling-ui/switch';
import { PRODUCTS } from '../data/orders';

@Component({
  selector: 'demo-remote-data',
  imports: [IGX_GRID_DIRECTIVES, IgxButtonDirective, IgxIconComponent, IgxSwitchComponent],
  templateUrl: './remote-data.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fills' },
})
export default class RemoteDataPage {
  protected readonly products = PRODUCTS;
  protected readonly isOffline = signal(false);
  protected readonly status = signal('Open this page twice, and change the same order in both.');

  // The other end is server/orders.ts.
  protected readonly source = new HttpSource('api/orders', {
    fetch: (url, init) => (this.isOffline() ? Promise.reject(new Error('The network is down.')) : fetch(url, init)),
  });

  private readonly grid = viewChild.required(IgxGridComponent);

  protected async save(): Promise<void> {
    // The grid itself says what went wrong.
    const outcome = await this.grid()
      .saveChanges()
      .catch(() => undefined);
    this.status.set(outcome?.status === 'saved' ? `Orders saved: ${outcome.savedCount}.` : '');
  }
}
