import { NgModule } from '@angular/core';
import { IgxBadgeComponent } from './badge.component';

export const IGX_BADGE_DIRECTIVES = [IgxBadgeComponent] as const;

@NgModule({ imports: [...IGX_BADGE_DIRECTIVES], exports: [...IGX_BADGE_DIRECTIVES] })
export class IgxBadgeModule {}
