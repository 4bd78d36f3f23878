import { signal } from '@angular/core';
import { KeyMap } from 'kindling-ui/internal';
import { TreeItem, flatten } from '../model/tree-item';
import { TreeModel } from '../model/tree-model';
import { ITreeNodeDragMoveEventArgs, ITreeNodeDropEventArgs, TreeDropPosition } from '../types';

export interface Destination {
  readonly target: TreeItem;
  readonly position: TreeDropPosition;
}

/** Moving a node, by pointer or keyboard. The tree says where to; the app changes its data. */
export class TreeMoves {
  readonly dragged = signal<TreeItem | null>(null);
  readonly destination = signal<Destination | null>(null);
  /** The state of the branch that was dropped. Under a new parent, its `igx-tree-node`s are created anew. */
  private carried?: { top: unknown; states: Map<unknown, { expanded: boolean; selected: boolean }> };

  constructor(private readonly model: TreeModel) {}

  start(item: TreeItem): boolean {
    const { tree } = this.model;
    const args = { owner: tree, node: item.node, cancel: false };
    tree.nodeDragStart.emit(args);
    this.dragged.set(args.cancel ? null : item);
    return !args.cancel;
  }

  /** Aims at a place, unless it is in the node's own branch, or the app refuses it. */
  aim(destination: Destination | null): void {
    const item = this.dragged();
    const args = item && destination && this.describe(item, destination);
    const move: ITreeNodeDragMoveEventArgs | null = args && { ...args, cancel: false };
    if (move) {
      this.model.tree.nodeDragMove.emit(move);
    }
    this.destination.set(move && !move.cancel ? destination : null);
  }

  /** Ends the drag, with a drop where it aims unless `cancelled`. */
  finish(cancelled: boolean): void {
    const [item, destination] = [this.dragged(), this.destination()];
    this.dragged.set(null);
    this.destination.set(null);
    const args = !cancelled && item && destination && this.describe(item, destination);
    if (args) {
      const states = new Map(flatten([item]).map(({ data, expanded, selected }) => [data, { expanded, selected }]));
      this.carried = { top: item.data, states };
      this.model.tree.nodeDrop.emit(args);
    }
  }

  /** Before a new structure is taken: restores the dropped branch's state, and returns its top item. */
  land(roots: readonly TreeItem[]): TreeItem | undefined {
    const { carried } = this;
    this.carried = undefined;
    const items = carried?.top === undefined ? [] : flatten(roots);
    for (const item of items.filter(({ model }) => !model)) {
      const state = carried?.states.get(item.data);
      if (state) {
        item.isExpanded = state.expanded;
        item.initial.selected = state.selected;
        item.initial.inherits = false;
      }
    }
    return items.find(({ data }) => data === carried?.top);
  }

  keysFor(item: TreeItem): KeyMap {
    const siblings = this.model.siblingsOf(item);
    const move = (target: TreeItem | null | undefined, position: TreeDropPosition) => (): void => {
      if (target && this.start(item)) {
        this.aim({ target, position });
        this.finish(false);
      }
    };
    return {
      'Alt+ArrowUp': move(siblings[item.index - 1], 'before'),
      'Alt+ArrowDown': move(siblings[item.index + 1], 'after'),
      'Alt+ArrowRight': move(siblings[item.index - 1], 'inside'),
      'Alt+ArrowLeft': move(item.parent, 'after'),
    };
  }

  private describe(item: TreeItem, { target, position }: Destination): ITreeNodeDropEventArgs | null {
    const parent = position === 'inside' ? target : target.parent;
    // Children that are yet to load would replace the dropped node.
    const isClosed = !!parent && (parent.disabled || (parent.expandable && parent.items.length === 0));
    if (isClosed || !item.model || !target.model || [...target.lineage()].includes(item)) {
      return null;
    }
    const siblings = (parent?.items ?? this.model.roots).filter((sibling) => sibling !== item);
    const index = position === 'inside' ? siblings.length : siblings.indexOf(target) + Number(position === 'after');
    return {
      owner: this.model.tree,
      node: item.node,
      target: target.node,
      position,
      parent: parent?.node ?? null,
      index,
    };
  }
}
