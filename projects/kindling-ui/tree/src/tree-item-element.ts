import { Directive, ElementRef, inject } from '@angular/core';
import { TreeItem } from './model/tree-item';
import type { IgxTreeComponent } from './tree.component';

/** The ARIA of a tree item, which is on its row or, when it has one, on its link. */
@Directive({
  host: {
    '[attr.role]': 'entry ? "treeitem" : "none"',
    '[attr.tabindex]': 'entry && (tree?.tabStop() === entry ? 0 : -1)',
    '[attr.aria-level]': 'entry && entry.level + 1',
    '[attr.aria-posinset]': 'entry && entry.index + 1',
    '[attr.aria-setsize]': 'entry?.model?.siblingsOf(entry!)?.length',
    '[attr.aria-expanded]': 'entry?.expandable ? entry!.expanded : null',
    '[attr.aria-checked]': 'entry && isSelectable ? (entry.indeterminate ? "mixed" : entry.selected) : null',
    '[attr.aria-current]': 'entry?.active || null',
    '[attr.aria-disabled]': 'entry?.disabled || null',
    '[attr.aria-busy]': 'entry?.loading || null',
  },
})
export abstract class TreeItemElement {
  /** The host element in the DOM. */
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  /** Null when another element stands for the item. */
  protected abstract readonly entry: TreeItem | null;
  protected abstract readonly tree: IgxTreeComponent | undefined;

  protected get isSelectable(): boolean {
    return (this.tree?.selectionMode() ?? 'None') !== 'None';
  }
}
