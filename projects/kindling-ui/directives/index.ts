export * from './src/button/button.directive';
export * from './src/button/icon-button.directive';
export * from './src/divider/divider.directive';
export { DragDirection, IgxDragLocation } from './src/drag-drop/drag-events';
export type {
  IDragBaseEventArgs,
  IDragCustomTransitionArgs,
  IDragGhostBaseEventArgs,
  IDragMoveEventArgs,
  IDragStartEventArgs,
  IDropBaseEventArgs,
  IDropDroppedEventArgs,
} from './src/drag-drop/drag-events';
export * from './src/drag-drop/drag.directive';
export * from './src/drag-drop/drop.directive';
export * from './src/filter/filter.pipe';
export * from './src/focus/focus.directive';
export * from './src/focus/text-selection.directive';
export * from './src/for-of/for-of.directive';
export type { IForOfState, IgxForOfContext } from './src/for-of/types';
export * from './src/layout/layout.directive';
export * from './src/mask/mask.directive';
export * from './src/modules';
export * from './src/ripple/ripple.directive';
export * from './src/text-highlight/text-highlight.directive';
export * from './src/text-highlight/text-highlight.service';
export * from './src/toggle/toggle-action.directive';
export * from './src/toggle/toggle.directive';
export * from './src/tooltip/tooltip-target.directive';
export * from './src/tooltip/tooltip.directive';
