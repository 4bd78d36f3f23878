import { NgModule } from '@angular/core';
import { IgxNavigationDrawerComponent } from './navigation-drawer.component';
import { IgxNavDrawerItemDirective, IgxNavDrawerMiniTemplateDirective, IgxNavDrawerTemplateDirective } from './parts';

/** All that a template needs for the navigation drawer, for a component's `imports`. */
export const IGX_NAVIGATION_DRAWER_DIRECTIVES = [
  IgxNavDrawerItemDirective,
  IgxNavDrawerMiniTemplateDirective,
  IgxNavDrawerTemplateDirective,
  IgxNavigationDrawerComponent,
] as const;

/** The navigation drawer declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_NAVIGATION_DRAWER_DIRECTIVES], exports: [...IGX_NAVIGATION_DRAWER_DIRECTIVES] })
export class IgxNavigationDrawerModule {}
