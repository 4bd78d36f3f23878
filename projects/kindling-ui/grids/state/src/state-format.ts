// The stored format. A new optional part needs a fixture. Any other change needs a new version and a migration too.
import { FilteringLogic } from 'kindling-ui/core';
import { GridSelectionRange } from 'kindling-ui/grids/kernel';
import { Untyped, messageOf, misuse } from 'kindling-ui/internal';

export const STATE_VERSION = 1;

export interface IColumnState {
  /** The field; for a group, its header or else its columns' fields. */
  key: string;
  width: string | number | null;
  hidden: boolean;
  pinned: boolean;
  pinningPosition: number | null;
  expanded?: boolean;
}

export interface ISortState {
  fieldName: string;
  dir: number;
  ignoreCase?: boolean;
}

export type IFilterState =
  | {
      operator: FilteringLogic;
      fieldName?: string | null;
      entity?: string;
      returnFields?: string[];
      filteringOperands: IFilterState[];
    }
  | { fieldName: string; conditionName: string; searchVal?: Untyped; ignoreCase?: boolean; searchTree?: IFilterState };

/** What a user has done to a grid, short of editing its data. */
export interface IGridState {
  /** The version of the format, which is 1. */
  version: number;
  /** In the user's order. */
  columns?: IColumnState[];
  /** The sorted fields and their directions. */
  sorting?: ISortState[];
  /** The filters of the columns, with their conditions by name. */
  filtering?: IFilterState;
  /** The advanced filter, for a grid that allows or has one. */
  advancedFiltering?: IFilterState;
  /** The levels of grouping, and which groups are open. */
  groupBy?: { expressions: ISortState[]; defaultExpanded: boolean; toggled: string[] };
  /** The page, from 0, and its size. */
  paging?: { index: number; recordsPerPage: number };
  /** The keys of the selected rows. */
  rowSelection?: Untyped[];
  /** The selected ranges of cells. */
  cellSelection?: GridSelectionRange[];
  /** The fields of the selected columns. */
  columnSelection?: string[];
  /** The keys of the pinned rows. */
  rowPinning?: Untyped[];
  /** How many levels start expanded, and the rows that were toggled. */
  expansion?: { depth: number; states: [key: Untyped, expanded: boolean][] };
  /** The state of each child grid, by its island's key and its parent's key. */
  rowIslands?: { key: string; parentKey: Untyped; state: IGridState }[];
}

/** The parts of a grid's state that can be saved separately. */
export type GridFeatures = Exclude<keyof IGridState, 'version'>;
/** Each is on unless it is false. */
export type IGridStateOptions = Partial<Record<GridFeatures, boolean>>;

/** JSON has no dates, sets, bigints or infinity, so they are tagged. */
export function stringifyState(state: IGridState): string {
  return JSON.stringify(state, function (this: Untyped, name: string, json: unknown) {
    const value = this[name];
    if (value instanceof Date || value instanceof Set) {
      return value instanceof Date ? { $date: json } : { $set: [...value] };
    }
    if (typeof value === 'bigint') {
      return { $bigint: String(value) };
    }
    return typeof value === 'number' && !Number.isFinite(value) ? { $number: String(value) } : json;
  });
}

const REVIVERS: Record<string, (json: Untyped) => unknown> = {
  $date: (json) => new Date(json ?? NaN),
  $set: (json) => new Set(json),
  $bigint: (json) => BigInt(json),
  $number: (json) => Number(json),
};

/** A copy in which the tags are revived. Real dates and sets stay. */
function revive(value: Untyped): unknown {
  if (value == null || ![Object.prototype, null].includes(Object.getPrototypeOf(value))) {
    return Array.isArray(value) ? value.map(revive) : value;
  }
  const entries = Object.entries(value).map(([name, each]) => [name, revive(each)] as const);
  const [tag, json] = entries.length === 1 ? entries[0] : [''];
  return Object.hasOwn(REVIVERS, tag) ? REVIVERS[tag](json) : Object.fromEntries(entries);
}

/** Gives the path of the first thing that is wrong, or null. */
type Check = (value: Untyped, path: string) => string | null;

const MAX_DEPTH = 60;

const is =
  (test: (value: Untyped) => boolean): Check =>
  (value, path) =>
    test(value) ? null : path;
const count = (least: number, most = Infinity): Check =>
  is((value) => Number.isInteger(value) && value >= least && value <= most);
const optional =
  (check: Check): Check =>
  (value, path) =>
    value == null ? null : check(value, path);
const listOf =
  (check: Check): Check =>
  (value, path) =>
    Array.isArray(value) ? value.reduce((wrong, item, at) => wrong ?? check(item, `${path}[${at}]`), null) : path;
const shape =
  (fields: Record<string, Check>): Check =>
  (value, path) =>
    Object(value) !== value || path.split('.').length > MAX_DEPTH
      ? path
      : Object.entries(fields).reduce<string | null>(
          (wrong, [name, check]) => wrong ?? check(value[name], path ? `${path}.${name}` : name),
          null,
        );

function checkOfState(): Check {
  const text = is((value) => typeof value === 'string');
  const flag = is((value) => typeof value === 'boolean');
  const key = is((value) => value instanceof Date || ['string', 'number', 'bigint', 'boolean'].includes(typeof value));
  const sorts = listOf(shape({ fieldName: text, dir: count(0, 2), ignoreCase: optional(flag) }));
  const tree: Check = shape({
    operator: count(0, 1),
    fieldName: optional(text),
    entity: optional(text),
    returnFields: optional(listOf(text)),
    filteringOperands: listOf((value, path) => filter(value, path)),
  });
  const searchValue = is((value) => !(value instanceof Date) || !Number.isNaN(value.getTime()));
  /** `JSON.stringify` turns a set into `{}`, which would match no row. */
  const valueList = is((value) => value?.constructor !== Object);
  const filter: Check = (value, path) =>
    (value?.filteringOperands
      ? tree
      : shape({
          fieldName: text,
          conditionName: text,
          ignoreCase: optional(flag),
          searchVal: ['in', 'notIn'].includes(value?.conditionName) ? valueList : searchValue,
          searchTree: optional(tree),
        }))(value, path);
  const width = is((value) => /^(auto|\s*\d*\.?\d+\s*(px|%)?\s*)$/.test(String(value)));

  const features: Record<GridFeatures, Check> = {
    columns: listOf(
      shape({
        key: text,
        width: optional(width),
        hidden: flag,
        pinned: flag,
        pinningPosition: optional(count(0, 1)),
        expanded: optional(flag),
      }),
    ),
    sorting: sorts,
    filtering: tree,
    advancedFiltering: tree,
    groupBy: shape({ expressions: sorts, defaultExpanded: flag, toggled: listOf(text) }),
    paging: shape({ index: count(0), recordsPerPage: count(1) }),
    rowSelection: listOf(key),
    cellSelection: listOf(shape({ rowStart: count(0), rowEnd: count(0), columnStart: text, columnEnd: text })),
    columnSelection: listOf(text),
    rowPinning: listOf(key),
    expansion: shape({
      depth: is((value) => typeof value === 'number' && value >= 0),
      states: listOf(shape({ 0: key, 1: flag })),
    }),
    rowIslands: listOf(shape({ key: text, parentKey: key, state: (value, path) => whole(value, path) })),
  };
  const whole = shape(Object.fromEntries(Object.entries(features).map(([name, check]) => [name, optional(check)])));
  return whole;
}

function refuseState(cause: string, fix = 'Discard it, and save the state again.'): Error {
  return misuse('igxGridState', `nothing was restored, because ${cause}`, fix);
}

/** Throws, with the cause, unless all of it is sound. */
export function readState(given: unknown): IGridState {
  let state: Untyped;
  try {
    state = revive(typeof given === 'string' ? JSON.parse(given.replace(/^\ufeff/, '')) : given);
  } catch (error) {
    throw refuseState(`the state is not valid JSON (${messageOf(error)}).`);
  }
  if (!Number.isInteger(state?.version) || state.version < 1) {
    throw refuseState('the state has no version, so it was not saved by getState().');
  }
  if (state.version > STATE_VERSION) {
    const cause = `the state has version ${state.version}, and this release reads up to ${STATE_VERSION}.`;
    throw refuseState(cause, 'Update kindling-ui.');
  }
  const wrong = checkOfState()(state, '');
  if (wrong) {
    throw refuseState(`the state is damaged at ${wrong.slice(0, 200)}.`);
  }
  return state;
}
