import { Type, signal, untracked } from '@angular/core';
import { EntityType, FieldType } from 'kindling-ui/core';
import { ChildGridAccess, GridParts } from 'kindling-ui/grids/kernel';
import { KeyedMap, Untyped, getOrCreate, isSameKey } from 'kindling-ui/internal';
import { ChildGrid } from './child-grid';
import type { ChildSlotDirective } from './child-slot.directive';
import type { IgxHierarchicalGridComponent } from './hierarchical-grid.component';
import type { IgxRowIslandComponent } from './row-island.component';
import { childFieldsOf, recordsIn, subQueryCondition } from './sub-queries';

/** Of the grids that are out of view and hold nothing of the user's or the app's, this many are kept. */
const MAX_SPARE = 30;
const NO_PARENT = Symbol();

type Use = (parts: GridParts<Untyped>) => void;

function hasReadonlyChild(islands: readonly IgxRowIslandComponent[], record: Untyped): boolean {
  return islands.some((island) =>
    recordsIn(record, island.key).some(
      (child) => island.readonly || island.rowReadonly?.(child) || hasReadonlyChild(island.declaredIslands(), child),
    ),
  );
}

/** One grid's children, by island and parent key. */
export class ChildGrids implements ChildGridAccess {
  readonly slots = new Set<ChildSlotDirective>();

  readonly subQueryCondition: ChildGridAccess['subQueryCondition'] = (expression) =>
    subQueryCondition(this.childFields(), expression, this.parent.parts.host.report);

  readonly #byIsland = new Map<IgxRowIslandComponent, KeyedMap<ChildGrid>>();
  readonly #standIns = new Map<IgxRowIslandComponent, ChildGrid>();
  /** By island key and parent key. */
  readonly #waiting = new Map<string, KeyedMap<Use>>();
  readonly #shown = new Set<ChildGrid>();
  /** Those that may be dropped, the longest hidden first. */
  readonly #spare = new Set<ChildGrid>();
  /** Lets signals follow the children. */
  readonly #madeCount = signal(0);

  constructor(
    private readonly parent: IgxHierarchicalGridComponent,
    private readonly type: Type<IgxHierarchicalGridComponent>,
    { host, store }: Pick<GridParts<Untyped>, 'host' | 'store'>,
  ) {
    host.hooks.afterPaint.add(() => this.fillSlots());
    host.afterChange({ while: () => parent.islands.all().length > 0, of: [store.set], run: () => this.#tidyUp() });
    store.checked.add(() => this.#children().forEach((child) => child.checkForChanges()));
    store.events.rekeyed.add((key, newKey) => this.#rekey(key, newKey));
  }

  depth(): number {
    return this.parent.islands.depth();
  }

  holdsReadonly(index: number): boolean {
    return hasReadonlyChild(this.parent.islands.all(), this.parent.parts.store.set().at(index));
  }

  childFields(): FieldType[] {
    const { islands, schema, parts } = this.parent;
    const entity = [schema ?? []].flat().find((each): each is EntityType => !('~standard' in each));
    return childFieldsOf({ islands: islands.all(), schema: entity, records: parts.store.source().records });
  }

  *under(index: number): Iterable<GridParts<Untyped>> {
    for (const island of index < 0 ? [] : this.parent.islands.all()) {
      yield this.#readable(island, this.parent.parts.store.set().keys.keyAt(index)).parts;
    }
  }

  all(): IgxHierarchicalGridComponent[] {
    return this.#children().flatMap(({ grid, isListed }) => (isListed ? [grid] : []));
  }

  /** The shown grids under one row, in the order of their islands. */
  shownUnder(parentKey: unknown): IgxHierarchicalGridComponent[] {
    return this.parent.islands.all().flatMap((island) => {
      const child = this.#byIsland.get(island)?.get(parentKey);
      return child?.place ? [child.grid] : [];
    });
  }

  /** A row's child grid or, rather than make one for every row of an export, the island's stand-in with that row's records. */
  #readable(island: IgxRowIslandComponent, parentKey: unknown): IgxHierarchicalGridComponent {
    const child = this.#byIsland.get(island)?.get(parentKey);
    const { grid } =
      child ?? getOrCreate(this.#standIns, island, () => new ChildGrid(this.parent, island, NO_PARENT, this.type));
    if (!child) {
      grid.data = recordsIn(this.parent.getRowData(parentKey), island.key);
    }
    grid.parts.cols.update();
    return grid;
  }

  used(): ReturnType<ChildGridAccess['used']> {
    const used = this.#children().filter((child) => child.hasUserState && !child.isWithdrawn);
    return used.map(({ island, parentKey, grid }) => ({ island: island.key, parentKey, parts: grid.parts }));
  }

  make(key: string, parentKey: unknown): GridParts<Untyped> | undefined {
    const island = this.parent.islands.all().find((each) => each.key === key);
    const parts = island && this.#childFor({ island, parentKey }).grid.parts;
    parts?.cols.update();
    return parts;
  }

  whenMade(island: string, parentKey: unknown, use: Use): void {
    const child = this.#children().find((each) => each.island.key === island && isSameKey(each.parentKey, parentKey));
    if (child) {
      use(child.grid.parts);
    } else {
      getOrCreate(this.#waiting, island, () => new KeyedMap<Use>()).set(parentKey, use);
    }
  }

  hasUserState(): boolean {
    return this.#children().some((child) => child.hasUserState);
  }

  hasUnsavedChanges(): boolean {
    this.#madeCount();
    return this.#children().some((child) => child.grid.hasUnsavedChanges && !child.isWithdrawn);
  }

  /** Puts a grid into each slot, and takes the view from those whose slot has gone. */
  fillSlots(): void {
    untracked(() => {
      const wanted = new Map([...this.slots].map((slot) => [this.#childFor(slot), slot.element]));
      for (const child of [...this.#shown].filter((each) => !wanted.has(each))) {
        this.#shown.delete(child);
        this.#spare.add(child);
        child.hide();
      }
      for (const [child, element] of wanted) {
        if (child.place !== element) {
          this.#shown.add(child);
          this.#spare.delete(child);
          child.show(element);
        }
      }
      for (const child of [...this.#spare].slice(0, -MAX_SPARE)) {
        this.#spare.delete(child);
        if (!child.hasUserState) {
          this.#drop(child);
        }
      }
    });
  }

  /** After the parent's data or islands changed. */
  #tidyUp(): void {
    const islands = this.parent.islands.all();
    for (const child of this.#children()) {
      child.handRecordsToParent();
      if (!child.place && !islands.includes(child.island) && !child.hasUserState) {
        this.#drop(child);
      }
    }
  }

  destroy(): void {
    [...this.#children(), ...this.#standIns.values()].forEach((child) => this.#drop(child));
  }

  #rekey(key: unknown, newKey: unknown): void {
    for (const children of this.#byIsland.values()) {
      const child = children.get(key);
      if (child) {
        child.followParent(newKey);
        children.rekey(key, newKey);
      }
    }
  }

  #children(): ChildGrid[] {
    return [...this.#byIsland.values()].flatMap((children) => [...children.values()]);
  }

  #childFor({ island, parentKey }: Pick<ChildSlotDirective, 'island' | 'parentKey'>): ChildGrid {
    const children = getOrCreate(this.#byIsland, island, () => new KeyedMap<ChildGrid>());
    const known = children.get(parentKey);
    const child = known ?? new ChildGrid(this.parent, island, parentKey, this.type);
    if (!known) {
      children.set(parentKey, child);
      untracked(() => this.#madeCount.update((count) => count + 1));
      const args = { owner: island, grid: child.grid, parentID: parentKey, parentRowData: child.grid.parentRowData };
      if (island.gridCreated.observed) {
        this.parent.parts.host.runInZone(() => island.gridCreated.emit(args));
      }
      this.#waiting.get(island.key)?.get(parentKey)?.(child.grid.parts);
      this.#waiting.get(island.key)?.delete(parentKey);
    }
    return child;
  }

  #drop(child: ChildGrid): void {
    this.#byIsland.get(child.island)?.delete(child.parentKey);
    this.#spare.delete(child);
    this.#shown.delete(child);
    child.destroy();
  }
}
