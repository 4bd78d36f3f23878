export enum SortingDirection {
  None = 0,
  Asc = 1,
  Desc = 2,
}

export interface ISortingExpression {
  fieldName: string;
  dir: SortingDirection;
  /** Treats texts that differ only in case as equal. */
  ignoreCase?: boolean;
}

export interface ISortingOptions {
  /** Whether sorting by another column adds to the current sort or replaces it. */
  mode: 'single' | 'multiple';
}
