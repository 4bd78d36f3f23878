import { NgModule } from '@angular/core';
import { IgxButtonDirective } from 'kindling-ui/directives';
import { IgxButtonGroupComponent } from './button-group.component';

/** All that a template needs for the button group, for a component's `imports`. */
export const IGX_BUTTON_GROUP_DIRECTIVES = [IgxButtonDirective, IgxButtonGroupComponent] as const;

/** The button group declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_BUTTON_GROUP_DIRECTIVES], exports: [...IGX_BUTTON_GROUP_DIRECTIVES] })
export class IgxButtonGroupModule {}
