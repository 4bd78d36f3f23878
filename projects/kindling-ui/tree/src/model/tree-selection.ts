import { TreeItem, flatten } from './tree-item';

/** The selected items, and under cascading those with only some descendants selected. */
export class TreeSelection {
  constructor(
    readonly selected = new Set<TreeItem>(),
    readonly partial = new Set<TreeItem>(),
  ) {}

  copy(): TreeSelection {
    return new TreeSelection(new Set(this.selected), new Set(this.partial));
  }

  /** Visits each item that it affects once. */
  change(items: readonly TreeItem[], selected: boolean, cascading: boolean): this {
    const given = new Set(items);
    const tops = cascading ? items.filter((item) => !item.parent || !given.has(item.parent)) : items;
    for (const item of cascading ? flatten(tops) : items) {
      this.mark(item, selected, false);
    }
    const ancestors = new Set<TreeItem>();
    for (const item of cascading ? tops : []) {
      for (let parent = item.parent; parent && !ancestors.has(parent); parent = parent.parent) {
        ancestors.add(parent);
      }
    }
    this.derive([...ancestors].sort((a, b) => b.depth - a.depth));
    return this;
  }

  /** Sets parents from their children. They must come deepest first. */
  derive(parents: readonly TreeItem[]): void {
    for (const parent of parents) {
      if (parent.items.length > 0) {
        const all = parent.items.every((item) => this.selected.has(item));
        this.mark(parent, all, !all && parent.items.some((item) => this.selected.has(item) || this.partial.has(item)));
      } else {
        this.partial.delete(parent);
      }
    }
  }

  mark(item: TreeItem, selected: boolean, partial: boolean): void {
    this.selected[selected ? 'add' : 'delete'](item);
    this.partial[partial ? 'add' : 'delete'](item);
  }
}
