import { NgModule } from '@angular/core';
import { IgxActionStripComponent } from './action-strip.component';
import { IgxActionStripMenuItemDirective } from './menu-item.directive';

/** All that a template needs for the action strip, for a component's `imports`. */
export const IGX_ACTION_STRIP_DIRECTIVES = [IgxActionStripComponent, IgxActionStripMenuItemDirective] as const;

/** The action strip declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_ACTION_STRIP_DIRECTIVES], exports: [...IGX_ACTION_STRIP_DIRECTIVES] })
export class IgxActionStripModule {}
