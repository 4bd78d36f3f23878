import { computed, linkedSignal, untracked } from '@angular/core';
import { IGroupByRecord } from 'kindling-ui/core';
import { Entries, RowKind, Splice, entryOf, spliceEntries } from '../data/entries';
import { Group } from '../data/group';
import { RowIndexes, listIndexes } from '../data/row-indexes';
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
  readonly spans: readonly (readonly [first: number, last: number])[];
}

/** Rows in groups. The sorter puts the grouped fields first, so a group is a stretch of the sorted rows. */
export class GroupedRows<T> extends RowArranger<T> {
  readonly groups = computed(() => {
    const { store, query } = this.needs;
    const levels = query.shown()?.levels ?? [];
    if (levels.length === 0) {
      return [];
    }
    const loader = store.remote()?.loader;
    if (loader) {
      return loader.groups?.() ?? [];
    }
    const { records, length } = store.current().set;
    const toOrder = store.toOrder();
    const known = this.knownGroups?.(toOrder, query.shown());
    return findGroups({ records, ordered: toOrder.set.records, known }, levels, listIndexes(this.matching(), length));
  });

  /** `toggled` holds the ids of the groups that differ from the rest. */
  readonly expansion = linkedSignal(() => ({
    expanded: this.needs.grouper.startsExpanded,
    toggled: new Set<string>(),
  }));

  readonly #layout = computed<Layout<T> | null>(() => {
    if (this.depth() === 0) {
      return null;
    }
    const splices: Splice[] = [];
    const groups: Group<T>[] = [];
    const spans: [number, number][] = [];
    let length = 0;
    const add = (group: Group<T>): void => {
      const span: [number, number] = [length, length++];
      const isExpanded = this.isGroupExpanded(group);
      const inserted = [entryOf(RowKind.Group, groups.length)];
      splices.push({ place: group.start, removed: isExpanded ? 0 : group.count, inserted });
      groups.push(group);
      spans.push(span);
      if (isExpanded && group.groups.length > 0) {
        group.groups.forEach(add);
      } else if (isExpanded) {
        length += group.count;
      }
      span[1] = length - 1;
    };
    this.groups().forEach(add);
    return { entries: spliceEntries(super.arrange(), splices), groups, spans };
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
    const after = new Map<number, number[]>();
    layout.spans.forEach(([first, last], number) => {
      const place = position === 'top' ? first : last;
      if (last > first || showsWhenCollapsed) {
        // An inner group ends before the one around it.
        after.set(place, [entryOf(RowKind.Summary, number), ...(after.get(place) ?? [])]);
      }
    });
    return { places: [...after.keys()], addAfter: (_entry, place, out) => out.push(...(after.get(place) ?? [])) };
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
    const { expanded, toggled } = this.expansion();
    return expanded !== (toggled.size > 0 && toggled.has((group as Group<T>).id));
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
