import { NgModule } from '@angular/core';
import { IgxNavbarActionDirective, IgxNavbarComponent, IgxNavbarTitleDirective } from './navbar.component';

/** All that a template needs for the navbar, for a component's `imports`. */
export const IGX_NAVBAR_DIRECTIVES = [IgxNavbarActionDirective, IgxNavbarComponent, IgxNavbarTitleDirective] as const;

/** The navbar declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_NAVBAR_DIRECTIVES], exports: [...IGX_NAVBAR_DIRECTIVES] })
export class IgxNavbarModule {}
