import { DestroyRef, computed, effect, untracked } from '@angular/core';
import { SearchChoices } from 'kindling-ui/core';
import {
  Column,
  ColumnChoicesDef,
  ColumnState,
  GridFeature,
  GridHost,
  GridParts,
  installOnce,
} from 'kindling-ui/grids/kernel';
import { Untyped, getOrCreate, isEqual } from 'kindling-ui/internal';
import type { IgxColumnChoicesDirective } from './choices.directive';
import { Lookup, LookupSettings } from './lookup';
import { watchLookups } from './watch-lookups';

/** The inputs that go with `choices` on an `igx-column`. */
export type ColumnChoicesOptions = Partial<
  Pick<IgxColumnChoicesDirective, 'valueKey' | 'displayKey' | 'dependsOn' | 'labelField'>
>;

type Host = Pick<GridHost, 'injector' | 'report'>;

interface DefinedChoices<T> extends ColumnChoicesDef<T> {
  readonly settings: LookupSettings;
}

/** By grid, the lookups of its defined columns. */
const lookupsByGrid = /* @__PURE__ */ new WeakMap<object, Map<ColumnState<Untyped>, Lookup<Untyped>>>();

/** For the `choices` of a column definition. It takes what `[choices]` and its companions take on an `igx-column`. */
export function columnChoices<T = Untyped>(
  choices: IgxColumnChoicesDirective<T>['choices'],
  { valueKey, displayKey, dependsOn, labelField }: ColumnChoicesOptions = {},
): ColumnChoicesDef<T> {
  return define({ choices, valueKey, displayKey, dependsOn, labelField });
}

/** For the `choices` of a column definition. It takes what `[searchChoices]` and its companions take. */
export function searchedChoices<T = Untyped>(
  searchChoices: SearchChoices,
  { valueKey, displayKey, labelField }: Omit<ColumnChoicesOptions, 'dependsOn'> = {},
): ColumnChoicesDef<T> {
  return define({ searchChoices, valueKey, displayKey, labelField, choices: null, dependsOn: null });
}

function define<T>(settings: LookupSettings): DefinedChoices<T> {
  return { settings, feature: followDefinitions, lookupOf };
}

function settingsOf<T>(column: ColumnState<T>): LookupSettings | undefined {
  return (column.values.definition.choices as DefinedChoices<T> | undefined)?.settings;
}

function isSameSettings(a: LookupSettings, b: LookupSettings): boolean {
  const hasSameSource = a.choices === b.choices && a.searchChoices === b.searchChoices;
  return hasSameSource && isEqual({ ...a, choices: null }, { ...b, choices: null });
}

/** A column keeps its lookup from one definition to the next, so the same choices are not loaded again. */
function lookupOf<T>(column: Column<T>): Lookup<T> {
  // A row island has no parts, but a host of its own.
  const host: Host = (column.grid.parts ?? column.grid).host;
  return getOrCreate(lookupsIn(host), column, () => {
    let last = settingsOf(column) as LookupSettings;
    const settings = computed(() => (last = settingsOf(column) ?? last), { equal: isSameSettings });
    return new Lookup(column, settings, host.report);
  });
}

function lookupsIn(host: Host): Map<ColumnState<Untyped>, Lookup<Untyped>> {
  return getOrCreate(lookupsByGrid, host, () => {
    const lookups = new Map<ColumnState<Untyped>, Lookup<Untyped>>();
    host.injector.get(DestroyRef).onDestroy(() => lookups.forEach((lookup) => lookup.destroy()));
    return lookups;
  });
}

/** Does what a directive's life would: it subscribes to a column's choices, until the column has them no more. */
function followDefinitions<T>(parts: GridParts<T>): GridFeature<T> {
  const lookups = lookupsIn(parts.host);
  const follow = (): void => {
    const columns = new Set<ColumnState<T>>(
      parts.cols.leaves().filter((column) => settingsOf(column) && column.lookup),
    );
    lookups.forEach((lookup, column) => {
      if (columns.has(column)) {
        lookup.connect();
      } else {
        lookup.destroy();
        lookups.delete(column);
      }
    });
  };
  untracked(() => effect(follow, { injector: parts.host.injector }));
  installOnce(parts.host.owner, watchLookups);
  return {};
}
