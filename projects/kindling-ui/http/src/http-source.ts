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
import {
  Untyped,
  fieldReader,
  fixedOffsetOf,
  getOrCreate,
  isZoneless,
  misuse,
  toTime,
  withField,
} from 'kindling-ui/internal';
import {
  AggregateRequest,
  RangeRequest,
  SearchRequest,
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

/** Settings of `HttpSource.searchBy`. */
export interface IHttpSearchOptions {
  /** The most records for one text, which is 50 by default. Exact matches are never left out. */
  readonly limit?: number;
  /** The field whose values the lookup stores, where that is not the primary key. */
  readonly key?: string;
}

/** Finds the choices for a text or, with `keys`, those that have these keys. */
export type HttpSearch<T> = (
  text: string,
  request?: { readonly keys?: readonly unknown[]; readonly signal?: AbortSignal },
) => Promise<T[]>;

const KEYS_PER_REQUEST = 1000;

/** A request that the app makes itself may have no signal. One of a grid keeps its mark, for the interceptors. */
function occasionOf(request: Partial<Occasion>): Occasion {
  return { ...request, signal: request.signal ?? new AbortController().signal };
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
  private readonly searches = new Map<string, HttpSearch<T>>();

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

  /** Fetches one record with an array under the name of each child table, or null. A composite key may be an array. */
  async get(key: unknown, options: { readonly signal?: AbortSignal } = {}): Promise<T | null> {
    const text = Array.isArray(key) ? JSON.stringify(key, valueToJson) : String(key ?? '');
    return (await this.post({ action: 'get', key: text }, occasionOf(options))).record;
  }

  /** Makes the `searchChoices` of a lookup column or a combo, which looks for the typed words in these fields. */
  searchBy(fields: string | readonly string[], { limit = 50, key }: IHttpSearchOptions = {}): HttpSearch<T> {
    const search = { action: 'search', fields: [fields].flat(), count: limit, keyField: key } as const;
    // A template may call this at each check, and another function would drop the labels that are known.
    return getOrCreate(this.searches, JSON.stringify(search), (): HttpSearch<T> => {
      return (text, { keys, ...request } = {}) => this.search({ ...search, text, keys }, occasionOf(request));
    });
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

  private async search(request: SearchRequest, occasion: Occasion): Promise<T[]> {
    const { keys } = request;
    if (!keys) {
      return (await this.post(request, occasion)).data;
    }
    const found: T[] = [];
    for (let start = 0; start < keys.length; start += KEYS_PER_REQUEST) {
      const some = keys.slice(start, start + KEYS_PER_REQUEST);
      found.push(...(await this.post({ ...request, keys: some }, occasion)).data);
    }
    return found;
  }

  private async post(request: SourceRequest, occasion: Occasion): Promise<Untyped> {
    const headers = { 'Content-Type': 'application/json', Accept: 'application/json' };
    const message = { method: 'POST', headers, body: JSON.stringify(request, valueToJson) } as const;
    const { status, body } = await this.transport.send(this.url, message, occasion);
    if (status < 200 || status >= 300) {
      throw statusError(status, body);
    }
    // A login page, or an answer that was cut off, must not pass for a save that worked.
    const isAnswer =
      Object(body) === body &&
      (request.action !== 'save' || body.records || body.rejected) &&
      (request.action !== 'get' || 'record' in body);
    if (!isAnswer) {
      throw misuse('HttpSource', 'the answer is not the JSON of SqlSource.', 'Send what handle() returns.');
    }
    return body;
  }
}
