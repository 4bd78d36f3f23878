import { DestroyRef, computed, signal, untracked } from '@angular/core';
import { FilteringExpressionsTree, FilteringLogic } from 'kindling-ui/core';
import { CellPosition, ColumnState, Needs, listIndexes } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';

export type InvalidCellsNeeds<T> = Needs<T, 'host' | 'store' | 'cols' | 'childGrids' | 'filterer' | 'expansion'> &
  Needs<T, 'arranger' | 'rows' | 'viewport' | 'navigation' | 'validation' | 'editor' | 'mover'>;

interface InvalidCell<T> {
  readonly key: unknown;
  /** None when only a rule for the whole row fails. */
  readonly column?: ColumnState<T>;
}

interface Stop {
  /** The places of its row and column, after those of the rows that its grid stands under. */
  readonly order: readonly number[];
  go(event?: Event): void;
}

function compareOrders(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((place, index) => place !== b[index]);
  return at < 0 ? a.length - b.length : a[at] - (b[at] ?? -1);
}

/** Counts the invalid cells of a grid and its child grids, and goes to them in turn. */
export class InvalidCells<T> {
  readonly count = computed((): number =>
    this.#children().reduce((sum, child) => sum + child.count(), this.#own().length),
  );

  /** A row that is being added is incomplete, not invalid. */
  readonly #own = computed((): InvalidCell<T>[] => {
    const { store, cols, validation } = this.parts;
    return validation
      .getInvalid()
      .filter(({ key }) => store.indexOf(key) >= 0)
      .flatMap(({ key, fields }) => {
        const invalid = fields.filter(({ valid }) => !valid);
        return invalid.length > 0 ? invalid.map(({ field }) => ({ key, column: cols.byField(field) })) : [{ key }];
      });
  });

  readonly #children = signal<readonly InvalidCells<Untyped>[]>([]);
  /** Where the last visit went, and where this grid's active cell was then. */
  #last?: { readonly order: readonly number[]; readonly active: CellPosition<T> | null };

  /** `heldRows` can show a record in spite of the filter. */
  constructor(
    private readonly parts: InvalidCellsNeeds<T>,
    private readonly heldRows?: { admit(index: number): void },
  ) {}

  /** Makes the invalid cells of a child grid count in this one, for as long as it lives. */
  include(child: InvalidCells<Untyped>): void {
    untracked(() => this.#children.update((all) => [...all, child]));
    const takeOut = (): void => this.#children.update((all) => all.filter((each) => each !== child));
    child.parts.host.injector.get(DestroyRef).onDestroy(() => untracked(takeOut));
  }

  goToFirst(): void {
    const [first] = this.#stops().sort((a, b) => compareOrders(a.order, b.order));
    first?.go();
  }

  /** The first after the active cell, or else the very first. */
  goToNext(event: Event): void {
    const { navigation, editor } = this.parts;
    if (!editor.leave(event)) {
      return;
    }
    const places = this.#placesOfRecords();
    const cell = navigation.activeCell();
    const here = cell ? [places[cell.row.recordIndex], cell.column.index] : [];
    const from = this.#last?.active === navigation.active() ? this.#last.order : here;
    const stops = this.#stops(places).sort((a, b) => compareOrders(a.order, b.order));
    const next = stops.find(({ order }) => compareOrders(order, from) > 0) ?? stops.at(0);
    next?.go(event);
    // A row that the filter had hidden has another place now, so only a child grid's cell is remembered.
    this.#last = next && next.order.length > 2 ? { order: next.order, active: navigation.active() } : undefined;
  }

  /** By record, its place in the sorted rows. Those that the filter hides come last. */
  #placesOfRecords(): Uint32Array {
    const { store, arranger } = this.parts;
    const { length } = store.set();
    const places = new Uint32Array(length).map((_, index) => length + index);
    listIndexes(arranger.matching(), length).forEach((index, place) => (places[index] = place));
    return places;
  }

  #stops(places = this.#placesOfRecords()): Stop[] {
    const { store, cols, childGrids } = this.parts;
    const firstColumn = cols.visible()[0];
    const own = this.#own().map(({ key, column = firstColumn }): Stop => ({
      order: [places[store.indexOf(key)], column.index],
      go: (event) => this.#focus(key, column, event),
    }));
    const nested = (childGrids?.used() ?? []).flatMap(({ parentKey, parts }, number) => {
      const child = this.#children().find((each) => each.parts === parts) ?? new InvalidCells(parts);
      const index = store.indexOf(parentKey);
      return (index >= 0 ? child.#stops() : []).map((stop): Stop => ({
        order: [places[index], cols.all().length + number, ...stop.order],
        go: (event) => this.#showChildren(parentKey, () => stop.go(event)),
      }));
    });
    return [...own, ...nested];
  }

  #focus(key: unknown, column: ColumnState<T>, event?: Event): void {
    const { cols, rows, viewport, navigation, validation, mover } = this.parts;
    mover.setHidden(column, false);
    for (let inner = column; inner.parent && column.visibleIndex < 0; inner = inner.parent) {
      inner.parent.setExpanded(!inner.visibleWhenCollapsed);
    }
    const row = rows.at(this.#uncover(key));
    validation.markAsTouched(key, column.field);
    if (row && navigation.moveTo(row, column.visibleIndex < 0 ? cols.visible()[0] : column, { event })) {
      this.#whenShown(() => viewport.view?.focus());
    }
  }

  #showChildren(key: unknown, then: () => void): void {
    const { expansion, viewport } = this.parts;
    const index = this.#uncover(key);
    expansion.put([key], true);
    this.#whenShown(() => {
      viewport.reveal(index + 1, -1);
      viewport.view?.render();
      then();
    });
  }

  /** A child grid gets its view with the next render. */
  #whenShown(work: () => void): void {
    if (this.parts.viewport.view) {
      work();
    } else {
      this.parts.host.afterRender(work);
    }
  }

  /** It clears the filter only when the row cannot be shown in spite of it. */
  #uncover(key: unknown): number {
    const { store, filterer, rows } = this.parts;
    const index = store.indexOf(key);
    if (rows.uncover(index) < 0) {
      this.heldRows?.admit(index);
    }
    if (rows.uncover(index) < 0) {
      filterer.clear();
    }
    if (rows.uncover(index) < 0) {
      filterer.filterAdded(new FilteringExpressionsTree(FilteringLogic.And));
    }
    return rows.uncover(index);
  }
}
