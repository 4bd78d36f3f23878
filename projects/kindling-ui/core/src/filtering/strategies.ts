import { Untyped, bindLogic, readerIn, sharedInstance } from 'kindling-ui/internal';
import { FilteringLogic, IFilteringExpression, IFilteringExpressionsTree } from './expressions-tree';

/** Replaces the way in which a grid matches records against its filter. */
export interface IFilteringStrategy {
  /** @internal Whether the grid's own test may stand in. It asks this and not the class, which every app would then ship. */
  readonly ɵisBuiltIn?: boolean;
  /** Returns the records that pass. The third argument is always undefined, and is there for igx strategies. */
  filter(
    data: Untyped[],
    tree: IFilteringExpressionsTree,
    advanced?: IFilteringExpressionsTree,
    grid?: Untyped,
  ): Untyped[];
}

/** Stands for the grid's own filter. Extend it to change how values are read or matched. */
export class FilteringStrategy implements IFilteringStrategy {
  /** Gives the one shared instance of the class. */
  static instance<T extends FilteringStrategy>(this: { prototype: T }): T {
    return sharedInstance(this);
  }

  /** @internal */
  get ɵisBuiltIn(): boolean {
    return this.constructor === FilteringStrategy || this.constructor === TreeGridFilteringStrategy;
  }

  filter(...[data, tree, , grid]: Parameters<IFilteringStrategy['filter']>): Untyped[] {
    return data.filter((record) => this.matchRecord(record, tree, grid));
  }

  /** Tells whether a record passes a condition or a whole tree. */
  matchRecord(record: Untyped, node: IFilteringExpressionsTree | IFilteringExpression, grid?: Untyped): boolean {
    if (!('filteringOperands' in node)) {
      return this.findMatchByExpression(record, node, grid);
    }
    const operands = node.filteringOperands;
    const matches = (operand: typeof node | IFilteringExpression): boolean => this.matchRecord(record, operand, grid);
    return node.operator === FilteringLogic.Or && operands.length > 0
      ? operands.some(matches)
      : operands.every(matches);
  }

  /** Tells whether a record passes one condition. */
  findMatchByExpression(record: Untyped, expression: IFilteringExpression, grid?: Untyped): boolean {
    const { condition, fieldName, searchVal, ignoreCase } = expression;
    if (!condition) {
      return true;
    }
    const timezone = grid?.getColumnByName?.(fieldName)?.pipeArgs?.timezone;
    const test = bindLogic(condition.logic, searchVal, ignoreCase ?? false, timezone);
    return test(this.getFieldValue(record, fieldName, grid), record);
  }

  /** Reads the value that a condition tests. Override it to filter by something else. */
  getFieldValue(record: Untyped, fieldName: string, grid?: Untyped): Untyped {
    return readerIn(grid, fieldName)(record);
  }
}

/** Filters by what a column's `formatter` makes of a value: in all columns, or those named. */
export class FormattedValuesFilteringStrategy extends FilteringStrategy {
  constructor(private readonly fields?: readonly string[]) {
    super();
  }

  /** Reads the value as the column's `formatter` shows it. */
  override getFieldValue(record: Untyped, fieldName: string, grid?: Untyped): Untyped {
    const value = super.getFieldValue(record, fieldName, grid);
    const formatter = (this.fields?.includes(fieldName) ?? true) && grid?.getColumnByName(fieldName)?.formatter;
    return formatter ? formatter(value, record) : value;
  }
}

/** The tree grid's default, which keeps the ancestors of the rows that match. */
export class TreeGridFilteringStrategy extends FilteringStrategy {
  /** The fields whose values the Excel-style filter lists as a tree. By default, the first column's are. */
  constructor(
    /** The fields whose values the filter menu lists as a tree. */
    readonly hierarchicalFilterFields?: readonly string[],
  ) {
    super();
  }
}

/** The same for a tree grid, which keeps the ancestors of the rows that match. */
export class TreeGridFormattedValuesFilteringStrategy extends FormattedValuesFilteringStrategy {}

/** Leaves filtering to the server. */
export class NoopFilteringStrategy implements IFilteringStrategy {
  /** Gives the one shared instance of the class. */
  static instance(): NoopFilteringStrategy {
    return sharedInstance(NoopFilteringStrategy);
  }

  filter(data: Untyped[]): Untyped[] {
    return data;
  }
}
