import {
  GridSummaryValues,
  IGridDataRequest,
  IGridDataResult,
  IGridDataSource,
  IGridSaveRequest,
  IGridSaveResult,
  IGridSourceGroup,
  IGridSummariesRequest,
  IGridValuesRequest,
  IGridValuesResult,
} from 'kindling-ui/core';
import { Untyped, fieldReader } from 'kindling-ui/internal';
import { SentAdditions } from './additions';
import { Aggregation } from './aggregation';
import { BatchSave } from './batch-save';
import { filterOf } from './filter';
import { pathOf, refuse, refuseMoreThan } from './literals';
import { ODataClient } from './odata-client';
import { IODataSourceOptions } from './options';

const MAX_KEYS = 100_000;
const NUMBER_TYPES = ['number', 'currency', 'percent'];

/** A grid's `dataSource` for an entity set of an OData v4 service. */
export class ODataSource<T = Untyped> implements IGridDataSource<T> {
  /** Only with the `aggregation` option. */
  readonly loadSummaries?: (request: IGridSummariesRequest) => Promise<GridSummaryValues>;
  /** Only with the `aggregation` option. */
  readonly loadValues?: (request: IGridValuesRequest) => Promise<IGridValuesResult>;

  private readonly client: ODataClient;
  private readonly aggregation: Aggregation;
  private readonly sentAdditions: SentAdditions = new Map();

  /** The address may have options of its own, such as `$expand`. Its `$filter` holds beside the grid's. */
  constructor(
    url: string,
    private readonly options: IODataSourceOptions = {},
  ) {
    this.client = new ODataClient(url, options);
    this.aggregation = new Aggregation(this.client, options);
    if (options.aggregation) {
      this.loadSummaries = (request) => this.aggregation.summaries(request);
      this.loadValues = (request) => this.aggregation.values(request);
    }
  }

  /** Fetches one range of the records, sorted and filtered as the request says. */
  async load(request: IGridDataRequest): Promise<IGridDataResult<T>> {
    const result = await this.list(request, { $count: 'true' });
    return Number.isInteger(result.total) ? result : refuse('the service sent no @odata.count.', 'Allow $count on it.');
  }

  async loadKeys(request: IGridDataRequest): Promise<unknown[]> {
    const key =
      request.primaryKey ?? refuse('rows that are not loaded are selected by key.', 'Set primaryKey on the grid.');
    const count = Math.min(request.count, MAX_KEYS + 1);
    const { data } = await this.list({ ...request, count }, { $select: pathOf(key), $expand: undefined });
    return data.length > MAX_KEYS ? refuseMoreThan(MAX_KEYS, request) : data.map(fieldReader(key));
  }

  loadGroups(request: IGridSummariesRequest): Promise<IGridSourceGroup[]> {
    return this.aggregation.groups(request);
  }

  /** Sends the changes as one atomic `$batch`, unless someone else has changed their records. */
  save(request: IGridSaveRequest<T>): Promise<IGridSaveResult<T>> {
    return new BatchSave(this.client, this.options, request, this.sentAdditions).run();
  }

  private list(request: IGridDataRequest, more: Record<string, string | undefined>): Promise<IGridDataResult<T>> {
    const { start, count, sortingExpressions, primaryKey, dataTypes } = request;
    const { address } = this.client;
    this.client.numbers.know(Object.keys(dataTypes).filter((field) => NUMBER_TYPES.includes(dataTypes[field])));
    const options = {
      $filter: address.filterWith(filterOf(request, this.options)),
      $orderby: address.orderWith(sortingExpressions, primaryKey),
      $skip: String(start),
      $top: String(count),
    };
    return this.client.list(address.with({ ...options, ...more }), request, count);
  }
}
