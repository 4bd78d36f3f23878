import { NgModule } from '@angular/core';
import { IgxBadgeComponent } from './badge.component';

/** All that a template needs for the badge, for a component's `imports`. */
export const IGX_BADGE_DIRECTIVES = [IgxBadgeComponent] as const;

/** The badge declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_BADGE_DIRECTIVES], exports: [...IGX_BADGE_DIRECTIVES] })
export class IgxBadgeModule {}
