import { computed, linkedSignal, untracked } from '@angular/core';
import { IGroupByRecord } from 'kindling-ui/core';
import {
  ArrangerNeeds,
  Entries,
  Goal,
  GridSummaryPosition,
  Group,
  LazyCode,
  Query,
  RowArranger,
  RowExtras,
  RowIndexes,
  RowKind,
  Snapshot,
  StageRunner,
  entryOf,
  listIndexes,
  thresholds,
} from 'kindling-ui/grids/kernel';
import { getOrCreate, memo } from 'kindling-ui/internal';
import { Steps, finish } from 'kindling-ui/internal/steps';
import { GroupSource, findGroups, keepsGroupsTogether, listGroups } from './found-groups';
import { GridGrouper } from './grid-grouper';
import { GroupIndex } from './group-index';
import { GroupExpansion, GroupLayout } from './group-layout';
import type * as Patching from './patch-groups';

const patching = /* @__PURE__ */ new LazyCode(() => import('./patch-groups'));

interface GroupedRowsNeeds<T> extends ArrangerNeeds<T> {
  readonly grouper: Pick<GridGrouper<T>, 'startsExpanded'>;
}

/** Rows in groups, which the grid finds or a server has counted. */
export class GroupedRows<T> extends RowArranger<T> {
  readonly groups = computed(() => {
    const index = this.#index();
    return index ? listGroups(index.table) : [];
  });

  readonly expansion = linkedSignal<GroupExpansion>(() => ({
    expanded: this.needs.grouper.startsExpanded,
    toggled: new Set<string>(),
  }));

  readonly #runners = new WeakMap<Query, StageRunner<GroupIndex<T>>>();

  readonly #index = computed(() => {
    const { store, pipeline } = this.needs;
    const [query, loader] = [pipeline.shown(), store.remote()?.loader];
    if (!query?.levels.length) {
      return undefined;
    }
    if (loader) {
      return loader.groups && new GroupIndex(loader.groups(), super.arrange());
    }
    return finish(this.#findFor(store.toOrder(), query));
  });

  /** `prepare` leaves the next layout here. */
  readonly #layOut = memo((index: GroupIndex<T>, expansion: GroupExpansion) => new GroupLayout(index, expansion));
  readonly #layout = computed(() => {
    const index = this.#index();
    return index && this.#layOut(index, this.expansion());
  });

  constructor(protected override readonly needs: GroupedRowsNeeds<T>) {
    super(needs);
  }

  override prepare(goal: Goal<T>): Steps<GroupLayout<T>> | undefined {
    return goal.query.levels.length > 0 ? this.#prepare(goal) : undefined;
  }

  override depth(): number {
    return this.needs.pipeline.shown()?.levels.length ?? 0;
  }

  override summaryRows(position: GridSummaryPosition, showsWhenCollapsed: boolean): RowExtras | null {
    return this.#layout()?.summaryRows(position, showsWhenCollapsed) ?? null;
  }

  override summarized(number: number): RowIndexes {
    return this.groupAt(number)?.rows ?? this.matching();
  }

  override uncover(record: number): void {
    for (let group = this.#index()?.groupOf(record); group; group = group.groupParent) {
      this.setGroupExpanded(group, true);
    }
  }

  override coverOf(record: number, around?: Group<T>): number {
    let cover = -1;
    for (let group = around ?? this.#index()?.groupOf(record); group; group = group.groupParent) {
      cover = this.isGroupExpanded(group) ? cover : this.numberOfGroup(group);
    }
    return cover < 0 ? record : entryOf(RowKind.Group, cover);
  }

  override groupAt(number: number): Group<T> | undefined {
    return number < 0 ? undefined : this.#index()?.groupAt(number);
  }

  override numberOfGroup(group: Group<T>): number {
    const index = this.#spot(group);
    return (index && finish(index.find([group.id]))[0]) ?? -1;
  }

  override isGroupExpanded(group: IGroupByRecord<T>): boolean {
    const { expanded, toggled } = this.expansion();
    return expanded !== (toggled.size > 0 && toggled.has((group as Group<T>).id));
  }

  override setGroupExpanded(group: IGroupByRecord<T>, wanted: boolean): void {
    const { expanded, toggled } = untracked(this.expansion);
    const { id } = group as Group<T>;
    const others = [...toggled].filter((each) => each !== id);
    untracked(() => this.#spot(group as Group<T>));
    this.expansion.set({ expanded, toggled: new Set(wanted === expanded ? others : [...others, id]) });
  }

  toggleAll(): void {
    untracked(() => this.expansion.update(({ expanded }) => ({ expanded: !expanded, toggled: new Set<string>() })));
  }

  protected override arrange(): Entries {
    return this.#layout()?.entries ?? super.arrange();
  }

  *#prepare({ ordered, query }: Goal<T>): Steps<GroupLayout<T>> {
    const index = yield* this.#findFor(ordered, query);
    yield* index.find(this.expansion().toggled);
    return this.#layOut(index, this.expansion());
  }

  *#findFor(records: Snapshot<T>, query: Query): Steps<GroupIndex<T>> {
    // Its download starts now, to be there for the first change.
    this.#patching();
    // With the order ready, the stage has it at once.
    yield* this.needs.pipeline.orders().whole(records, query);
    return yield* getOrCreate(this.#runners, query, () => this.#runnerFor(query)).resultAt(records);
  }

  #runnerFor(query: Query): StageRunner<GroupIndex<T>> {
    const sourceOf = (records: Snapshot): GroupSource<T> => {
      const order = finish(this.needs.pipeline.orders().whole(records, query))?.toArray() ?? null;
      const { base, set } = records as Snapshot<T>;
      return {
        current: base,
        ordered: set.records,
        levels: query.levels,
        order: listIndexes(order, set.length),
        areAdjacent: keepsGroupsTogether(query),
      };
    };
    return new StageRunner({
      *build(records) {
        return GroupIndex.of(yield* findGroups(sourceOf(records)));
      },
      patch: (before, records, delta) => this.#patching()?.patchGroups(before, sourceOf(records), delta),
    });
  }

  /** Gives the index, and tells it where to look for a group. */
  #spot(group: Group<T>): GroupIndex<T> | undefined {
    const [index, query] = [this.#index(), this.needs.pipeline.shown()];
    if (index && query) {
      this.#patching()?.spotGroup(index, group, query);
    }
    return index;
  }

  /** Few records are simply grouped again after each change. */
  #patching(): typeof Patching | undefined {
    const { host, store } = this.needs;
    const hasMany = !store.remote() && store.set().length >= thresholds.manyRecords;
    return hasMany ? untracked(() => patching.load(host)) : undefined;
  }
}
