import { NgModule } from '@angular/core';
import { IgxOverlayOutletDirective } from 'kindling-ui/core';
import { IgxButtonDirective } from './button/button.directive';
import { IgxIconButtonDirective } from './button/icon-button.directive';
import { IgxDividerDirective } from './divider/divider.directive';
import { IgxFilterPipe } from './filter/filter.pipe';
import { IgxFocusDirective } from './focus/focus.directive';
import { IgxTextSelectionDirective } from './focus/text-selection.directive';
import { IgxForOfDirective } from './for-of/for-of.directive';
import { IgxMaskDirective } from './mask/mask.directive';
import { IgxRippleDirective } from './ripple/ripple.directive';
import { IgxToggleActionDirective } from './toggle/toggle-action.directive';
import { IgxToggleDirective } from './toggle/toggle.directive';
import { IgxTooltipTargetDirective } from './tooltip/tooltip-target.directive';
import { IgxTooltipDirective } from './tooltip/tooltip.directive';

export const IGX_BUTTON_DIRECTIVES = [IgxButtonDirective, IgxIconButtonDirective] as const;

@NgModule({ imports: [...IGX_BUTTON_DIRECTIVES], exports: [...IGX_BUTTON_DIRECTIVES] })
export class IgxButtonModule {}

@NgModule({ imports: [IgxDividerDirective], exports: [IgxDividerDirective] })
export class IgxDividerModule {}

@NgModule({ imports: [IgxFilterPipe], exports: [IgxFilterPipe] })
export class IgxFilterModule {}

@NgModule({ imports: [IgxFocusDirective], exports: [IgxFocusDirective] })
export class IgxFocusModule {}

@NgModule({ imports: [IgxTextSelectionDirective], exports: [IgxTextSelectionDirective] })
export class IgxTextSelectionModule {}

@NgModule({ imports: [IgxForOfDirective], exports: [IgxForOfDirective] })
export class IgxForOfModule {}

@NgModule({ imports: [IgxMaskDirective], exports: [IgxMaskDirective] })
export class IgxMaskModule {}

@NgModule({ imports: [IgxRippleDirective], exports: [IgxRippleDirective] })
export class IgxRippleModule {}

export const IGX_TOGGLE_DIRECTIVES = [IgxToggleActionDirective, IgxToggleDirective, IgxOverlayOutletDirective] as const;

@NgModule({ imports: [...IGX_TOGGLE_DIRECTIVES], exports: [...IGX_TOGGLE_DIRECTIVES] })
export class IgxToggleModule {}

export const IGX_TOOLTIP_DIRECTIVES = [IgxTooltipTargetDirective, IgxTooltipDirective] as const;

@NgModule({ imports: [...IGX_TOOLTIP_DIRECTIVES], exports: [...IGX_TOOLTIP_DIRECTIVES] })
export class IgxTooltipModule {}
