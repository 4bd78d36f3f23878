import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FilteringLogic, IGroupingExpression, IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { IGX_TREE_GRID_DIRECTIVES, ITreeGridAggregation } from 'kindling-ui/grids/tree-grid';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';
import { Order, createOrders } from '../data/orders';

@Component({
  selector: 'demo-tree-groups',
  imports: [IGX_INPUT_GROUP_DIRECTIVES, IGX_TREE_GRID_DIRECTIVES, IgxIconComponent],
  templateUrl: './tree-groups.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fills' },
})
export default class TreeGroupsPage {
  protected readonly orders = createOrders(500);
  protected readonly grouping = signal<IGroupingExpression[]>([
    { fieldName: 'customer.city', dir: SortingDirection.Asc },
    { fieldName: 'product', dir: SortingDirection.Asc },
  ]);
  protected readonly or = FilteringLogic.Or;
  protected readonly contains = IgxStringFilteringOperand.instance().condition('contains');
  protected readonly sums = (['quantity', 'total'] as const).map((field): ITreeGridAggregation => ({
    field,
    aggregate: (_, orders: Order[]) => orders.reduce((sum, order) => sum + order[field], 0),
  }));
}
