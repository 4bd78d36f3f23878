import { NgModule } from '@angular/core';
import { IgxOverlayOutletDirective } from 'kindling-ui/core';
import { IgxButtonDirective } from './button/button.directive';
import { IgxIconButtonDirective } from './button/icon-button.directive';
import { IgxDividerDirective } from './divider/divider.directive';
import { IgxDragDirective, IgxDragHandleDirective, IgxDragIgnoreDirective } from './drag-drop/drag.directive';
import { IgxDropDirective } from './drag-drop/drop.directive';
import { IgxFilterPipe } from './filter/filter.pipe';
import { IgxFocusDirective } from './focus/focus.directive';
import { IgxTextSelectionDirective } from './focus/text-selection.directive';
import { IgxForOfDirective } from './for-of/for-of.directive';
import { IgxFlexDirective, IgxLayoutDirective } from './layout/layout.directive';
import { IgxMaskDirective } from './mask/mask.directive';
import { IgxRippleDirective } from './ripple/ripple.directive';
import { IgxTextHighlightDirective } from './text-highlight/text-highlight.directive';
import { IgxToggleActionDirective } from './toggle/toggle-action.directive';
import { IgxToggleDirective } from './toggle/toggle.directive';
import { IgxTooltipTargetDirective } from './tooltip/tooltip-target.directive';
import { IgxTooltipDirective } from './tooltip/tooltip.directive';

/** All that a template needs for the button, for a component's `imports`. */
export const IGX_BUTTON_DIRECTIVES = [IgxButtonDirective, IgxIconButtonDirective] as const;

/** The button declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_BUTTON_DIRECTIVES], exports: [...IGX_BUTTON_DIRECTIVES] })
export class IgxButtonModule {}

/** The divider declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [IgxDividerDirective], exports: [IgxDividerDirective] })
export class IgxDividerModule {}

/** The filter declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [IgxFilterPipe], exports: [IgxFilterPipe] })
export class IgxFilterModule {}

/** The focus declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [IgxFocusDirective], exports: [IgxFocusDirective] })
export class IgxFocusModule {}

/** The text selection declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [IgxTextSelectionDirective], exports: [IgxTextSelectionDirective] })
export class IgxTextSelectionModule {}

/** The `igxFor` declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [IgxForOfDirective], exports: [IgxForOfDirective] })
export class IgxForOfModule {}

/** The mask declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [IgxMaskDirective], exports: [IgxMaskDirective] })
export class IgxMaskModule {}

/** The ripple declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [IgxRippleDirective], exports: [IgxRippleDirective] })
export class IgxRippleModule {}

/** All that a template needs for the toggle, for a component's `imports`. */
export const IGX_TOGGLE_DIRECTIVES = [IgxToggleActionDirective, IgxToggleDirective, IgxOverlayOutletDirective] as const;

/** The toggle declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_TOGGLE_DIRECTIVES], exports: [...IGX_TOGGLE_DIRECTIVES] })
export class IgxToggleModule {}

/** All that a template needs for the tooltip, for a component's `imports`. */
export const IGX_TOOLTIP_DIRECTIVES = [IgxTooltipTargetDirective, IgxTooltipDirective] as const;

/** The tooltip declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_TOOLTIP_DIRECTIVES], exports: [...IGX_TOOLTIP_DIRECTIVES] })
export class IgxTooltipModule {}

/** All that a template needs for drag and drop, for a component's `imports`. */
export const IGX_DRAG_DROP_DIRECTIVES = [
  IgxDragDirective,
  IgxDragHandleDirective,
  IgxDragIgnoreDirective,
  IgxDropDirective,
] as const;

/** The drag and drop declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_DRAG_DROP_DIRECTIVES], exports: [...IGX_DRAG_DROP_DIRECTIVES] })
export class IgxDragDropModule {}

/** The layout declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [IgxLayoutDirective, IgxFlexDirective], exports: [IgxLayoutDirective, IgxFlexDirective] })
export class IgxLayoutModule {}

/** The text highlight declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [IgxTextHighlightDirective], exports: [IgxTextHighlightDirective] })
export class IgxTextHighlightModule {}
