import { Entries, RowKind, SplicedEntries, entryOf } from '../data/entries';
import { Group } from '../data/group';
import { countUpTo } from '../data/row-indexes';
import { RowExtras, RowPlaces } from './row-extras';

export interface GroupExpansion {
  readonly expanded: boolean;
  /** The ids of the groups that differ from the rest. */
  readonly toggled: ReadonlySet<string>;
}

export function isExpandedIn<T>({ expanded, toggled }: GroupExpansion, group: Group<T>): boolean {
  return expanded !== (toggled.size > 0 && toggled.has(group.id));
}

/** The rows of a grouped grid. The entries of a group's row and of its summary have that group's number. */
export interface GroupLayout<T> {
  readonly entries: Entries;
  groupAt(number: number): Group<T> | undefined;
  /** -1 for a group that is not among the rows. */
  numberOf(group: Group<T>): number;
  summaryRows(isTop: boolean, showsWhenCollapsed: boolean): RowExtras;
}

/** Puts the rows of groups between those of their records, without reading these: they may be a server's millions. */
export function layOutGroups<T>(
  records: Entries,
  outermost: readonly Group<T>[],
  depth: number,
  expansion: GroupExpansion,
): GroupLayout<T> {
  const entries = new SplicedEntries(records);
  const groups: Group<T>[] = [];
  // For each visible group, its place and that of its last row. `ending` has an inner group before the one around it.
  const [firsts, lasts, ending]: number[][] = [[], [], []];
  let length = 0;
  const add = (group: Group<T>): void => {
    const number = groups.push(group) - 1;
    const isOpen = isExpandedIn(expansion, group);
    entries.splice(group.start, isOpen ? 0 : group.count, entryOf(RowKind.Group, number));
    firsts[number] = lasts[number] = length++;
    if (isOpen && group.level + 1 < depth && group.groups.length > 0) {
      group.groups.forEach(add);
    } else if (isOpen) {
      length += group.count;
    }
    lasts[number] = length - 1;
    ending.push(number);
  };
  outermost.forEach(add);
  return {
    entries,
    groupAt: (number) => groups[number],
    numberOf: ({ id, level }) => groups.findIndex((group) => group.level === level && group.id === id),
    summaryRows: (isTop, showsWhenCollapsed) => {
      const inTurn = isTop ? firsts.map((_, number) => number) : ending;
      const numbers = inTurn.filter((number) => showsWhenCollapsed || lasts[number] > firsts[number]);
      const places = numbers.map((number) => (isTop ? firsts : lasts)[number]);
      return summariesAfter(places, numbers);
    },
  };
}

/** `places` is ascending, and `numbers` has the group for each. */
export function summariesAfter(places: RowPlaces, numbers: ArrayLike<number>): RowExtras {
  const addAfter: RowExtras['addAfter'] = (_entry, place, add) => {
    for (let at = countUpTo(places, place - 1); places[at] === place; at++) {
      add(entryOf(RowKind.Summary, numbers[at]));
    }
  };
  return { places, addAfter };
}
