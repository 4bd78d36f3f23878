import { InjectionToken, Signal, inject, signal } from '@angular/core';
import { Untyped } from './untyped';

/** What an `igxFor` tells the list or drop-down whose items it renders. */
export interface VirtualList {
  readonly count: number;
  recordAt(index: number): Untyped;
  keyAt(index: number): unknown;
  /** Renders at once. */
  scrollTo(index: number): void;
}

/** Which record a recycled view shows at the moment. */
export interface VirtualSlot {
  readonly list: VirtualList;
  readonly index: number;
  readonly key: unknown;
}

export const VIRTUAL_SLOT = new InjectionToken<VirtualSlot>('VirtualSlot');

export interface CollectionItem {
  readonly slot: VirtualSlot | null;
}

/** Remembers an item, also while its view is gone or shows another record. */
export interface ItemMark {
  readonly key: unknown;
  readonly index: number;
}

/** The items of a list or drop-down, whether all are in the template or an `igxFor` renders a few. */
export class ItemCollection<Item extends CollectionItem = CollectionItem> {
  readonly virtual = signal<VirtualList | undefined>(undefined);
  /** The items in the template, in order. The owner sets it to its content query. */
  declared: Signal<readonly Item[]> = signal([]);
  private readonly registered = new Set<Item>();
  private indexes?: { of: readonly Item[]; map: Map<Item, number> };

  get count(): number {
    return this.virtual()?.count ?? this.declared().length;
  }

  /** The items that exist now, in order. */
  get rendered(): Item[] {
    return this.virtual()
      ? [...this.registered].sort((a, b) => this.indexOf(a) - this.indexOf(b))
      : [...this.declared()];
  }

  /** Returns the function that takes the item out again. */
  register(item: Item): () => void {
    this.registered.add(item);
    return () => {
      this.registered.delete(item);
    };
  }

  /** An item's slot, in its constructor. One of an `igxFor` further out is not this collection's. */
  injectSlot(): VirtualSlot | null {
    const slot = inject(VIRTUAL_SLOT, { optional: true });
    return slot && slot.list === this.virtual() ? slot : null;
  }

  indexOf(item: Item): number {
    if (item.slot) {
      return item.slot.index;
    }
    const declared = this.virtual() ? [] : this.declared();
    if (this.indexes?.of !== declared) {
      this.indexes = { of: declared, map: new Map(declared.map((each, index) => [each, index])) };
    }
    return this.indexes.map.get(item) ?? -1;
  }

  /** The item at an index, if it exists now. */
  at(index: number): Item | undefined {
    return this.virtual() ? [...this.registered].find((item) => item.slot?.index === index) : this.declared()[index];
  }

  /** The item at an index, scrolling an `igxFor` there to make it exist. */
  reach(index: number): Item | undefined {
    if (index >= 0 && index < this.count && !this.at(index)) {
      this.virtual()?.scrollTo(index);
    }
    return this.at(index);
  }

  /** The first usable item from an index on, in a direction. */
  find(from: number, step: 1 | -1, isUsable: (item: Item) => boolean): Item | undefined {
    for (let item = this.reach(from); item; item = this.reach((from += step))) {
      if (isUsable(item)) {
        return item;
      }
    }
    return undefined;
  }

  markOf(item: Item): ItemMark {
    return item.slot ? { key: item.slot.key, index: item.slot.index } : { key: item, index: -1 };
  }

  markAt(index: number): ItemMark | null {
    const virtual = this.virtual();
    if (!Number.isInteger(index) || index < 0 || index >= this.count) {
      return null;
    }
    return virtual ? { key: virtual.keyAt(index), index } : this.markOf(this.declared()[index]);
  }

  isMarked(item: Item, mark: ItemMark | null | undefined): boolean {
    return !!mark && mark.key === (item.slot ? item.slot.key : item);
  }

  /** Where a marked item stands now, or -1. */
  locate(mark: ItemMark | null | undefined): number {
    const virtual = this.virtual();
    if (!mark || !virtual) {
      return mark ? this.indexOf(mark.key as Item) : -1;
    }
    if (virtual.keyAt(mark.index) === mark.key) {
      return mark.index;
    }
    for (let index = 0; index < virtual.count; index++) {
      if (virtual.keyAt(index) === mark.key) {
        return index;
      }
    }
    return -1;
  }
}
