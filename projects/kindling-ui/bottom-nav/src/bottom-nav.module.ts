import { NgModule } from '@angular/core';
import {
  IgxBottomNavComponent,
  IgxBottomNavContentComponent,
  IgxBottomNavHeaderComponent,
  IgxBottomNavHeaderIconDirective,
  IgxBottomNavHeaderLabelDirective,
  IgxBottomNavItemComponent,
} from './bottom-nav.component';

/** All that a template needs for the bottom nav, for a component's `imports`. */
export const IGX_BOTTOM_NAV_DIRECTIVES = [
  IgxBottomNavComponent,
  IgxBottomNavContentComponent,
  IgxBottomNavHeaderComponent,
  IgxBottomNavHeaderIconDirective,
  IgxBottomNavHeaderLabelDirective,
  IgxBottomNavItemComponent,
] as const;

/** The bottom nav declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_BOTTOM_NAV_DIRECTIVES], exports: [...IGX_BOTTOM_NAV_DIRECTIVES] })
export class IgxBottomNavModule {}
