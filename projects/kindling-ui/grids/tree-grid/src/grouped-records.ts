import { EventEmitter } from '@angular/core';
import { IGroupingExpression, SortingDirection } from 'kindling-ui/core';
import { GridGrouper } from 'kindling-ui/grids/grouping';
import { GridParts, GroupLevel, sortRows, madeUpRecords } from 'kindling-ui/grids/kernel';
import {
  KeyedMap,
  RecordWrites,
  Untyped,
  fieldPatch,
  fieldReader,
  getOrCreate,
  isBlank,
  merge,
  toText,
} from 'kindling-ui/internal';

/** A value that each group's row gets in a field. */
export interface ITreeGridAggregation {
  /** The field of a group's row that gets the result. */
  field: string;
  /** Gets the group's row and those of its records that pass the filter. */
  aggregate(parent: Untyped, children: Untyped[]): Untyped;
}

export interface Grouping {
  readonly records: Untyped[];
  readonly expressions: IGroupingExpression[];
  /** The field that gets a group's title. */
  readonly groupKey: string;
  readonly childDataKey: string;
  readonly aggregations: readonly ITreeGridAggregation[];
  /** Tells the records that a group counts and aggregates. Null for all. */
  readonly test: ((record: unknown) => boolean) | null;
}

/** The fields that the records of a group have in common. */
type GroupValues = readonly (readonly [field: string, value: unknown])[];

function missingIn(record: unknown, values: GroupValues): GroupValues {
  return values.filter(([field, value]) => !isBlank(value) && fieldReader(field)(record) === undefined);
}

type GroupedRecordsNeeds = Pick<GridParts<Untyped>, 'settings' | 'host' | 'store' | 'cols' | 'formats'>;

/** The app's flat records, nested under a made-up record for each group. */
export class GroupedRecords {
  /** A group keeps its record, so that it stays expanded in a grid without a primary key. */
  #byPath = new Map<string, Untyped>();
  readonly #valuesByGroup = new WeakMap<object, GroupValues>();
  readonly #emptied = new WeakSet<object>();
  #last?: { readonly grouping: Grouping; readonly roots: Untyped[]; leaves: readonly Untyped[] };

  /** Where each key stands in the app's array. Only an immutable grid asks. */
  #places?: KeyedMap<number>;

  constructor(private readonly parts: GroupedRecordsNeeds) {
    parts.store.events.rekeyed.add((key, newKey) => parts.settings.immutable && this.#placesNow().rekey(key, newKey));
  }

  isGroup(record: unknown): boolean {
    return this.#valuesByGroup.has(record as object);
  }

  /** Whether it is a group of which no record passes the filter. */
  isEmptied(record: unknown): boolean {
    return this.#emptied.has(record as object);
  }

  group(grouping: Grouping): Untyped[] {
    const { records, expressions } = grouping;
    const grouper = new GridGrouper({
      ...this.parts,
      settings: { groupingExpressions: expressions, groupsExpanded: true, hideGroupedColumns: false },
      outputs: { groupingExpressionsChange: new EventEmitter(), groupingDone: new EventEmitter() },
    });
    const levels = grouper.levels();
    const keys = levels.map(({ expression: { fieldName: field, dir, ignoreCase }, read, column }) => ({
      field,
      read,
      dataType: grouper.sortTypeOf(field),
      timezone: column?.pipeArgs?.timezone,
      descending: dir === SortingDirection.Desc,
      ignoreCase: !!ignoreCase,
    }));
    const order = sortRows(records, null, keys, this.parts.formats.locale());
    const before = this.#byPath;
    this.#byPath = new Map();
    this.#places = undefined;
    this.#last = undefined;
    if (!order) {
      return records;
    }
    const sorted = Array.from(order, (index) => records[index]);
    const roots = this.#nest(sorted, levels, { grouping, before, path: 'group', values: [] });
    this.#last = { grouping, roots, leaves: [...records] };
    return roots;
  }

  /** The grid adds, deletes and commits in the groups' arrays. This makes the same changes to the app's array. */
  writeBack(): void {
    if (!this.#last) {
      return;
    }
    const { grouping, roots, leaves: before } = this.#last;
    const keyOf = this.parts.store.keyOf();
    const were = new Set(before);
    const leavesOf = (list: readonly Untyped[], values: GroupValues): Untyped[] =>
      list.flatMap((record) => {
        const groupValues = this.#valuesByGroup.get(record);
        if (groupValues) {
          return leavesOf(record[grouping.childDataKey], groupValues);
        }
        // A record that was added to a group gets that group's values where it has none.
        for (const [field, value] of were.has(record) ? [] : missingIn(record, values)) {
          RecordWrites.allOrNothing((writes) => writes.patch(record, fieldPatch(record, field, value)));
        }
        return [record];
      });
    const now = leavesOf(roots, []);
    const are = new Set(now);
    const arrived = new KeyedMap(now.filter((record) => !were.has(record)).map((record) => [keyOf(record), record]));
    const gone = new Set(before.filter((record) => !are.has(record)));
    if (arrived.size + gone.size > 0) {
      const takeArrived = (key: unknown): Untyped[] => {
        const record = arrived.get(key);
        return arrived.delete(key) ? [record] : [];
      };
      const kept = grouping.records.flatMap((record) => (gone.has(record) ? takeArrived(keyOf(record)) : [record]));
      const all = [...kept, ...arrived.values()];
      all.forEach((record, place) => (grouping.records[place] = record));
      grouping.records.length = all.length;
    }
    this.#last.leaves = now;
  }

  /** The records of an immutable grid's new groups, in the order of the app's array. Those that were added come last. */
  flatten(roots: Untyped[]): Untyped[] {
    if (!this.#last) {
      return roots;
    }
    const { childDataKey, expressions } = this.#last.grouping;
    const [keyOf, places] = [this.parts.store.keyOf(), this.#placesNow()];
    const under = (list: Untyped[], values: GroupValues, levels: number): Untyped[] =>
      list.flatMap((record) => {
        // An edit has copied the groups around its record, so they are known by their keys.
        if (levels > 0 && Array.isArray(record[childDataKey])) {
          const group = this.#byPath.get(keyOf(record) as string);
          return under(record[childDataKey], this.#valuesByGroup.get(group) ?? [], levels - 1);
        }
        const missing = places.has(keyOf(record)) ? [] : missingIn(record, values);
        return [missing.reduce((filled, [field, value]) => merge(filled, fieldPatch(filled, field, value)), record)];
      });
    const placeOf = (record: Untyped): number => places.get(keyOf(record)) ?? places.size;
    return under(roots, [], expressions.length).sort((a, b) => placeOf(a) - placeOf(b));
  }

  #placesNow(): KeyedMap<number> {
    const keyOf = this.parts.store.keyOf();
    const leaves = this.#last?.leaves ?? [];
    return (this.#places ??= new KeyedMap(leaves.map((record, place) => [keyOf(record), place])));
  }

  /** `sorted` has the records of one group together. */
  #nest(
    sorted: Untyped[],
    [level, ...deeper]: readonly GroupLevel[],
    context: { grouping: Grouping; before: ReadonlyMap<string, Untyped>; path: string; values: GroupValues },
  ): Untyped[] {
    if (!level) {
      return sorted;
    }
    const { settings, cols, formats } = this.parts;
    const { groupKey, childDataKey, aggregations, test } = context.grouping;
    const { fieldName } = level.expression;
    const column = cols.byField(fieldName);
    const runs: Untyped[][] = [];
    sorted.forEach((record, place) =>
      place > 0 && level.areTogether(sorted[place - 1], record)
        ? runs[runs.length - 1].push(record)
        : runs.push([record]),
    );
    return runs.map((members) => {
      const path = `${context.path}/${JSON.stringify([fieldName, level.identify(level.read(members[0]))])}`;
      // New members get these values, and a computed one is never stored.
      const own: GroupValues = column?.compute ? [] : [[fieldName, cols.readerOf(fieldName)(members[0])]];
      const values = [...context.values, ...own];
      const group = getOrCreate(this.#byPath, path, () => context.before.get(path) ?? {});
      const label = column ? formats.label(column, members[0]) : toText(level.read(members[0]));
      const passing = test ? members.filter(test) : members;
      madeUpRecords.add(group);
      this.#valuesByGroup.set(group, values);
      this.#emptied[passing.length === 0 ? 'add' : 'delete'](group);
      Object.assign(group, settings.primaryKey && { [settings.primaryKey]: path }, {
        [groupKey]: `${label} (${formats.count(passing.length)})`,
        [childDataKey]: this.#nest([...members], deeper, { ...context, path, values }),
      });
      for (const aggregation of aggregations) {
        group[aggregation.field] = passing.length > 0 ? aggregation.aggregate(group, passing) : undefined;
      }
      return group;
    });
  }
}
