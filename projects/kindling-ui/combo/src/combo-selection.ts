import { computed } from '@angular/core';
import { Untyped, isEqual } from 'kindling-ui/internal';
import { ComboItems } from './combo-items';

/** Finds the items for a combo's values, also after the data has stopped holding them. */
export class ComboSelection {
  readonly items = computed(() => {
    const values = this.values();
    const items = this.itemsFor(values);
    this.remembered = new Map(values.map((value, index) => [value, items[index]]));
    return items;
  });

  private readonly keys = computed(() => new Set(this.items().map(this.source.keyReader())));
  private remembered = new Map<unknown, Untyped>();

  constructor(
    private readonly source: ComboItems,
    private readonly values: () => readonly unknown[],
    private readonly hasValueKey: () => boolean,
    private readonly itemFromServer: (key: unknown) => Untyped,
  ) {}

  has(item: Untyped): boolean {
    return this.keys().has(this.source.keyReader()(item));
  }

  /** For an item that is about to be selected, as the data may change before the next render. */
  remember(item: Untyped): void {
    this.remembered.set(this.source.keyReader()(item), item);
  }

  itemsFor(values: readonly unknown[]): Untyped[] {
    if (values.length === 0) {
      return [];
    }
    const keyOf = this.source.keyReader();
    const missing = new Set(values);
    const found = new Map<unknown, Untyped>();
    for (const item of this.source.all()) {
      const key = keyOf(item);
      if (missing.delete(key)) {
        found.set(key, item);
        if (missing.size === 0) {
          break;
        }
      }
    }
    return values.map((value) => (found.has(value) ? found.get(value) : this.standInFor(value)));
  }

  private standInFor(value: unknown): Untyped {
    const { source } = this;
    if (this.hasValueKey()) {
      return this.itemFromServer(value) ?? this.remembered.get(value) ?? source.itemFor(value);
    }
    // An object that was fetched twice, or that a grid has copied for its editor, equals an item without being it.
    const text = source.textOf(value);
    const isCopied = (item: Untyped): boolean => source.textOf(item) === text && isEqual(item, value);
    return (typeof value === 'object' ? source.all().find(isCopied) : undefined) ?? value;
  }
}
