import { CancelableEventArgs, IBaseEventArgs } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';

/** Whether nodes have no checkboxes, independent ones, or ones that follow their children. */
export const IgxTreeSelectionType = { None: 'None', BiState: 'BiState', Cascading: 'Cascading' } as const;
export type IgxTreeSelectionType = (typeof IgxTreeSelectionType)[keyof typeof IgxTreeSelectionType];

/** A node: an `igx-tree-node`, or one that the tree made from `[data]`. Setting a property emits no tree event. */
export interface IgxTreeNode<T = Untyped> {
  /** Unique in the page. */
  readonly id: string;
  /** The record that the node stands for. */
  readonly data: T;
  /** The node one level up, or null for a root. */
  readonly parentNode: IgxTreeNode<T> | null;
  /** Null without any. */
  readonly children: IgxTreeNode<T>[] | null;
  /** From the root down to this node. */
  readonly path: IgxTreeNode<T>[];
  /** 0 for a root. */
  readonly level: number;
  /** Under `Cascading`, whether only some of its descendants are selected. */
  readonly indeterminate: boolean;
  /** Whether the user is kept from acting on the node. */
  readonly disabled: boolean;
  /** Whether the node's children are being loaded. */
  readonly loading: boolean;
  /** Whether the children show. Collapsing a node collapses all below it. */
  expanded: boolean;
  /** Whether the node is selected. Under `Cascading`, its descendants follow. */
  selected: boolean;
  /** Whether this is the tree's current node. Making it so expands the way to it. */
  active: boolean;
  /** Shows the children, and emits the tree's events as the user's action does. */
  expand(): void;
  /** Hides the children, with the tree's events. */
  collapse(): void;
  /** Expands or collapses the node, with the tree's events. */
  toggle(): void;
}

/** The selection is about to change. A handler can cancel that. */
export interface ITreeNodeSelectionEvent<T = Untyped> extends IBaseEventArgs, CancelableEventArgs {
  /** The nodes that were selected before. */
  readonly oldSelection: IgxTreeNode<T>[];
  /** Replace it to select something else. */
  newSelection: IgxTreeNode<T>[];
  /** The nodes that the change selects. */
  readonly added: IgxTreeNode<T>[];
  /** The nodes that the change deselects. */
  readonly removed: IgxTreeNode<T>[];
  /** The older name of `newSelection`. */
  readonly selectedNodes: IgxTreeNode<T>[];
  /** The DOM event behind it, if the user caused it. */
  readonly event?: Event;
}

/** Tells which node has expanded or collapsed. */
export interface ITreeNodeToggledEventArgs<T = Untyped> extends IBaseEventArgs {
  /** The node that the event is about. */
  readonly node: IgxTreeNode<T>;
}

/** A node is about to expand, collapse or be dragged. A handler can cancel that. */
export interface ITreeNodeTogglingEventArgs<T = Untyped> extends ITreeNodeToggledEventArgs<T>, CancelableEventArgs {}

/** Where a dragged node lands, in relation to the target. */
export type TreeDropPosition = 'before' | 'after' | 'inside';

/** Tells where a dragged node was dropped. */
export interface ITreeNodeDropEventArgs<T = Untyped> extends ITreeNodeToggledEventArgs<T> {
  /** The node that it is dropped on or beside. */
  readonly target: IgxTreeNode<T>;
  /** Where a dragged node lands, in relation to the target. */
  readonly position: TreeDropPosition;
  /** The new parent, or null for the top level. */
  readonly parent: IgxTreeNode<T> | null;
  /** The node's place among its new siblings, once it has left the old ones. */
  readonly index: number;
}

/** A dragged node is over a place. Cancel it to refuse that place. */
export interface ITreeNodeDragMoveEventArgs<T = Untyped> extends ITreeNodeDropEventArgs<T>, CancelableEventArgs {}

export type { ToggleAnimationSettings } from 'kindling-ui/core';
