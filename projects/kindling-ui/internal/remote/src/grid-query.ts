import {
  FilteringLogic,
  GridColumnDataType,
  IFilteringExpressionsTree,
  IGridFields,
  IGridQuery,
  IGridValuesRequest,
  ISortingExpression,
} from 'kindling-ui/core';
import { toText } from 'kindling-ui/internal';
import { Asker, askedBy } from './asker';
import { QueriedColumns, fieldOnServer, filterOnServer, searchByKeys, sortOnServer } from './lookup-query';

export type Query = Omit<IGridQuery, 'signal'>;

export type ValuesRequest = Pick<
  IGridValuesRequest,
  'field' | 'ignoreCase' | 'search' | 'filteringExpressionsTree' | 'signal'
>;

interface FieldNeeds {
  readonly host: Asker;
  readonly settings: { readonly primaryKey: string | null | undefined };
  readonly store: { readonly shape: { readonly parentField: string | undefined } };
  readonly cols: {
    leaves(): readonly {
      field: string;
      compute?: unknown;
      dataType: GridColumnDataType;
      pipeArgs?: { timezone?: string } | null;
    }[];
  };
}

interface FilterNeeds {
  readonly cols: QueriedColumns;
  readonly filterer: { resolved(tree?: IFilteringExpressionsTree): IFilteringExpressionsTree };
}

interface OrderNeeds {
  readonly cols: QueriedColumns;
  readonly sorter: { expressions(): readonly ISortingExpression[] };
  readonly grouper: { expressions(): readonly ISortingExpression[] } | undefined;
}

export function gridFieldsOf({ host, settings, store, cols }: FieldNeeds): IGridFields {
  const columns = cols.leaves().filter(({ compute }) => !compute);
  const zoned = columns.filter(({ pipeArgs }) => pipeArgs?.timezone);
  return {
    ...askedBy(host),
    primaryKey: settings.primaryKey ?? undefined,
    foreignKey: store.shape.parentField,
    dataTypes: Object.fromEntries(columns.map(({ field, dataType }) => [field, dataType])),
    timeZones: Object.fromEntries(zoned.map(({ field, pipeArgs }) => [field, pipeArgs?.timezone])),
  };
}

/** A filter as a server gets it. By default it is the grid's whole filter. */
export function filterOf({ cols, filterer }: FilterNeeds, tree?: IFilteringExpressionsTree): IFilteringExpressionsTree {
  return filterOnServer(filterer.resolved(tree), cols);
}

/** The grouping and the whole sort, as a server gets them. */
export function orderOf({
  cols,
  sorter,
  grouper,
}: OrderNeeds): Required<Pick<Query, 'groupingExpressions' | 'sortingExpressions'>> {
  const grouped = sortOnServer(grouper?.expressions() ?? [], cols);
  const all = [...grouped, ...sortOnServer(sorter.expressions(), cols)];
  const isFirstOfField = (expression: ISortingExpression): boolean =>
    all.find(({ fieldName }) => fieldName === expression.fieldName) === expression;
  return { sortingExpressions: all.filter(isFirstOfField), groupingExpressions: grouped };
}

export function queryOf(needs: FieldNeeds & FilterNeeds & OrderNeeds): Query {
  return { ...gridFieldsOf(needs), ...orderOf(needs), filteringExpressionsTree: filterOf(needs) };
}

/** A filter menu's request as a server gets it. */
export function valuesRequestOf(needs: FilterNeeds, request: ValuesRequest): ValuesRequest {
  const { field, search } = request;
  const filter = filterOf(needs, request.filteringExpressionsTree);
  const found = search && searchByKeys(field, search, needs.cols);
  return found
    ? {
        ...request,
        search: undefined,
        filteringExpressionsTree: { operator: FilteringLogic.And, filteringOperands: [filter, found] },
      }
    : { ...request, field: fieldOnServer(needs.cols, field, 'filterable') ?? field, filteringExpressionsTree: filter };
}

/** For an export that ignores the sort or the filter. */
export function scopedQuery(query: Query, scope: { ignoreFiltering?: boolean; ignoreSorting?: boolean }): Query {
  return {
    ...query,
    ...(scope.ignoreSorting && { sortingExpressions: [], groupingExpressions: [] }),
    ...(scope.ignoreFiltering && { filteringExpressionsTree: { operator: FilteringLogic.And, filteringOperands: [] } }),
  };
}

export function describeSort(expressions: readonly ISortingExpression[]): string {
  return JSON.stringify(expressions.map(({ fieldName, dir, ignoreCase }) => [fieldName, dir, ignoreCase]));
}

/** What a filter asks for, as text. The same tree may have been changed in place and assigned again. */
export function describeFilter(tree: unknown): string {
  const fields = ['operator', 'filteringOperands', 'fieldName', 'condition', 'name', 'conditionName', 'ignoreCase'];
  return JSON.stringify(tree, (name, value: unknown) => {
    if (name === 'searchVal') {
      return (value instanceof Set ? [...value] : [value]).map((each) =>
        each instanceof Date ? each.getTime() : toText(each),
      );
    }
    return name === '' || fields.includes(name) || /^\d+$/.test(name) ? value : undefined;
  });
}
