import { Untyped } from 'kindling-ui/internal';
import { IFilteringOperation } from './filtering-operand';

/** Whether a record must meet all conditions of a tree, or any one. */
export enum FilteringLogic {
  And,
  Or,
}

/** One condition on one field. */
export interface IFilteringExpression {
  /** The key or path of the value to test. */
  fieldName: string;
  /** The test. Without it, `conditionName` names one of the column's. */
  condition?: IFilteringOperation | null;
  /** Stands in for `condition`: the name of one of the column's conditions. */
  conditionName?: string | null;
  /** What the record's value is compared with. */
  searchVal?: Untyped;
  /** Compares text without regard to case. In a tree, it is off unless set. */
  ignoreCase?: boolean;
  /** The sub-query of the conditions `inQuery` and `notInQuery`. */
  searchTree?: IExpressionTree | null;
}

/** Conditions and further trees, joined by And or Or. */
export interface IFilteringExpressionsTree {
  /** The conditions and nested trees. */
  filteringOperands: (IFilteringExpressionsTree | IFilteringExpression)[];
  /** Joins the operands by And or Or. */
  operator: FilteringLogic;
  /** The column that the tree filters, if it belongs to one. */
  fieldName?: string | null;
  /** In a query or sub-query, the name of the entity that it is about. */
  entity?: string | null;
  /** In a query or sub-query, the fields that it gives. `*` stands for all. */
  returnFields?: string[] | null;
}

/** A query builder's tree. */
export type IExpressionTree = IFilteringExpressionsTree;

/** Conditions, or further trees, joined by And or Or. */
export class FilteringExpressionsTree implements IFilteringExpressionsTree {
  /** The conditions and nested trees. */
  filteringOperands: (IFilteringExpressionsTree | IFilteringExpression)[] = [];

  constructor(
    /** Joins the operands by And or Or. */
    public operator: FilteringLogic,
    /** The column that the tree filters, if it belongs to one. */
    public fieldName?: string | null,
    /** The kind of record that a query is about. */
    public entity?: string | null,
    /** The fields that a query returns. */
    public returnFields?: string[] | null,
  ) {}

  /** Tells whether a tree is missing or holds nothing. */
  static empty(tree: IFilteringExpressionsTree | null | undefined): boolean {
    return !tree?.filteringOperands.length;
  }

  /** Gives the first direct operand for a field, or null. */
  find(fieldName: string): IFilteringExpressionsTree | IFilteringExpression | null {
    return this.filteringOperands[this.findIndex(fieldName)] ?? null;
  }

  /** Gives the place of the first direct operand for a field, or -1. */
  findIndex(fieldName: string): number {
    return this.filteringOperands.findIndex((operand) => operand.fieldName === fieldName);
  }
}
