import { NgModule } from '@angular/core';
import { IgxButtonDirective } from 'kindling-ui/directives';
import { IgxButtonGroupComponent } from './button-group.component';

export const IGX_BUTTON_GROUP_DIRECTIVES = [IgxButtonDirective, IgxButtonGroupComponent] as const;

@NgModule({ imports: [...IGX_BUTTON_GROUP_DIRECTIVES], exports: [...IGX_BUTTON_GROUP_DIRECTIVES] })
export class IgxButtonGroupModule {}
