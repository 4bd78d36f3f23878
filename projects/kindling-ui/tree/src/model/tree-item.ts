import { Untyped } from 'kindling-ui/internal';
import { IgxTreeNode } from '../types';
import type { TreeModel } from './tree-model';

/** What the model needs from an `igx-tree-node`. */
export interface DeclaredNode extends IgxTreeNode {
  readonly expandable: boolean;
  /** Emits the two-way outputs whose value has changed. */
  report(): void;
  animate(): void;
}

let itemCount = 0;

/**
 * One node of the model, and in a data-driven tree also the node that apps see.
 * It holds no signal, as there may be 100,000: reading it follows the model's one revision instead.
 */
export class TreeItem implements IgxTreeNode {
  model?: TreeModel;
  parent: TreeItem | null = null;
  items: TreeItem[] = [];
  depth = 0;
  /** Among its siblings. */
  index = 0;
  record: Untyped;
  isExpanded = false;
  isDisabled = false;
  isLoading = false;
  /** It may have children that are not there yet. */
  isLazy = false;
  /** What was asked of it before it joined a tree. */
  readonly initial = { selected: false, active: false, inherits: true };

  #id?: string;

  constructor(readonly declared?: DeclaredNode) {}

  get id(): string {
    return this.declared?.id ?? (this.#id ??= `igx-tree-item-${itemCount++}`);
  }

  get node(): IgxTreeNode {
    return this.declared ?? this;
  }

  get data(): Untyped {
    return this.declared ? this.declared.data : this.tracked().record;
  }

  get parentNode(): IgxTreeNode | null {
    return this.tracked().parent?.node ?? null;
  }

  get children(): IgxTreeNode[] | null {
    return this.tracked().items.length > 0 ? this.items.map((item) => item.node) : null;
  }

  get path(): IgxTreeNode[] {
    return [...this.tracked().lineage()].reverse().map((item) => item.node);
  }

  get level(): number {
    return this.tracked().depth;
  }

  get disabled(): boolean {
    return this.declared ? this.declared.disabled : this.tracked().isDisabled;
  }

  get loading(): boolean {
    return this.declared ? this.declared.loading : this.tracked().isLoading;
  }

  get expandable(): boolean {
    return this.tracked().items.length > 0 || (this.declared?.expandable ?? this.isLazy);
  }

  get indeterminate(): boolean {
    return !!this.tracked().model?.selection.partial.has(this);
  }

  get expanded(): boolean {
    return this.tracked().isExpanded;
  }
  set expanded(expanded: boolean) {
    if (this.model) {
      this.model.setExpanded([this], expanded);
    } else {
      this.isExpanded = expanded;
    }
  }

  get selected(): boolean {
    return this.tracked().model?.selection.selected.has(this) ?? this.initial.selected;
  }
  set selected(selected: boolean) {
    if (!this.model) {
      this.initial.selected = selected;
    } else if (selected !== this.model.selection.selected.has(this)) {
      this.model.setSelected([this], selected);
    }
  }

  get active(): boolean {
    return this.model ? this.tracked().model?.active === this : this.initial.active;
  }
  set active(active: boolean) {
    if (!this.model) {
      this.initial.active = active;
    } else if (active !== (this.model.active === this)) {
      this.model.setActive(active ? this : null);
    }
  }

  expand(): void {
    this.model?.toggle(this, true);
  }

  collapse(): void {
    this.model?.toggle(this, false);
  }

  toggle(): void {
    this.model?.toggle(this, !this.isExpanded);
  }

  /** This item, then its ancestors. */
  *lineage(): Generator<TreeItem> {
    yield this;
    for (let item = this.parent; item; item = item.parent) {
      yield item;
    }
  }

  private tracked(): this {
    this.model?.revision();
    return this;
  }
}

/** Items and their descendants in reading order, without recursion. `enters` can prune. */
export function flatten(roots: readonly TreeItem[], enters: (item: TreeItem) => boolean = () => true): TreeItem[] {
  const result: TreeItem[] = [];
  const stack = roots.toReversed();
  for (let item = stack.pop(); item; item = stack.pop()) {
    result.push(item);
    for (let index = item.items.length > 0 && enters(item) ? item.items.length - 1 : -1; index >= 0; index--) {
      stack.push(item.items[index]);
    }
  }
  return result;
}
