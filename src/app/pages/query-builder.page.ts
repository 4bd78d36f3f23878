import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { EntityType, FilteringLogic, IExpressionTree } from 'kindling-ui/core';
import { IGX_QUERY_BUILDER_DIRECTIVES } from 'kindling-ui/query-builder';

@Component({
  selector: 'demo-query-builder',
  imports: [IGX_QUERY_BUILDER_DIRECTIVES],
  templateUrl: './query-builder.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class QueryBuilderPage {
  protected readonly entities: EntityType[] = [
    {
      name: 'Customers',
      fields: [
        { field: 'customerId', label: 'Customer' },
        { field: 'name', label: 'Name' },
        { field: 'city', label: 'City' },
      ],
    },
    {
      name: 'Orders',
      fields: [
        { field: 'customerId', label: 'Customer' },
        { field: 'total', label: 'Total', dataType: 'currency' },
        { field: 'placed', label: 'Placed', dataType: 'date' },
        { field: 'paid', label: 'Paid', dataType: 'boolean' },
      ],
    },
  ];
  protected readonly query = signal<IExpressionTree>({
    entity: 'Customers',
    operator: FilteringLogic.And,
    filteringOperands: [
      { fieldName: 'city', conditionName: 'equals', searchVal: 'Oslo' },
      {
        fieldName: 'customerId',
        conditionName: 'inQuery',
        searchTree: {
          entity: 'Orders',
          operator: FilteringLogic.Or,
          filteringOperands: [
            { fieldName: 'total', conditionName: 'greaterThan', searchVal: 1000 },
            { fieldName: 'paid', conditionName: 'false' },
          ],
        },
      },
    ],
  });
}
