import { computed } from '@angular/core';
import {
  ArrangerNeeds,
  Entries,
  ExpandableRows,
  GridParts,
  GridSummaryPosition,
  Goal,
  Snapshot,
  OrderRules,
  RowArranger,
  RowExtras,
  RowIndexes,
  RowKind,
  entriesOf,
  entryOf,
  keepIndexes,
} from 'kindling-ui/grids/kernel';
import { memo } from 'kindling-ui/internal';
import { SharedWork, Steps, finish } from 'kindling-ui/internal/steps';
import { Cascade } from './cascade';
import { ChildLoader, LoaderNeeds } from './child-loader';
import { ANCESTOR, TreeLayout, layOut } from './tree-layout';
import { Links, linksOf } from './tree-links';
import { TreeRecords } from './tree-records';
import { TreeShape } from './tree-shape';

const NO_RULES: OrderRules = { test: null, keys: [], locale: '' };

/** What fetches the children that are not loaded. */
type Children = Pick<ChildLoader<unknown>, 'awaitsChildren' | 'isLoading'>;

type TreeNeeds<T> = ArrangerNeeds<T> &
  LoaderNeeds<T> &
  Pick<GridParts<T>, 'pending' | 'expansion' | 'features'> & {
    readonly settings: { readonly rowSelection: string };
    sourced(): Children | null;
  };

/** Rows with parents. */
export class TreeRows<T> extends RowArranger<T> implements ExpandableRows {
  readonly #onDemand: ChildLoader<T>;

  /** New immutable data with the same links keeps its layout. */
  readonly #layoutFor = memo(
    (links: Links, sorted: RowIndexes, matches: RowIndexes) => new SharedWork(layOut(links, sorted, matches)),
  );

  readonly #withoutUnmatchable = memo((matches: RowIndexes, set: TreeRecords<T>) => {
    const { groups } = this.needs.store.shape as TreeShape<T>;
    return matches && groups ? keepIndexes(matches, 0, (row) => !groups.isEmptied(set.originals[row])) : matches;
  });

  readonly #layout = computed(() => {
    const { store, pipeline } = this.needs;
    const shown = pipeline.shown();
    if (!shown) {
      return finish(layOut(finish(linksOf(new Int32Array())), null, null));
    }
    return finish(this.#layOut(store.toOrder(), store.remote() ? NO_RULES : shown));
  });

  constructor(protected override readonly needs: TreeNeeds<T>) {
    super(needs);
    this.#onDemand = new ChildLoader(needs);
    needs.features.install({ expandable: () => this });
  }

  isExpandable(index: number): boolean {
    return this.#layout().nesting.hasChildren(index) || this.#loader.awaitsChildren(index);
  }

  /** Children are fetched only for a row that was expanded by name, never because of the depth. */
  hasContent(index: number): boolean {
    return this.#layout().nesting.hasChildren(index) || this.isLoading(index);
  }

  isLoading(index: number): boolean {
    return this.#loader.isLoading(this.#set.keys.keyAt(index));
  }

  override matching(): RowIndexes {
    return this.#layout().everything;
  }

  override matchingBy(rules: OrderRules): RowIndexes {
    return finish(this.#layOut(this.needs.store.toOrder(), rules)).everything;
  }

  override *prepare({ ordered, query }: Goal<T>): Steps {
    yield* this.#layOut(ordered, query);
  }

  override depth(): number {
    return this.#set.links.levels.reduce((deepest, level) => Math.max(deepest, level), 0);
  }

  /** A parent's summary stands under it, or after the last row of its branch. */
  override summaryRows(position: GridSummaryPosition, showsWhenCollapsed: boolean): RowExtras {
    const [arranged, { nesting }, { parents, levels }] = [this.arranged(), this.#layout(), this.#set.links];
    const addAfter = (record: number, place: number, add: (extra: number) => void): void => {
      const nextLevel = place + 1 < arranged.length ? levels[arranged.at(place + 1)] : 0;
      const isOpen = nextLevel > levels[record];
      if (isOpen ? position === 'top' : showsWhenCollapsed && nesting.hasChildren(record)) {
        add(entryOf(RowKind.Summary, record));
      }
      for (let at = parents[record]; position !== 'top' && at >= 0 && levels[at] >= nextLevel; at = parents[at]) {
        add(entryOf(RowKind.Summary, at));
      }
    };
    return { addAfter };
  }

  override summarized(parent: number): RowIndexes {
    return this.#layout().nesting.childrenOf(parent);
  }

  override uncover(index: number): void {
    const closed = this.#set
      .ancestry(this.#set.parentOf(index))
      .filter((each) => !this.needs.expansion.isExpanded(each));
    if (closed.length > 0) {
      this.needs.expansion.put(closed.map(this.#set.keys.keyAt), true);
    }
  }

  override coverOf(index: number): number {
    return this.#set.ancestry(index).find((each) => !this.needs.expansion.isExpanded(each)) ?? -1;
  }

  override childrenOf(index: number): readonly number[] {
    return index < 0 ? [] : [...this.#layout().nesting.childrenOf(index)];
  }

  override isContext(index: number): boolean {
    return this.#layout().kept?.[index] === ANCESTOR;
  }

  override selectionTargets(rows: Uint32Array): Uint32Array {
    return this.#cascade()?.leavesUnder(rows) ?? rows;
  }

  override deriveSelection(marks: Uint8Array): void {
    this.#cascade()?.derive(marks, this.needs.pending.deleted());
  }

  protected override arrange(): Entries {
    const expanded = this.needs.expansion.mask();
    const { nesting, everything } = this.#layout();
    if (!expanded) {
      return entriesOf(nesting.childrenOf(-1));
    }
    return entriesOf(expanded.includes(0) ? nesting.walk(-1, expanded) : everything);
  }

  get #loader(): Children {
    return (this.needs.store.remote() && this.needs.sourced()) ?? this.#onDemand;
  }

  get #set(): TreeRecords<T> {
    return this.needs.store.set() as TreeRecords<T>;
  }

  /** The sort and the filter are kept apart, since a record shows also when one under it passes. */
  *#layOut(records: Snapshot<T>, rules: OrderRules): Steps<TreeLayout> {
    const set = records.base as TreeRecords<T>;
    const orders = this.needs.pipeline.orders();
    const links = yield* set.link();
    const sorted = (yield* orders.whole(records, { ...rules, test: null }))?.toArray() ?? null;
    const matches = (yield* orders.matches(records, rules.test))?.toArray() ?? null;
    return yield* this.#layoutFor(links, sorted, this.#withoutUnmatchable(matches, set)).result();
  }

  #cascade(): Cascade | null {
    return this.needs.settings.rowSelection === 'multipleCascade' ? new Cascade(this.#set.links, this.#layout()) : null;
  }
}
