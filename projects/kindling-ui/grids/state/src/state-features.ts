import { FilteringLogic, IFilteringExpressionsTree, ISortingExpression } from 'kindling-ui/core';
import { GroupedRows } from 'kindling-ui/grids/grouping';
import { ColumnState, FilterNode, GridParts, isTree, operandFor, treeOf } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';
import type { IgxPaginatorComponent } from 'kindling-ui/paginator';
import { GridFeatures, IColumnState, IFilterState, IGridState, ISortState, STATE_VERSION } from './state-format';

type StateNeeds = Pick<
  GridParts<Untyped>,
  | 'settings'
  | 'host'
  | 'features'
  | 'childGrids'
  | 'store'
  | 'cols'
  | 'grouper'
  | 'sorter'
  | 'filterer'
  | 'pipeline'
  | 'expansion'
  | 'arranger'
  | 'pager'
  | 'rowPinner'
  | 'rowSelector'
  | 'cellSelector'
  | 'columnSelector'
>;

interface Feature<Name extends GridFeatures> {
  /** Undefined where the grid has no such thing. */
  save(parts: StateNeeds, names: readonly GridFeatures[]): IGridState[Name];
  restore(parts: StateNeeds, state: NonNullable<IGridState[Name]>, names: readonly GridFeatures[]): void;
}

function withMembers(column: ColumnState<Untyped>): ColumnState<Untyped>[] {
  return [column, ...column.declaredMembers().flatMap(withMembers)];
}

function nameOf(column: ColumnState<Untyped>): string {
  const fields = column.leaves().map(({ field }) => field);
  return column.columnGroup ? `group:${column.title() || fields.sort()}` : column.field || `header:${column.header}`;
}

/** Each column's key in the state. Columns that would share one are numbered in the order of their declaration. */
function columnKeys({ cols }: StateNeeds): Map<ColumnState<Untyped>, string> {
  const keys = new Map<ColumnState<Untyped>, string>();
  const counts = new Map<string, number>();
  for (const column of cols.declaredRoots().flatMap(withMembers)) {
    const name = nameOf(column);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    keys.set(column, count === 1 ? name : `${name}#${count}`);
  }
  return keys;
}

function restoreColumn(column: ColumnState<Untyped>, state: IColumnState): void {
  // A group is hidden by way of its columns; a layout's columns by way of it.
  if (!column.parent?.columnLayout) {
    column.hidden = state.hidden && (column.columnLayout || !column.columnGroup);
  }
  const { width, pinned, pinningPosition, expanded } = state;
  Object.assign(column, { width }, !column.parent && { pinned, pinningPosition });
  if (expanded !== undefined && column.columnGroup) {
    column.expanded = expanded;
  }
}

function restoreColumns(parts: StateNeeds, saved: readonly IColumnState[]): void {
  const keys = columnKeys(parts);
  const places = new Map(saved.map(({ key }, place) => [key, place]));
  const placeOf = (column: ColumnState<Untyped>): number => places.get(keys.get(column) ?? '') ?? -1;
  const isKnown = (column: ColumnState<Untyped>): boolean => placeOf(column) >= 0;
  const columns = [...keys.keys()];
  columns.filter(isKnown).forEach((column) => restoreColumn(column, saved[placeOf(column)]));
  for (const siblings of [parts.cols.roots, ...columns.flatMap((each) => (each.columnGroup ? [each.members] : []))]) {
    // Columns that the state does not know stay where they are.
    const known = siblings().filter(isKnown);
    known.sort((a, b) => placeOf(a) - placeOf(b));
    siblings.set(siblings().map((column) => (isKnown(column) ? (known.shift() as ColumnState<Untyped>) : column)));
  }
}

function saveSorts(expressions: readonly ISortingExpression[]): ISortState[] {
  return expressions.map(({ fieldName, dir, ignoreCase = false }) => ({ fieldName, dir, ignoreCase }));
}

/** A field keeps the strategy and the comparer that it has now, since those cannot be stored. */
function knownSorts(
  parts: StateNeeds,
  saved: readonly ISortState[],
  now: readonly ISortingExpression[],
): ISortingExpression[] {
  const known = saveSorts(saved.filter(({ fieldName }) => parts.cols.byField(fieldName)));
  return known.map((sort) => ({ ...now.find(({ fieldName }) => fieldName === sort.fieldName), ...sort }));
}

function saveFilter(node: FilterNode): IFilterState {
  if (isTree(node)) {
    return {
      operator: node.operator,
      fieldName: node.fieldName ?? null,
      ...(node.entity && { entity: node.entity }),
      ...(node.returnFields && { returnFields: [...node.returnFields] }),
      filteringOperands: node.filteringOperands.map(saveFilter),
    };
  }
  const { fieldName, condition, conditionName, searchVal, ignoreCase = false, searchTree } = node;
  return {
    fieldName,
    conditionName: condition?.name ?? conditionName ?? '',
    searchVal,
    ignoreCase,
    ...(searchTree && { searchTree: saveFilter(searchTree) }),
  };
}

/** Without what names a column or a condition that no longer exists. */
function restoreFilter(parts: StateNeeds, saved: IFilterState): FilterNode[] {
  if ('filteringOperands' in saved) {
    const operands = saved.filteringOperands.flatMap((operand) => restoreFilter(parts, operand));
    return operands.length > 0 ? [treeOf(saved.operator, operands, saved.fieldName)] : [];
  }
  if (saved.searchTree) {
    // It is about other records, whose conditions are looked up by name when it runs.
    return [saved as FilterNode];
  }
  const column = parts.cols.byField(saved.fieldName);
  // The list of values works whatever conditions the app has given the column.
  const ofList = ['in', 'notIn'].map((name) => operandFor(column?.dataType ?? 'string').condition(name));
  const operations = column ? [...column.filters.operations, ...ofList] : [];
  const condition = operations.find(({ name }) => name === saved.conditionName);
  if (column && !condition) {
    parts.host.report(
      `the saved filter on "${saved.fieldName}" is left out, as its column has no condition "${saved.conditionName}".`,
      "Append it to the operand in the column's filters.",
    );
  }
  return condition ? [{ ...saved, condition } as FilterNode] : [];
}

function restoreTree(parts: StateNeeds, saved: IFilterState): IFilteringExpressionsTree {
  const [tree] = restoreFilter(parts, saved);
  return (tree as IFilteringExpressionsTree) ?? treeOf('operator' in saved ? saved.operator : FilteringLogic.And, []);
}

/** Without a primary key, rows are known by their objects, which cannot be stored. */
function storable<V>(items: readonly V[], keyOf: (item: V) => unknown = (item) => item): V[] {
  const isStorable = (key: unknown): boolean => key instanceof Date || (key != null && typeof key !== 'object');
  return items.filter((item) => isStorable(keyOf(item)));
}

function paginatorOf({ pager }: StateNeeds): IgxPaginatorComponent | undefined {
  return pager.paginator() as IgxPaginatorComponent | undefined;
}

/** In the order in which they must be applied. */
const FEATURES: { readonly [Name in GridFeatures]: Feature<Name> } = {
  columns: {
    save: (parts) => {
      const keys = columnKeys(parts);
      return parts.cols.all().map((column) => ({
        key: keys.get(column) ?? '',
        width: column.width || null,
        hidden: column.hidden,
        pinned: column.pinned,
        pinningPosition: column.pinningPosition ?? null,
        ...(column.columnGroup && column.collapsible && { expanded: column.expanded }),
      }));
    },
    restore: restoreColumns,
  },
  sorting: {
    save: (parts) => saveSorts(parts.sorter.expressions()),
    restore: (parts, saved) => parts.sorter.apply(knownSorts(parts, saved, parts.sorter.expressions())),
  },
  filtering: {
    save: (parts) => saveFilter(parts.settings.filteringExpressionsTree ?? treeOf(FilteringLogic.And, [])),
    restore: (parts, saved) => parts.filterer.apply(restoreTree(parts, saved)),
  },
  advancedFiltering: {
    save: ({ settings: { allowAdvancedFiltering, advancedFilteringExpressionsTree: tree } }) =>
      tree || allowAdvancedFiltering ? saveFilter(tree ?? treeOf(FilteringLogic.And, [])) : undefined,
    restore: (parts, saved) => parts.features.recordTest()?.apply(restoreTree(parts, saved)),
  },
  groupBy: {
    save: ({ grouper, arranger }) => {
      const groups = arranger instanceof GroupedRows ? arranger.expansion() : undefined;
      const expressions = saveSorts(grouper?.expressions() ?? []);
      return groups && { expressions, defaultExpanded: groups.expanded, toggled: [...groups.toggled] };
    },
    restore: (parts, { expressions, defaultExpanded, toggled }) => {
      parts.grouper?.apply(knownSorts(parts, expressions, parts.grouper.expressions()));
      if (parts.arranger instanceof GroupedRows) {
        parts.arranger.expansion.set({ expanded: defaultExpanded, toggled: new Set(toggled) });
      }
    },
  },
  paging: {
    save: (parts) => {
      const paginator = paginatorOf(parts);
      return paginator && { index: paginator.page, recordsPerPage: paginator.perPage };
    },
    restore: (parts, { index, recordsPerPage }) => paginatorOf(parts)?.restore(index, recordsPerPage),
  },
  rowSelection: {
    // In a cascade, parents follow from their children, and would select those that a filter hides.
    save: ({ settings, store, arranger, rowSelector }) =>
      storable(rowSelector.settledKeys()).filter(
        (key) => settings.rowSelection !== 'multipleCascade' || arranger.childrenOf(store.indexOf(key)).length === 0,
      ),
    restore: (parts, keys) => {
      if (parts.settings.rowSelection === 'multipleCascade' && keys.length > 0) {
        parts.pipeline.current();
      }
      parts.rowSelector.setKeys(keys, true, true);
    },
  },
  cellSelection: {
    save: ({ cellSelector, pipeline, cols }) => {
      // The places must be those under the sort and the filter that are saved with them.
      if (cellSelector.rectangles().length > 0) {
        pipeline.current();
      }
      return cellSelector.rectangles().map((range) => ({
        ...range,
        columnStart: cols.visible()[Number(range.columnStart)].field,
        columnEnd: cols.visible()[Number(range.columnEnd)].field,
      }));
    },
    restore: ({ cellSelector, pipeline, cols }, ranges) => {
      const isVisible = (field: unknown): boolean => cols.visible().some((column) => column.field === field);
      cellSelector.clear();
      if (ranges.length > 0) {
        pipeline.current();
      }
      cellSelector.select(ranges.filter((range) => isVisible(range.columnStart) && isVisible(range.columnEnd)));
    },
  },
  columnSelection: {
    save: (parts) => parts.columnSelector.selected().map(({ field }) => field),
    restore: (parts, fields) => parts.columnSelector.select(fields, true),
  },
  rowPinning: {
    save: (parts) => storable(parts.rowPinner.keys()),
    restore: (parts, keys) => parts.rowPinner.keys.set([...keys]),
  },
  expansion: {
    save: (parts) => ({
      depth: parts.expansion.depth(),
      states: storable([...(parts.settings.expansionStates ?? [])], ([key]) => key),
    }),
    restore: (parts, { depth, states }) => {
      parts.expansion.depth.set(depth);
      parts.expansion.apply(new Map(states));
    },
  },
  rowIslands: {
    save: (parts, names) => {
      const children = storable(parts.childGrids?.used() ?? [], ({ parentKey }) => parentKey).map(
        ({ island, parentKey, parts: child }) => ({ key: island, parentKey, state: saveState(child, names) }),
      );
      return children.length > 0 ? children : undefined;
    },
    restore: (parts, children, names) =>
      children.forEach(({ key, parentKey, state }) =>
        parts.childGrids?.whenMade(key, parentKey, (child) => restoreState(child, state, names)),
      ),
  },
};

export function featureNames(): GridFeatures[] {
  return Object.keys(FEATURES) as GridFeatures[];
}

export function saveState(parts: StateNeeds, names: readonly GridFeatures[]): IGridState {
  const entries = names.map((name) => [name, FEATURES[name].save(parts, names)]);
  return { version: STATE_VERSION, ...Object.fromEntries(entries.filter(([, part]) => part !== undefined)) };
}

/** A grid that has no columns yet, as while its data is loading, takes the state when they come. */
export function restoreState(parts: StateNeeds, state: IGridState, names: readonly GridFeatures[]): void {
  const restore = <Name extends GridFeatures>(name: Name): void => {
    const part = state[name];
    if (part != null) {
      FEATURES[name].restore(parts, part, names);
    }
  };
  const { host, cols, store } = parts;
  const hasColumns = (): boolean => cols.all().length > 0 && host.isBound();
  const hasRecords = (): boolean => store.set().length > 0;
  host.when(hasColumns, () => {
    names.filter((name) => name !== 'cellSelection').forEach(restore);
    // Cells are named by their rows' places, so they come when those are final.
    host.when(hasRecords, () => names.includes('cellSelection') && restore('cellSelection'));
  });
}
