import { NgModule } from '@angular/core';
import { IgxDropDownGroupComponent } from './drop-down-group.component';
import { IgxDropDownItemComponent } from './drop-down-item.component';
import { IgxDropDownItemNavigationDirective } from './item-navigation.directive';
import { IgxDropDownComponent } from './drop-down.component';

/** All that a template needs for the drop-down, for a component's `imports`. */
export const IGX_DROP_DOWN_DIRECTIVES = [
  IgxDropDownGroupComponent,
  IgxDropDownItemComponent,
  IgxDropDownItemNavigationDirective,
  IgxDropDownComponent,
] as const;

/** The drop-down declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_DROP_DOWN_DIRECTIVES], exports: [...IGX_DROP_DOWN_DIRECTIVES] })
export class IgxDropDownModule {}
