import { computed, linkedSignal, untracked } from '@angular/core';
import { IGroupByRecord } from 'kindling-ui/core';
import { Entries, RowKind, entryOf } from '../data/entries';
import { Group } from '../data/group';
import { RowIndexes, listIndexes } from '../data/row-indexes';
import { GridSummaryPosition } from '../types';
import { GroupExpansion, GroupLayout, isExpandedIn, layOutGroups } from './group-layout';
import { GroupSource, findGroups } from './groups';
import { ArrangerNeeds, RowArranger } from './row-arranger';
import { RowExtras } from './row-extras';

interface GroupedRowsNeeds<T> extends ArrangerNeeds<T> {
  readonly grouper: { readonly startsExpanded: boolean };
}

/** Rows in groups. The sorter puts the grouped fields first, so a group is a stretch of the sorted rows. */
export class GroupedRows<T> extends RowArranger<T> {
  readonly groups = computed(() => {
    const source = this.#source();
    return source ? findGroups(source) : (this.depth() > 0 && this.needs.store.remote()?.loader?.groups?.()) || [];
  });

  readonly expansion = linkedSignal<GroupExpansion>(() => ({
    expanded: this.needs.grouper.startsExpanded,
    toggled: new Set<string>(),
  }));

  /** Null without groups, and when a server finds them. */
  readonly #source = computed<GroupSource<T> | null>(() => {
    const { store, pipeline } = this.needs;
    const shown = pipeline.shown();
    if (!shown?.levels.length || store.remote()?.loader) {
      return null;
    }
    const { records, length } = store.current().set;
    const toOrder = store.toOrder();
    const order = this.matching();
    const ends = this.largeGroups?.endsOf(toOrder, shown, order);
    return { records, ordered: toOrder.set.records, levels: shown.levels, order: listIndexes(order, length), ends };
  });

  readonly #layout = computed<GroupLayout<T> | null>(() => {
    const depth = this.depth();
    if (depth === 0) {
      return null;
    }
    const [source, expansion] = [this.#source(), this.expansion()];
    const packed = source && this.largeGroups?.layOut(source, expansion);
    return packed ?? layOutGroups(super.arrange(), this.groups(), depth, expansion);
  });

  constructor(protected override readonly needs: GroupedRowsNeeds<T>) {
    super(needs);
  }

  override depth(): number {
    return this.needs.pipeline.shown()?.levels.length ?? 0;
  }

  override summaryRows(position: GridSummaryPosition, showsWhenCollapsed: boolean): RowExtras | null {
    return this.#layout()?.summaryRows(position === 'top', showsWhenCollapsed) ?? null;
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

  override coverOf(index: number, group?: Group<T>, candidates = this.groups()): number {
    const around = candidates.find(({ id, rows }) => (group ? group.id.startsWith(id) : rows.includes(index)));
    if (around && this.isGroupExpanded(around)) {
      return this.coverOf(index, group, around.groups);
    }
    return around ? entryOf(RowKind.Group, this.numberOfGroup(around)) : index;
  }

  override groupAt(number: number): Group<T> | undefined {
    return this.#layout()?.groupAt(number);
  }

  override numberOfGroup(group: Group<T>): number {
    return this.#layout()?.numberOf(group) ?? -1;
  }

  override isGroupExpanded(group: IGroupByRecord<T>): boolean {
    return isExpandedIn(this.expansion(), group as Group<T>);
  }

  override setGroupExpanded(group: IGroupByRecord<T>, wanted: boolean): void {
    const { expanded, toggled } = untracked(this.expansion);
    const { id } = group as Group<T>;
    const others = [...toggled].filter((each) => each !== id);
    this.largeGroups?.remember(group as Group<T>);
    this.expansion.set({ expanded, toggled: new Set(wanted === expanded ? others : [...others, id]) });
  }

  toggleAll(): void {
    untracked(() => this.expansion.update(({ expanded }) => ({ expanded: !expanded, toggled: new Set<string>() })));
  }

  protected override arrange(): Entries {
    return this.#layout()?.entries ?? super.arrange();
  }
}
