import { compareLongNumbers, readerIn, isBlank, sharedInstance, toText, Untyped } from 'kindling-ui/internal';

/** The order of a sort, or `None` for unsorted. */
export enum SortingDirection {
  None = 0,
  Asc = 1,
  Desc = 2,
}

/** One field to sort by, and its direction. */
export interface ISortingExpression {
  /** The key or path of the value to sort by. */
  fieldName: string;
  /** Ascending or descending. */
  dir: SortingDirection;
  /** Treats texts that differ only in case as equal. */
  ignoreCase?: boolean;
  /** Sorts this field in place of the column's strategy. */
  strategy?: ISortingStrategy | null;
}

/** Whether users sort by one column at a time or by several. */
export interface ISortingOptions {
  /** Whether sorting by another column adds to the current sort or replaces it. */
  mode: 'single' | 'multiple';
}

/** Sorts by one field. It must keep ties in their order. */
export interface ISortingStrategy {
  /** Returns the records in the order of one field. */
  sort(
    data: Untyped[],
    fieldName: string,
    dir: SortingDirection,
    ignoreCase: boolean,
    valueResolver: (record: Untyped, fieldName: string) => Untyped,
  ): Untyped[];
}

/** Sorts a whole grid. */
export interface IGridSortingStrategy {
  /** Returns the records in the order of all expressions, of which the first counts most. */
  sort(data: Untyped[], expressions: ISortingExpression[], grid?: Untyped): Untyped[];
}

/** Stands for the grid's own sort. Extend it and override `compareValues` for another order. */
export class DefaultSortingStrategy implements ISortingStrategy {
  /** Gives the one shared instance of the class. */
  static instance<T extends DefaultSortingStrategy>(this: { prototype: T }): T {
    return sharedInstance(this);
  }

  /** Returns the records in the order of one field. */
  sort(...[data, fieldName, dir, ignoreCase, valueResolver]: Parameters<ISortingStrategy['sort']>): Untyped[] {
    const sign = dir === SortingDirection.Desc ? -1 : 1;
    const valueOf = (record: Untyped): unknown => {
      const value = valueResolver(record, fieldName);
      return ignoreCase && typeof value === 'string' ? value.toLowerCase() : value;
    };
    return data.toSorted((a, b) => sign * this.compareValues(valueOf(a), valueOf(b)));
  }

  /** Compares two values for ascending order, with blanks first. Override it for another order. */
  compareValues(a: Untyped, b: Untyped): number {
    if (isBlank(a) || isBlank(b)) {
      return Number(isBlank(b)) - Number(isBlank(a));
    }
    return typeof a === 'string' || typeof b === 'string'
      ? toText(a).localeCompare(toText(b))
      : Number(a) - Number(b) || compareLongNumbers(a, b);
  }
}

/** Sorts by several fields, with each expression's strategy. Extend it for a grid's `sortStrategy`. */
export class IgxSorting implements IGridSortingStrategy {
  /** Returns the records in the order of all expressions, of which the first counts most. */
  sort(data: Untyped[], expressions: ISortingExpression[], grid?: Untyped): Untyped[] {
    const read = (record: Untyped, fieldName: string): Untyped => this.getFieldValue(record, fieldName, grid);
    // Each pass keeps ties in their order, so the first expression goes last.
    return expressions
      .filter(({ dir }) => dir !== SortingDirection.None)
      .reduceRight(
        (sorted, { fieldName, dir, ignoreCase = false, strategy }) =>
          (strategy ?? DefaultSortingStrategy.instance()).sort(sorted, fieldName, dir, ignoreCase, read),
        [...data],
      );
  }

  protected getFieldValue(record: Untyped, fieldName: string, grid?: Untyped): Untyped {
    return readerIn(grid, fieldName)(record);
  }
}

/** Leaves the order to the server. */
export class NoopSortingStrategy implements IGridSortingStrategy {
  /** Gives the one shared instance of the class. */
  static instance(): NoopSortingStrategy {
    return sharedInstance(NoopSortingStrategy);
  }

  /** Returns the records as they are. */
  sort(data: Untyped[]): Untyped[] {
    return data;
  }
}
