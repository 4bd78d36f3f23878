// Groups, summaries and distinct values, through the `$apply` of OData's extension for data aggregation.
import {
  GridSummaryValues,
  IGridQuery,
  IGridSourceGroup,
  IGridSummariesRequest,
  IGridValuesRequest,
  IGridValuesResult,
  ISortingExpression,
  SortingDirection,
} from 'kindling-ui/core';
import { Untyped, fieldReader } from 'kindling-ui/internal';
import { orderTerms } from './address';
import { filterOf } from './filter';
import { Properties, pathOf, refuse, refuseMoreThan } from './literals';
import { ODataClient } from './odata-client';
import { IODataSourceOptions } from './options';

interface Aggregate {
  readonly field: string;
  readonly key: string;
  readonly alias: string;
  readonly expression?: string;
}

const COUNT = 'kindlingCount';
const MAX_GROUPS = 20_000;
const MAX_VALUES = 1000;
const METHODS = new Map([
  ['min', 'min'],
  ['max', 'max'],
  ['sum', 'sum'],
  ['average', 'average'],
  ['earliest', 'min'],
  ['latest', 'max'],
]);

function aggregatesOf({ summaries }: IGridSummariesRequest): Aggregate[] {
  const wanted = Object.entries(summaries).flatMap(([field, keys]) => keys.map((key) => ({ field, key })));
  return wanted.flatMap(({ field, key }, index): Aggregate[] => {
    const alias = `kindling${index}`;
    if (METHODS.has(key)) {
      return [{ field, key, alias, expression: `${pathOf(field)} with ${METHODS.get(key)} as ${alias}` }];
    }
    return key === 'count' ? [{ field, key, alias: COUNT }] : [];
  });
}

function aggregateText(aggregates: readonly Aggregate[]): string {
  return `aggregate(${[`$count as ${COUNT}`, ...aggregates.flatMap(({ expression }) => expression ?? [])].join(',')})`;
}

/** As in the grid, the count and the sum of no values are 0, and their other figures are blank. */
function summariesOf(row: Untyped, aggregates: readonly Aggregate[]): GridSummaryValues {
  const summaries: Record<string, Record<string, unknown>> = {};
  for (const { field, key, alias } of aggregates) {
    const value = row?.[alias] ?? (key === 'count' || key === 'sum' ? 0 : null);
    (summaries[field] ??= {})[key] = key === 'count' ? Number(value) : value;
  }
  return summaries;
}

export class Aggregation {
  constructor(
    private readonly client: ODataClient,
    private readonly options: IODataSourceOptions,
  ) {}

  async groups(request: IGridSummariesRequest): Promise<IGridSourceGroup[]> {
    const expressions = request.groupingExpressions ?? [];
    expressions.forEach(({ fieldName }) => this.#requireDays(fieldName, request));
    const aggregates = this.#aggregatesOf(request);
    const levels = await Promise.all(
      expressions.map((_, level) =>
        this.#groupBy(request, expressions.slice(0, level + 1), `,${aggregateText(aggregates)}`, MAX_GROUPS),
      ),
    );
    if (levels.some((rows) => rows.length > MAX_GROUPS)) {
      refuseMoreThan(MAX_GROUPS, request);
    }
    const readers = expressions.map(({ fieldName }) => fieldReader(fieldName));
    const pathTo = (row: Untyped, depth: number): string =>
      JSON.stringify(readers.slice(0, depth).map((read) => read(row) ?? null));
    const childrenOf = new Map<string, IGridSourceGroup[]>([['[]', []]]);
    levels.forEach((rows, level) => {
      for (const row of rows) {
        const groups: IGridSourceGroup[] = [];
        const group = {
          value: readers[level](row),
          count: Number(row[COUNT]),
          summaries: summariesOf(row, aggregates),
          groups,
        };
        childrenOf.get(pathTo(row, level))?.push(group);
        childrenOf.set(pathTo(row, level + 1), groups);
      }
    });
    return childrenOf.get('[]') ?? [];
  }

  async summaries(request: IGridSummariesRequest): Promise<GridSummaryValues> {
    const aggregates = this.#aggregatesOf(request);
    const [row] = await this.#apply(request, aggregateText(aggregates), {});
    return summariesOf(row, aggregates);
  }

  async values(request: IGridValuesRequest): Promise<IGridValuesResult> {
    const rows = await this.#groupBy(
      request,
      [{ fieldName: request.field, dir: SortingDirection.Asc }],
      '',
      MAX_VALUES,
    );
    return { values: rows.slice(0, MAX_VALUES).map(fieldReader(request.field)), isPartial: rows.length > MAX_VALUES };
  }

  #aggregatesOf(request: IGridSummariesRequest): Aggregate[] {
    const aggregates = aggregatesOf(request);
    this.client.numbers.know(aggregates.map(({ alias }) => alias));
    return aggregates;
  }

  /** It reads at most one more than `limit`. */
  #groupBy(
    query: IGridQuery,
    expressions: readonly ISortingExpression[],
    more: string,
    limit: number,
  ): Promise<Untyped[]> {
    const paths = expressions.map(({ fieldName }) => pathOf(fieldName));
    return this.#apply(query, `groupby((${paths.join(',')})${more})`, {
      $orderby: orderTerms(expressions).join(','),
      $top: String(limit + 1),
    });
  }

  /** A `$filter` would be applied to the results, so the filter is the first step. */
  async #apply(query: IGridQuery, step: string, options: Record<string, string>): Promise<Untyped[]> {
    const { address } = this.client;
    const filter = address.filterWith(filterOf(query, this.options));
    const $apply = (filter ? `filter(${filter})/` : '') + step;
    return (await this.client.list(address.with({ $apply, $select: undefined, $expand: undefined, ...options }), query))
      .data;
  }

  #requireDays(field: string, query: IGridQuery): void {
    if (
      query.dataTypes[field] === 'date' &&
      new Properties(query, this.options.types).typeOf(field) === 'Edm.DateTimeOffset'
    ) {
      refuse(
        `"${field}" holds moments, and OData cannot group those by the user's day.`,
        'Group by a property of the type Edm.Date.',
      );
    }
  }
}
