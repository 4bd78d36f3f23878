import { computed } from '@angular/core';
import {
  ArrangerNeeds,
  Entries,
  ExpandableRows,
  GridParts,
  GridSummaryPosition,
  Order,
  OrderRules,
  RowArranger,
  RowExtras,
  RowIndexes,
  RowKind,
  RowOrder,
  entriesOf,
  entryOf,
  keepIndexes,
} from 'kindling-ui/grids/kernel';
import { memo } from 'kindling-ui/internal';
import { Steps } from 'kindling-ui/internal/steps';
import { Cascade } from './cascade';
import { ChildLoader, LoaderNeeds } from './child-loader';
import { TreeLayout } from './tree-layout';
import { TreeRecords } from './tree-records';

const NO_RULES: OrderRules = { test: null, keys: [], locale: '' };

/** The sort alone, and the filter alone. */
function halvesOf({ test, keys, locale }: OrderRules): [sort: OrderRules, filter: OrderRules] {
  return [
    { ...NO_RULES, keys, locale },
    { ...NO_RULES, test },
  ];
}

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
  /** Tells the records that never pass a filter by their own values, such as a group whose records it hides. */
  cannotMatch?: (record: T) => boolean;

  readonly #onDemand: ChildLoader<T>;
  readonly #orders = { sort: new RowOrder(), filter: new RowOrder() };

  /** New immutable data with the same links has the same `parents`, and keeps its layout. */
  readonly #layoutFor = memo((_parents: Int32Array, sorted: RowIndexes, matches: RowIndexes) =>
    this.#layOut(sorted, matches),
  );

  readonly #layout = computed(() => {
    const { store, query } = this.needs;
    const shown = query.shown();
    if (!shown) {
      return new TreeLayout(new TreeRecords([], store.keyOf()), null, null);
    }
    const [sort, filter] = halvesOf(store.remote() ? NO_RULES : shown);
    const [sorted, matches] = [
      (this.largeOrders ?? this.#orders.sort).order(store.toOrder(), sort),
      (this.largeOrders ?? this.#orders.filter).order(store.toOrder(), filter),
    ];
    return this.#layoutFor(this.#set.parents, sorted?.toArray() ?? null, matches?.toArray() ?? null);
  });

  readonly #shown = computed(() => this.#layout().laid.nesting);
  readonly #everything = computed(() => this.#layout().laid.everything);

  constructor(protected override readonly needs: TreeNeeds<T>) {
    super(needs);
    this.#onDemand = new ChildLoader(needs);
    needs.features.install({ expandable: () => this });
  }

  isExpandable(index: number): boolean {
    return this.#shown().hasChildren(index) || this.#loader.awaitsChildren(index);
  }

  /** Children are fetched only for a row that was expanded by name, never because of the depth. */
  hasContent(index: number): boolean {
    return this.#shown().hasChildren(index) || this.isLoading(index);
  }

  isLoading(index: number): boolean {
    return this.#loader.isLoading(this.#set.keys.keyAt(index));
  }

  override matching(): RowIndexes {
    return this.#everything();
  }

  override matchingBy(rules: OrderRules): RowIndexes {
    const [sorted, matches] = halvesOf(rules).map((half) => super.matchingBy(half));
    return this.#layOut(sorted, matches).laid.everything;
  }

  override *prepare(query: OrderRules, order: (rules: OrderRules) => Steps<Order | null>): Steps {
    const [sort, filter] = halvesOf(query);
    yield* this.#set.prepare();
    const sorted = (yield* order(sort))?.toArray() ?? null;
    const matches = (yield* order(filter))?.toArray() ?? null;
    yield* this.#layoutFor(this.#set.parents, sorted, matches).prepare();
  }

  override depth(): number {
    return this.#set.levels.reduce((deepest, level) => Math.max(deepest, level), 0);
  }

  /** A parent's summary stands under it, or after the last row of its branch. */
  override summaryRows(position: GridSummaryPosition, showsWhenCollapsed: boolean): RowExtras {
    const [arranged, shown, { parents, levels }] = [this.arranged(), this.#shown(), this.#set];
    const addAfter = (record: number, place: number, add: (extra: number) => void): void => {
      const nextLevel = place + 1 < arranged.length ? levels[arranged.at(place + 1)] : 0;
      const isOpen = nextLevel > levels[record];
      if (isOpen ? position === 'top' : showsWhenCollapsed && shown.hasChildren(record)) {
        add(entryOf(RowKind.Summary, record));
      }
      for (let at = parents[record]; position !== 'top' && at >= 0 && levels[at] >= nextLevel; at = parents[at]) {
        add(entryOf(RowKind.Summary, at));
      }
    };
    return { addAfter };
  }

  override summarized(parent: number): RowIndexes {
    return this.#shown().childrenOf(parent);
  }

  override uncover(index: number): void {
    const closed = this.#set
      .ancestry(this.#set.parentOf(index))
      .filter((ancestor) => !this.needs.expansion.isExpanded(ancestor));
    if (closed.length > 0) {
      this.needs.expansion.put(closed.map(this.#set.keys.keyAt), true);
    }
  }

  override coverOf(index: number): number {
    return this.#set.ancestry(index).find((each) => !this.needs.expansion.isExpanded(each)) ?? -1;
  }

  override childrenOf(index: number): readonly number[] {
    return index < 0 ? [] : [...this.#shown().childrenOf(index)];
  }

  override isContext(index: number): boolean {
    return this.#layout().isContext(index);
  }

  override selectionTargets(rows: Uint32Array): Uint32Array {
    return this.#cascade()?.leavesUnder(rows) ?? rows;
  }

  override deriveSelection(marks: Uint8Array): void {
    this.#cascade()?.derive(marks, this.needs.pending.deleted());
  }

  protected override arrange(): Entries {
    const expanded = this.needs.expansion.mask();
    if (!expanded) {
      return entriesOf(this.#shown().childrenOf(-1));
    }
    return entriesOf(expanded.includes(0) ? this.#shown().walk(-1, expanded) : this.#everything());
  }

  get #loader(): Children {
    return (this.needs.store.remote() && this.needs.sourced()) ?? this.#onDemand;
  }

  get #set(): TreeRecords<T> {
    return this.needs.store.set() as TreeRecords<T>;
  }

  #layOut(sorted: RowIndexes, matches: RowIndexes): TreeLayout {
    const [set, { cannotMatch }] = [this.#set, this];
    const kept = matches && cannotMatch ? keepIndexes(matches, 0, (row) => !cannotMatch(set.originals[row])) : matches;
    return new TreeLayout(set, sorted, kept);
  }

  #cascade(): Cascade<T> | null {
    return this.needs.settings.rowSelection === 'multipleCascade'
      ? new Cascade(this.#set, this.#layout().laid.kept, this.#shown())
      : null;
  }
}
