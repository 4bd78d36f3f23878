import { Injector, afterNextRender, inject } from '@angular/core';
import { ItemCollection, recordText } from 'kindling-ui/internal';
import { itemsByRow } from './drag/pointer-drag';
import { TreeItem } from './model/tree-item';
import { NavigationView } from './tree-navigation';
import type { IgxTreeNodeComponent } from './tree-node.component';
import type { IgxTreeComponent } from './tree.component';

/** Finds the elements of items, in a declared tree and in a virtualized one. */
export class TreeView implements NavigationView {
  private readonly injector = inject(Injector);

  constructor(
    private readonly tree: IgxTreeComponent,
    private readonly root: () => HTMLElement,
    private readonly collection: ItemCollection,
  ) {}

  /** The item whose row holds an element. */
  itemAt(element: EventTarget | null): TreeItem | undefined {
    const row = (element as Element | null)?.closest('.igx-tree__row');
    return row?.closest('[role=tree]') === this.root() ? itemsByRow.get(row)?.() : undefined;
  }

  /** Only a virtualized tree has one. */
  scroller(): HTMLElement | null {
    return this.root().querySelector(':scope > igx-display-container');
  }

  renderedItems(): TreeItem[] {
    return [...this.root().querySelectorAll('.igx-tree__row')].flatMap((row) => this.itemAt(row) ?? []);
  }

  focus(item: TreeItem): void {
    const attempt = (): boolean => {
      this.collection.virtual()?.scrollTo(this.tree.model.visible().indexOf(item));
      const element = this.elementOf(item);
      element?.focus({ preventScroll: !item.declared });
      return !!element?.matches(':focus');
    };
    if (!attempt()) {
      // Its parent has only just been expanded.
      afterNextRender(attempt, { injector: this.injector });
    }
  }

  /** Focuses an item that has moved, unless the user has since gone elsewhere. */
  refocus(item: TreeItem): void {
    const { activeElement, body } = this.root().ownerDocument;
    if (activeElement === body || this.root().contains(activeElement)) {
      this.focus(item);
    }
  }

  textOf(item: TreeItem): string {
    if (!item.declared) {
      return (this.tree.nodeText ?? recordText)(item.record);
    }
    const label = this.rowOf(item)?.querySelector('.igx-tree__label');
    // Without icons, whose ligatures are text too.
    const parts = [...(label?.childNodes ?? [])].filter(
      (part) => !(part instanceof Comment || (part instanceof Element && part.ariaHidden)),
    );
    return parts
      .map((part) => part.textContent)
      .join('')
      .trim();
  }

  click(item: TreeItem): void {
    this.focus(item);
    this.elementOf(item)?.click();
  }

  private rowOf(item: TreeItem): Element | null | undefined {
    if (item.declared) {
      return (item.declared as IgxTreeNodeComponent).nativeElement.firstElementChild;
    }
    return [...this.root().querySelectorAll('.igx-tree__row')].find((row) => this.itemAt(row) === item);
  }

  private elementOf(item: TreeItem): HTMLElement | null | undefined {
    const row = this.rowOf(item) as HTMLElement | null | undefined;
    return row?.role === 'treeitem' ? row : row?.querySelector<HTMLElement>('[role=treeitem]');
  }
}
