import { NgModule } from '@angular/core';
import { IgxBannerActionsDirective, IgxBannerComponent } from './banner.component';

/** All that a template needs for the banner, for a component's `imports`. */
export const IGX_BANNER_DIRECTIVES = [IgxBannerActionsDirective, IgxBannerComponent] as const;

/** The banner declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_BANNER_DIRECTIVES], exports: [...IGX_BANNER_DIRECTIVES] })
export class IgxBannerModule {}
