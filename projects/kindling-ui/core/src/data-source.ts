import { Untyped } from 'kindling-ui/internal';
import { Observable } from 'rxjs';
import { IFilteringExpressionsTree } from './filtering/expressions-tree';
import { GridSaveHandler, IGridFields } from './saving';
import { ISortingExpression } from './sorting';

type Answer<Result> = Promise<Result> | Observable<Result>;

/** What every request to a data source has. */
export interface IGridQuery extends IGridFields {
  /** The grouped fields come first. Sort by the `primaryKey` last, so that ranges never overlap. */
  readonly sortingExpressions: readonly ISortingExpression[];
  /** The outermost first. A date column is grouped by its calendar day. */
  readonly groupingExpressions?: readonly ISortingExpression[];
  /** Each expression has its `conditionName`. */
  readonly filteringExpressionsTree: IFilteringExpressionsTree;
  /** Aborted when the grid no longer wants the answer. */
  readonly signal: AbortSignal;
}

export interface IGridDataRequest extends IGridQuery {
  /** The index of the first record, after sorting and filtering. */
  readonly start: number;
  /** How many records are wanted. */
  readonly count: number;
  /** The `endCursor` of the range that ends at `start`, if the grid has it. */
  readonly after?: Untyped;
  /** The `startCursor` of the range that follows this one, if the grid has it. */
  readonly before?: Untyped;
  /** The total of an earlier answer. A source may return it, and save itself the counting. It is left out near the end. */
  readonly knownTotal?: number;
}

/** A data source's answer with one range of records. */
export interface IGridDataResult<T> {
  /** It may be fewer than were asked for. */
  readonly data: readonly T[];
  /** How many records pass the filter. */
  readonly total: number;
  /** Whatever lets the source go on from the first record, or from the last, without counting from the top. */
  readonly startCursor?: Untyped;
  /** Marks the last record. The request for the next range has it as `after`. */
  readonly endCursor?: Untyped;
}

export interface IGridChildrenRequest extends IGridDataRequest {
  /** The records whose children are wanted, or null for the roots. */
  readonly parentKeys: readonly Untyped[] | null;
  /** The field that should say whether a record has children to show. */
  readonly hasChildrenKey?: string;
}

export interface IGridSummariesRequest extends IGridQuery {
  /** By field, the keys of the wanted results, such as `count`, `sum` or `earliest`. */
  readonly summaries: Readonly<Record<string, readonly string[]>>;
}

/** By field, and then by the key of the result. */
export type GridSummaryValues = Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;

/** One group of records, as a data source reports it. */
export interface IGridSourceGroup {
  /** The value that the group's records share. */
  readonly value: Untyped;
  /** How many records the group has. */
  readonly count: number;
  /** The group's results, by field and then by a key such as `sum`. */
  readonly summaries?: GridSummaryValues;
  /** Those of the next level. */
  readonly groups?: readonly IGridSourceGroup[];
}

export interface IGridValuesRequest extends IGridQuery {
  /** The field whose distinct values are wanted. */
  readonly field: string;
  /** Whether texts that differ only in case count as one value. */
  readonly ignoreCase: boolean;
  /** Text that the values must contain. It is sent only after an answer that was partial. */
  readonly search?: string;
}

/** A data source's answer with the values for a filter menu. */
export interface IGridValuesResult {
  /** The distinct values of the field. */
  readonly values: readonly unknown[];
  /** There are more than these. */
  readonly isPartial?: boolean;
}

/** Gives a grid its records range by range. Each optional method lets one feature cover the rows that are not loaded. */
export interface IGridDataSource<T> {
  /** Fetches one range of the records, sorted and filtered as the request says. */
  load(request: IGridDataRequest): Answer<IGridDataResult<T>>;
  /** All groups, in the order in which `load` gives their records. */
  loadGroups?(request: IGridSummariesRequest): Answer<readonly IGridSourceGroup[]>;
  /** Fetches the results of the summary row, over all records that match. */
  loadSummaries?(request: IGridSummariesRequest): Answer<GridSummaryValues>;
  /** The distinct values of a field, for the filter menu. */
  loadValues?(request: IGridValuesRequest): Answer<IGridValuesResult>;
  /** The keys of a range of records, for selecting all rows or a group. It should throw when they are too many. */
  loadKeys?(request: IGridDataRequest): Answer<readonly unknown[]>;
  /** For a tree grid. With a filter, it gives the records that pass and those that have such a descendant. */
  loadChildren?(request: IGridChildrenRequest): Answer<IGridDataResult<T>>;
  /** Stores a batch. `saveChanges` calls it when it gets no function of its own. */
  save?: GridSaveHandler<T>;
}

/** How much a grid asks of its data source, and how much it keeps. */
export interface IGridDataSourceOptions {
  /** How many records are asked for at a time. */
  readonly blockSize?: number;
  /** How many blocks are kept. */
  readonly maxBlocks?: number;
}
