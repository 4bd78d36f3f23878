import { Signal, computed } from '@angular/core';
import { ColumnState, Definition } from './column-state';
import { ColumnSignals, ColumnValues } from './column-values';

/** The first definition tells whether it is a group or a layout, which it then stays. */
type ColumnFactory<T> = (values: ColumnValues<Definition<T>>, first: Definition<T>) => ColumnState<T>;

const OUTERMOST = { parent: null };

/** The columns for one list of definitions. It takes over those of the list before, with all that the user did to them. */
class Matching<T> {
  readonly definitions = new Map<ColumnState<T>, Definition<T>>();
  readonly roots: ColumnState<T>[];

  readonly #byKey = new Map<unknown, ColumnState<T>>();
  readonly #counts = new Map<string, number>();

  constructor(
    list: readonly Definition<T>[],
    before: Matching<T> | undefined,
    private readonly create: (first: Definition<T>) => ColumnState<T>,
  ) {
    this.roots = this.#columnsOf(list, before);
  }

  #columnsOf(list: readonly Definition<T>[], before: Matching<T> | undefined): ColumnState<T>[] {
    return [list]
      .flat()
      .filter(Boolean)
      .map((given) => {
        const members = given.children && this.#columnsOf(given.children, before);
        const key = given.injector ?? this.#keyOf(given);
        // A copy, so that changes to the app's object show as such in the next list.
        const copy = Object.assign({}, given, OUTERMOST);
        const column = (before && this.#takeOver(before, key, given, members)) ?? this.create(copy);
        this.#byKey.set(key, column);
        this.definitions.set(column, members ? this.#group(column, copy, members) : copy);
        return column;
      });
  }

  /** Columns that would share a key are numbered. */
  #keyOf({ field, header, children }: Definition<T>): string {
    const name = children ? `group ${header}` : `field ${field}`;
    const count = this.#counts.get(name) ?? 0;
    this.#counts.set(name, count + 1);
    return `${count} ${name}`;
  }

  /** A group is known by its header, and else by its columns, since a header changes with the language. */
  #takeOver(
    before: Matching<T>,
    key: unknown,
    given: Definition<T>,
    members?: ColumnState<T>[],
  ): ColumnState<T> | null | undefined {
    const named = before.#byKey.get(key);
    if (!members) {
      return named;
    }
    const formerGroups = members.map((member) => before.definitions.get(member)?.parent);
    return [given.header ? named : null, ...formerGroups].find(
      (group) => group && !this.definitions.has(group) && group.columnLayout === !!given.columnLayout,
    );
  }

  /** As in a template, one pinned column pins its group, and one hidden column hides its layout. */
  #group(parent: ColumnState<T>, given: Definition<T>, members: ColumnState<T>[]): Definition<T> {
    const inner = members.map((member) => this.definitions.get(member) as Definition<T>);
    members.forEach((member, at) =>
      this.definitions.set(member, { ...inner[at], parent, hidden: inner[at].hidden && !given.columnLayout }),
    );
    return {
      ...given,
      members: () => members,
      pinned: given.pinned || inner.some(({ pinned }) => pinned),
      hidden: given.hidden || (given.columnLayout && inner.some(({ hidden }) => hidden)),
    };
  }
}

/** The outermost columns for a list of definitions. A field keeps its column from one list to the next. */
export function definedColumns<T>(
  list: () => readonly Definition<T>[],
  create: ColumnFactory<T>,
): Signal<readonly ColumnState<T>[]> {
  let last: Matching<T> | undefined;
  const signals: ColumnSignals = new ColumnSignals(() => roots());
  const roots: Signal<ColumnState<T>[]> = computed(() => {
    last = new Matching(list(), last, (first) => create(new ColumnValues(signals, first), first));
    last.definitions.forEach((definition, column) => column.values.redefine(definition));
    return last.roots;
  });
  return roots;
}
