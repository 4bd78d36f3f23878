import {
  GridSummaryValues,
  IGridChildrenRequest,
  IGridDataRequest,
  IGridDataResult,
  IGridDataSource,
  IGridFields,
  IGridQuery,
  IGridSaveRequest,
  IGridSaveResult,
  IGridSourceGroup,
  IGridSummariesRequest,
  IGridValuesRequest,
  IGridValuesResult,
  ISortingExpression,
  SortingDirection,
} from 'kindling-ui/core';
import { Untyped, fieldReader, fixedOffsetOf, isZoneless, misuse, toTime, withField } from 'kindling-ui/internal';
import {
  AggregateRequest,
  RangeRequest,
  SortTerm,
  SourceRequest,
  conditionOf,
  momentText,
  refusalIn,
  statusError,
  withSearch,
} from 'kindling-ui/internal/remote';
import { Occasion, Transport } from 'kindling-ui/internal/transport';

/** Settings of an `HttpSource`. */
export interface IHttpSourceOptions {
  /** Sends the requests in place of the app's `HttpClient`, and so without its interceptors. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

function dayZoneOf(field: string, { dataTypes, timeZones }: IGridFields): SortTerm['dayIn'] {
  const zone = timeZones?.[field];
  if (dataTypes[field] !== 'date') {
    return undefined;
  }
  if (!zone) {
    return new Intl.DateTimeFormat().resolvedOptions().timeZone;
  }
  return Number.isNaN(fixedOffsetOf(zone)) ? zone : fixedOffsetOf(zone) / 60_000;
}

function termsOf(expressions: readonly ISortingExpression[], query: IGridQuery): SortTerm[] {
  return expressions.map(({ fieldName: field, dir, ignoreCase }) => ({
    field,
    descending: dir === SortingDirection.Desc,
    ignoreCase,
    dayIn: query.groupingExpressions?.some(({ fieldName }) => fieldName === field)
      ? dayZoneOf(field, query)
      : undefined,
  }));
}

function rangeOf(action: RangeRequest['action'], request: IGridDataRequest): RangeRequest {
  const { start, count, after, before, knownTotal, sortingExpressions, filteringExpressionsTree } = request;
  const filter = conditionOf(filteringExpressionsTree, request);
  return { action, filter, sort: termsOf(sortingExpressions, request), start, count, after, before, knownTotal };
}

function aggregateOf(action: AggregateRequest['action'], request: IGridSummariesRequest): AggregateRequest {
  const filter = conditionOf(request.filteringExpressionsTree, request);
  return { action, filter, groups: termsOf(request.groupingExpressions ?? [], request), summaries: request.summaries };
}

/** JSON would turn a date into UTC, where it may be another day. */
function withZonedDates(values: Untyped, { dataTypes, timeZones }: IGridFields): Untyped {
  return Object.entries(dataTypes).reduce((all, [field, dataType]) => {
    const value = fieldReader(field)(all);
    const isMoment =
      ['date', 'dateTime', 'time'].includes(dataType) && !isZoneless(value) && !Number.isNaN(toTime(value));
    return isMoment ? withField(all, field, momentText(toTime(value), timeZones?.[field])) : all;
  }, values);
}

/** A cleared field must arrive as null, and `JSON.stringify` would leave it out. */
function valueToJson(this: Untyped, name: string, value: unknown): unknown {
  const given = this[name];
  if (given instanceof Date) {
    return Number.isNaN(given.getTime()) ? null : momentText(given.getTime(), undefined);
  }
  return typeof value === 'bigint' ? String(value) : value instanceof Set ? [...value] : (value ?? null);
}

/** A grid's `dataSource` for a server that answers with `kindling-ui/sql`. Each request is a POST of JSON to one address. */
export class HttpSource<T = Untyped> implements IGridDataSource<T> {
  private readonly transport: Transport;

  constructor(
    private readonly url: string,
    options: IHttpSourceOptions = {},
  ) {
    this.transport = new Transport(options.fetch);
  }

  /** Fetches one range of the records, sorted and filtered as the request says. */
  async load(request: IGridDataRequest): Promise<IGridDataResult<T>> {
    return this.post(rangeOf('load', request), request);
  }

  async loadKeys(request: IGridDataRequest): Promise<unknown[]> {
    return (await this.post(rangeOf('keys', request), request)).keys;
  }

  async loadChildren(request: IGridChildrenRequest): Promise<IGridDataResult<T>> {
    const { parentKeys, hasChildrenKey } = request;
    const { hasChildren, ...result } = await this.post({ ...rangeOf('children', request), parentKeys }, request);
    const marked = (record: T, index: number): T =>
      hasChildrenKey ? withField(record, hasChildrenKey, hasChildren[index]) : record;
    return { ...result, data: result.data.map(marked) };
  }

  async loadGroups(request: IGridSummariesRequest): Promise<IGridSourceGroup[]> {
    return (await this.post(aggregateOf('groups', request), request)).groups;
  }

  /** Fetches the results of the summary row, over all records that match. */
  async loadSummaries(request: IGridSummariesRequest): Promise<GridSummaryValues> {
    return (await this.post(aggregateOf('summaries', request), request)).summaries;
  }

  async loadValues(request: IGridValuesRequest): Promise<IGridValuesResult> {
    const { field, ignoreCase } = request;
    const filter = withSearch(conditionOf(request.filteringExpressionsTree, request), request);
    return this.post(
      { action: 'values', filter, term: { field, ignoreCase, dayIn: dayZoneOf(field, request) } },
      request,
    );
  }

  /** Posts the changes of a batch, and gives the server's answer. */
  async save(request: IGridSaveRequest<T>): Promise<IGridSaveResult<T>> {
    const changes = request.changes.map(({ id, changeId, type, newValue, original, parents }) => ({
      id,
      changeId,
      type,
      newValue: parents ? newValue : withZonedDates(newValue, request),
      original: original as object,
      parents,
    }));
    return this.post({ action: 'save', changes }, request).catch(refusalIn);
  }

  private async post(request: SourceRequest, occasion: Occasion): Promise<Untyped> {
    const headers = { 'Content-Type': 'application/json', Accept: 'application/json' };
    const message = { method: 'POST', headers, body: JSON.stringify(request, valueToJson) } as const;
    const { status, body } = await this.transport.send(this.url, message, occasion);
    if (status < 200 || status >= 300) {
      throw statusError(status, body);
    }
    // A login page, or an answer that was cut off, must not pass for a save that worked.
    if (Object(body) !== body || (request.action === 'save' && !body.records && !body.rejected)) {
      throw misuse('HttpSource', 'the answer is not the JSON of SqlSource.', 'Send what handle() returns.');
    }
    return body;
  }
}
