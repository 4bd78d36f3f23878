import { Untyped } from 'kindling-ui/internal';
import { IFilteringOperation } from './filtering-operand';

export enum FilteringLogic {
  And,
  Or,
}

export interface IFilteringExpression {
  fieldName: string;
  condition?: IFilteringOperation | null;
  /** Stands in for `condition`: the name of one of the column's conditions. */
  conditionName?: string | null;
  searchVal?: Untyped;
  ignoreCase?: boolean;
}

export interface IFilteringExpressionsTree {
  filteringOperands: (IFilteringExpressionsTree | IFilteringExpression)[];
  operator: FilteringLogic;
  fieldName?: string | null;
}

/** Conditions, or further trees, joined by And or Or. */
export class FilteringExpressionsTree implements IFilteringExpressionsTree {
  filteringOperands: (IFilteringExpressionsTree | IFilteringExpression)[] = [];

  constructor(
    public operator: FilteringLogic,
    public fieldName?: string | null,
  ) {}

  static empty(tree: IFilteringExpressionsTree | null | undefined): boolean {
    return !tree?.filteringOperands.length;
  }

  find(fieldName: string): IFilteringExpressionsTree | IFilteringExpression | null {
    return this.filteringOperands[this.findIndex(fieldName)] ?? null;
  }

  findIndex(fieldName: string): number {
    return this.filteringOperands.findIndex((operand) => operand.fieldName === fieldName);
  }
}
