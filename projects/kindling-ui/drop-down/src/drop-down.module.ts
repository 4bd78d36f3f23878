import { NgModule } from '@angular/core';
import { IgxDropDownGroupComponent } from './drop-down-group.component';
import { IgxDropDownItemComponent } from './drop-down-item.component';
import { IgxDropDownItemNavigationDirective } from './item-navigation.directive';
import { IgxDropDownComponent } from './drop-down.component';

export const IGX_DROP_DOWN_DIRECTIVES = [
  IgxDropDownGroupComponent,
  IgxDropDownItemComponent,
  IgxDropDownItemNavigationDirective,
  IgxDropDownComponent,
] as const;

@NgModule({ imports: [...IGX_DROP_DOWN_DIRECTIVES], exports: [...IGX_DROP_DOWN_DIRECTIVES] })
export class IgxDropDownModule {}
