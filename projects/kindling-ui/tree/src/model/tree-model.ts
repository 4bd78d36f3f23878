import { computed, signal, untracked } from '@angular/core';
import { sameItems } from 'kindling-ui/internal';
import type { IgxTreeComponent } from '../tree.component';
import { ITreeNodeSelectionEvent, ITreeNodeTogglingEventArgs, IgxTreeNode } from '../types';
import { TreeItem, flatten } from './tree-item';
import { TreeSelection } from './tree-selection';

/** The state and rules that both kinds of tree share. */
export class TreeModel {
  readonly revision = signal(0);
  roots: readonly TreeItem[] = [];
  /** In reading order. */
  all: readonly TreeItem[] = [];
  selection = new TreeSelection();
  active: TreeItem | null = null;
  /** Called for each item that opens. */
  onExpand: (item: TreeItem) => void = () => undefined;

  /** The items whose ancestors are all expanded. */
  readonly visible = computed(() => {
    this.layout();
    return flatten(this.roots, (item) => item.isExpanded);
  });

  private readonly layout = signal(0);
  private isReportDue = false;

  constructor(readonly tree: IgxTreeComponent) {}

  get isCascading(): boolean {
    return untracked(this.tree.selectionMode) === 'Cascading';
  }

  itemsOf(nodes: readonly IgxTreeNode[] | undefined): readonly TreeItem[] {
    const wanted = nodes && new Set(nodes);
    return wanted ? this.all.filter((item) => wanted.has(item.node)) : this.all;
  }

  /** Takes a new structure. Under cascading, newcomers below a selected parent are selected with it. */
  setRoots(roots: readonly TreeItem[]): void {
    const { selection } = this;
    const before = this.all;
    this.roots = roots;
    this.all = flatten(roots);
    const present = new Set(this.all);
    for (const item of before.filter((each) => !present.has(each))) {
      selection.mark(item, false, false);
      item.model = undefined;
    }
    const adopt = (parent: TreeItem | null, items: readonly TreeItem[]): void =>
      items.forEach((item, index) => Object.assign(item, { parent, index, depth: parent ? parent.depth + 1 : 0 }));
    adopt(null, roots);
    const cascading = this.isCascading;
    let active = this.active && present.has(this.active) ? this.active : null;
    for (const item of this.all) {
      adopt(item, item.items);
      if (item.model !== this) {
        item.model = this;
        selection.mark(
          item,
          item.initial.selected ||
            (cascading && item.initial.inherits && !!item.parent && selection.selected.has(item.parent)),
          false,
        );
        active = item.initial.active ? item : active;
      }
    }
    if (cascading) {
      selection.derive(this.all.toReversed());
    }
    if (active !== this.active) {
      this.setActive(active);
    }
    this.changed(true);
  }

  /** Makes the selection obey the current mode. */
  normalizeSelection(): void {
    this.selection = new TreeSelection().change([...this.selection.selected], true, this.isCascading);
    this.changed();
  }

  setSelected(items: readonly TreeItem[], selected: boolean): void {
    this.selection.change(items, selected, this.isCascading);
    this.changed();
  }

  replaceSelection(items: readonly TreeItem[]): void {
    this.selection = new TreeSelection();
    this.setSelected(items, true);
  }

  /** A change of selection by the user, which the app may cancel or alter. */
  select(items: readonly TreeItem[], selected: boolean, event: Event): void {
    const [before, after] = [this.selection.selected, this.selection.copy().change(items, selected, this.isCascading)];
    const nodes = (from: Set<TreeItem>, without?: Set<TreeItem>): IgxTreeNode[] =>
      [...from].filter((item) => !without?.has(item)).map((item) => item.node);
    const [added, removed, proposed] = [
      nodes(after.selected, before),
      nodes(before, after.selected),
      nodes(after.selected),
    ];
    if (added.length + removed.length === 0) {
      return;
    }
    const newSelection = [...proposed];
    const args: ITreeNodeSelectionEvent = {
      owner: this.tree,
      event,
      oldSelection: nodes(before),
      newSelection,
      selectedNodes: newSelection,
      added,
      removed,
      cancel: false,
    };
    this.tree.nodeSelection.emit(args);
    if (args.cancel) {
      return;
    }
    if (sameItems(args.newSelection, proposed)) {
      this.selection = after;
      this.changed();
    } else {
      this.replaceSelection(this.itemsOf(args.newSelection));
    }
    this.report();
  }

  /** Collapsing an item collapses all below it. */
  setExpanded(items: readonly TreeItem[], expanded: boolean): void {
    const changing = items.filter((item) => item.isExpanded !== expanded);
    for (const item of changing) {
      if (item.isExpanded && !expanded) {
        flatten([item]).forEach((each) => (each.isExpanded = false));
      }
      item.isExpanded = expanded;
    }
    if (changing.length > 0) {
      this.changed(true);
    }
    if (expanded) {
      untracked(() => changing.forEach(this.onExpand));
    }
  }

  /** Expands or collapses with events and animation. */
  toggle(item: TreeItem, expanded: boolean): void {
    untracked(() => {
      const { tree } = this;
      if (item.isExpanded === expanded || !item.expandable) {
        return;
      }
      const args: ITreeNodeTogglingEventArgs = { owner: tree, node: item.node, cancel: false };
      (expanded ? tree.nodeExpanding : tree.nodeCollapsing).emit(args);
      if (args.cancel) {
        return;
      }
      if (expanded && tree.singleBranchExpand) {
        this.siblingsOf(item).forEach((sibling) => this.toggle(sibling, false));
      }
      this.setExpanded([item], expanded);
      item.declared?.animate();
      this.report();
      (expanded ? tree.nodeExpanded : tree.nodeCollapsed).emit({ owner: tree, node: item.node });
    });
  }

  /** Makes an item the active one, and opens the way to it. */
  setActive(item: TreeItem | null): void {
    this.active = item;
    this.setExpanded(item ? [...item.lineage()].slice(1) : [], true);
    this.changed();
  }

  /** The user made an item active. */
  activate(item: TreeItem): void {
    if (item !== this.active) {
      this.setActive(item);
      this.report();
      this.tree.activeNodeChanged.emit(item.node);
    }
  }

  siblingsOf(item: TreeItem): readonly TreeItem[] {
    return item.parent?.items ?? this.roots;
  }

  changed(movesRows = false): void {
    untracked(() =>
      (movesRows ? [this.revision, this.layout] : [this.revision]).forEach((counter) =>
        counter.update((count) => count + 1),
      ),
    );
    // Later, because the change may come from a binding, and others must not change while they are being checked.
    if (!this.isReportDue) {
      this.isReportDue = true;
      queueMicrotask(() => this.report());
    }
  }

  private report(): void {
    if (this.isReportDue && this.all[0]?.declared) {
      this.all.forEach((item) => item.declared?.report());
    }
    this.isReportDue = false;
  }
}
