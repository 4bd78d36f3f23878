import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { CurrencyPipe } from '@angular/common';
import { IgxAvatarComponent } from 'kindling-ui/avatar';
import { IGX_BUTTON_DIRECTIVES, IgxForOfDirective } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_LIST_DIRECTIVES } from 'kindling-ui/list';
import { createOrders, Order } from '../data/orders';

@Component({
  selector: 'demo-list',
  imports: [
    CurrencyPipe,
    IgxAvatarComponent,
    IGX_BUTTON_DIRECTIVES,
    IgxForOfDirective,
    IgxIconComponent,
    IGX_LIST_DIRECTIVES,
  ],
  templateUrl: './list.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ListPage {
  protected readonly all = createOrders(100_000);
  protected readonly open = signal(this.all.slice(0, 5));

  protected archive(order: Order): void {
    this.open.update((orders) => orders.filter((each) => each !== order));
  }
}
