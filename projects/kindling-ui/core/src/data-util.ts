import { IFilteringExpressionsTree } from './filtering/expressions-tree';
import { FilteringStrategy, IFilteringStrategy } from './filtering/strategies';
import { IGridSortingStrategy, ISortingExpression, IgxSorting } from './sorting';

/** Sorts and filters plain arrays, without a grid. */
export class DataUtil {
  /** Returns a sorted copy. */
  static sort<T>(data: T[], expressions: ISortingExpression[], strategy: IGridSortingStrategy = new IgxSorting()): T[] {
    return strategy.sort(data, expressions);
  }

  /** Returns the records that pass. */
  static filter<T>(
    data: T[],
    state: { expressionsTree: IFilteringExpressionsTree; strategy?: IFilteringStrategy },
  ): T[] {
    return (state.strategy ?? FilteringStrategy.instance()).filter(data, state.expressionsTree);
  }
}
