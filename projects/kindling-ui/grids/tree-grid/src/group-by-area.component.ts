import { ChangeDetectionStrategy, Component, EventEmitter, Input, Output, booleanAttribute } from '@angular/core';
import { IGroupingExpression } from 'kindling-ui/core';
import { GridGrouper, GroupAreaComponent } from 'kindling-ui/grids/grouping';
import { injectParts, installFeature } from 'kindling-ui/grids/kernel';
import { reactive } from 'kindling-ui/internal';

/** Lets users choose the fields that `treeGridGrouping` groups a tree grid by. It stands in that grid. */
@Component({
  selector: 'igx-tree-grid-group-by-area',
  imports: [GroupAreaComponent],
  template: '<igx-grid-group-area />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxTreeGridGroupByAreaComponent {
  /** It knows its grid by itself. This is for igx templates that pass it. */
  @Input() grid: unknown = injectParts('igx-tree-grid-group-by-area').host.owner;
  /** The fields to group by, from the outermost. It can be bound both ways. */
  @Input() expressions: IGroupingExpression[] = [];
  /** Hides a column while the rows are grouped by it. */
  @Input({ transform: booleanAttribute }) hideGroupedColumns = false;
  /** Emits the new levels of grouping, for `[(expressions)]`. */
  @Output() readonly expressionsChange = new EventEmitter<IGroupingExpression[]>();

  /** @internal */
  readonly groupsExpanded = true;

  constructor() {
    reactive(this, ['expressions', 'hideGroupedColumns']);
    const outputs = { groupingExpressionsChange: this.expressionsChange, groupingDone: new EventEmitter() };
    installFeature((parts) => ({ grouper: new GridGrouper({ ...parts, settings: this, outputs }) }));
  }

  /** @internal The name that a grouper knows. */
  get groupingExpressions(): IGroupingExpression[] {
    return this.expressions;
  }
  /** @internal */
  set groupingExpressions(expressions: IGroupingExpression[]) {
    this.expressions = expressions;
  }
}
