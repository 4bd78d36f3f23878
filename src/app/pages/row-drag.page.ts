import { ChangeDetectionStrategy, Component } from '@angular/core';
import { IDropDroppedEventArgs, IgxDropDirective } from 'kindling-ui/directives';
import { IRowDrag } from 'kindling-ui/grids/core';
import { IGX_GRID_DIRECTIVES } from 'kindling-ui/grids/grid';
import { IgxIconComponent } from 'kindling-ui/icon';
import { createOrders } from '../data/orders';

@Component({
  selector: 'demo-row-drag',
  imports: [IGX_GRID_DIRECTIVES, IgxDropDirective, IgxIconComponent],
  templateUrl: './row-drag.page.html',
  styleUrl: './row-drag.page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fills' },
})
export default class RowDragPage {
  private readonly orders = createOrders(60);

  protected readonly lists = [
    { name: 'Waiting', orders: this.orders.slice(4) },
    { name: 'On the van', orders: this.orders.slice(0, 4) },
  ];

  protected cancelOrders({ drag }: IDropDroppedEventArgs): void {
    (drag as IRowDrag).rows.forEach((row) => row.delete());
  }
}
