import { signal } from '@angular/core';
import { ItemCollection, ItemMark, Typeahead, isEqual } from 'kindling-ui/internal';
import type { IgxDropDownItemComponent } from './drop-down-item.component';

type Item = IgxDropDownItemComponent;

const isUsable = (item: Item): boolean => item.isSelectable;
const meaningOf = (item: Item): unknown => item.value ?? item.itemText;

/** The item that the keyboard is on. */
export class ItemCursor {
  readonly mark = signal<ItemMark | null>(null);
  readonly typeahead = new Typeahead();
  #meaning: unknown;

  /** @internal */
  constructor(
    private readonly items: ItemCollection<Item>,
    private readonly textOfRecord: (record: unknown) => string,
    private readonly onMove: (item: Item) => void,
  ) {}

  get index(): number {
    return this.items.locate(this.mark());
  }

  moveTo(item: Item | undefined): void {
    if (item?.isSelectable) {
      this.mark.set(this.items.markOf(item));
      this.#meaning = meaningOf(item);
      this.onMove(item);
    }
  }

  /** Stays on the same choice when the app has made the items anew, or given them each other's values. */
  follow(): void {
    const isSame = (item: Item | undefined): boolean => !!item?.isSelectable && isEqual(meaningOf(item), this.#meaning);
    if (this.mark() && !this.items.virtual() && !isSame(this.items.at(this.index))) {
      this.mark.set(null);
      this.moveTo(this.items.declared().find(isSame));
    }
  }

  first(): void {
    this.moveTo(this.items.find(0, 1, isUsable));
  }

  last(): void {
    this.moveTo(this.items.find(this.items.count - 1, -1, isUsable));
  }

  step(direction: 1 | -1): void {
    const { index } = this;
    const from = index < 0 && direction < 0 ? this.items.count : index;
    this.moveTo(this.items.find(from + direction, direction, isUsable) ?? this.items.reach(index));
  }

  /** Tells whether the key was typing. */
  type(event: KeyboardEvent): boolean {
    if (!this.typeahead.take(event)) {
      return false;
    }
    const virtual = this.items.virtual();
    const textAt = (index: number): string =>
      virtual ? this.textOfRecord(virtual.recordAt(index)) : (this.items.at(index)?.itemText ?? '');
    for (const index of this.typeahead.matches(this.items.count, this.index, textAt)) {
      const item = this.items.reach(index);
      if (item?.isSelectable) {
        this.moveTo(item);
        break;
      }
    }
    return true;
  }
}
