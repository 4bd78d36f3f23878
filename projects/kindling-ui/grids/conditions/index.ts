import { IFilteringOperation } from 'kindling-ui/core';
import { ColumnState, GridHost, stringByName, stringsOf } from 'kindling-ui/grids/kernel';
import { FILTER_STRINGS } from 'kindling-ui/internal/lazy-strings';

export function conditionsOf<T>({ filters }: ColumnState<T>): IFilteringOperation[] {
  return filters.conditionList().map((name) => filters.condition(name));
}

/** A condition of the app's shows its name, unless the strings have `igx_grid_filter_<name>`. */
export function labelOfCondition(host: Pick<GridHost, 'strings'>, { name }: IFilteringOperation): string {
  return stringByName(stringsOf(host, FILTER_STRINGS), 'igx_grid_filter_', name) ?? name;
}
