import { computed, linkedSignal, untracked } from '@angular/core';
import { IGroupByRecord } from 'kindling-ui/core';
import { Entries, RowKind, SplicedEntries, entryOf } from '../data/entries';
import { Group } from '../data/group';
import { RowIndexes, countUpTo, listIndexes } from '../data/row-indexes';
import { GridGrouper } from '../grouping/grid-grouper';
import { GridSummaryPosition } from '../types';
import { findGroups } from './groups';
import { ArrangerNeeds, RowArranger, RowExtras } from './row-arranger';

interface GroupedRowsNeeds<T> extends ArrangerNeeds<T> {
  readonly grouper: Pick<GridGrouper<T>, 'startsExpanded'>;
}

interface Layout<T> {
  readonly entries: Entries;
  /** The visible groups, by the number in their entries. */
  readonly groups: readonly Group<T>[];
  /** For each of those, its place and that of its last row. */
  readonly firsts: readonly number[];
  readonly lasts: readonly number[];
  /** Their numbers in the order in which they end, which for an inner group is before the one around it. */
  readonly ending: readonly number[];
}

interface GroupExpansion {
  readonly expanded: boolean;
  /** The ids of the groups that differ from the rest. */
  readonly toggled: ReadonlySet<string>;
}

function isExpandedIn<T>({ expanded, toggled }: GroupExpansion, group: Group<T>): boolean {
  return expanded !== (toggled.size > 0 && toggled.has(group.id));
}

/** Rows in groups. The sorter puts the grouped fields first, so a group is a stretch of the sorted rows. */
export class GroupedRows<T> extends RowArranger<T> {
  readonly groups = computed(() => {
    const { store, query } = this.needs;
    const shown = query.shown();
    if (!shown?.levels.length) {
      return [];
    }
    const loader = store.remote()?.loader;
    if (loader) {
      return loader.groups?.() ?? [];
    }
    const { records, length } = store.current().set;
    const toOrder = store.toOrder();
    const order = this.matching();
    const ends = this.groupEnds?.(toOrder, shown, order);
    return findGroups({ records, ordered: toOrder.set.records, ends }, shown.levels, listIndexes(order, length));
  });

  readonly expansion = linkedSignal<GroupExpansion>(() => ({
    expanded: this.needs.grouper.startsExpanded,
    toggled: new Set<string>(),
  }));

  readonly #layout = computed<Layout<T> | null>(() => {
    const depth = this.depth();
    if (depth === 0) {
      return null;
    }
    const expansion = this.expansion();
    const entries = new SplicedEntries(super.arrange());
    const groups: Group<T>[] = [];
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
    this.groups().forEach(add);
    return { entries, groups, firsts, lasts, ending };
  });

  constructor(protected override readonly needs: GroupedRowsNeeds<T>) {
    super(needs);
  }

  override depth(): number {
    return this.needs.query.shown()?.levels.length ?? 0;
  }

  override summaryRows(position: GridSummaryPosition, showsWhenCollapsed: boolean): RowExtras | null {
    const layout = this.#layout();
    if (!layout) {
      return null;
    }
    const { firsts, lasts, ending } = layout;
    const isTop = position === 'top';
    const inTurn = isTop ? firsts.map((_, number) => number) : ending;
    const numbers = inTurn.filter((number) => showsWhenCollapsed || lasts[number] > firsts[number]);
    const places = numbers.map((number) => (isTop ? firsts : lasts)[number]);
    const addAfter: RowExtras['addAfter'] = (_entry, place, add) => {
      for (let at = countUpTo(places, place - 1); places[at] === place; at++) {
        add(entryOf(RowKind.Summary, numbers[at]));
      }
    };
    return { places, addAfter };
  }

  override summarized(number: number): RowIndexes {
    return this.groupAt(number)?.rows ?? this.matching();
  }

  override uncover(index: number, groups = this.groups()): void {
    const group = groups.find(({ rows }) => rows.includes(index));
    if (group) {
      this.setGroupExpanded(group, true);
      this.uncover(index, group.groups);
    }
  }

  override groupAt(number: number): Group<T> | undefined {
    return this.#layout()?.groups[number];
  }

  override numberOfGroup({ id, level }: Group<T>): number {
    return this.#layout()?.groups.findIndex((group) => group.level === level && group.id === id) ?? -1;
  }

  override isGroupExpanded(group: IGroupByRecord<T>): boolean {
    return isExpandedIn(this.expansion(), group as Group<T>);
  }

  override setGroupExpanded(group: IGroupByRecord<T>, wanted: boolean): void {
    const { expanded, toggled } = untracked(this.expansion);
    const { id } = group as Group<T>;
    const others = [...toggled].filter((each) => each !== id);
    this.expansion.set({ expanded, toggled: new Set(wanted === expanded ? others : [...others, id]) });
  }

  toggleAll(): void {
    untracked(() => this.expansion.update(({ expanded }) => ({ expanded: !expanded, toggled: new Set<string>() })));
  }

  protected override arrange(): Entries {
    return this.#layout()?.entries ?? super.arrange();
  }
}
