import { CancelableEventArgs, IBaseEventArgs } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';

export const IgxTreeSelectionType = { None: 'None', BiState: 'BiState', Cascading: 'Cascading' } as const;
export type IgxTreeSelectionType = (typeof IgxTreeSelectionType)[keyof typeof IgxTreeSelectionType];

/** A node: an `igx-tree-node`, or one that the tree made from `[data]`. Setting a property emits no tree event. */
export interface IgxTreeNode<T = Untyped> {
  readonly data: T;
  readonly parentNode: IgxTreeNode<T> | null;
  /** Null without any. */
  readonly children: IgxTreeNode<T>[] | null;
  /** From the root down to this node. */
  readonly path: IgxTreeNode<T>[];
  /** 0 for a root. */
  readonly level: number;
  readonly indeterminate: boolean;
  readonly disabled: boolean;
  readonly loading: boolean;
  expanded: boolean;
  selected: boolean;
  active: boolean;
  /** These three emit the tree's events, as the user's action does. */
  expand(): void;
  collapse(): void;
  toggle(): void;
}

export interface ITreeNodeSelectionEvent<T = Untyped> extends IBaseEventArgs, CancelableEventArgs {
  readonly oldSelection: IgxTreeNode<T>[];
  /** Replace it to select something else. */
  newSelection: IgxTreeNode<T>[];
  readonly added: IgxTreeNode<T>[];
  readonly removed: IgxTreeNode<T>[];
  /** The older name of `newSelection`. */
  readonly selectedNodes: IgxTreeNode<T>[];
  readonly event?: Event;
}

export interface ITreeNodeToggledEventArgs<T = Untyped> extends IBaseEventArgs {
  readonly node: IgxTreeNode<T>;
}

export interface ITreeNodeTogglingEventArgs<T = Untyped> extends ITreeNodeToggledEventArgs<T>, CancelableEventArgs {}

export type TreeDropPosition = 'before' | 'after' | 'inside';

export interface ITreeNodeDropEventArgs<T = Untyped> extends ITreeNodeToggledEventArgs<T> {
  readonly target: IgxTreeNode<T>;
  readonly position: TreeDropPosition;
  /** The new parent, or null for the top level. */
  readonly parent: IgxTreeNode<T> | null;
  /** The node's place among its new siblings, once it has left the old ones. */
  readonly index: number;
}

export interface ITreeNodeDragMoveEventArgs<T = Untyped> extends ITreeNodeDropEventArgs<T>, CancelableEventArgs {}

/** Arguments for `Element.animate`, or `@angular/animations` metadata. `null` is no animation. */
export type TreeAnimation = { keyframes: Keyframe[]; options?: KeyframeAnimationOptions } | object | null;

export interface ToggleAnimationSettings {
  openAnimation?: TreeAnimation;
  closeAnimation?: TreeAnimation;
}
