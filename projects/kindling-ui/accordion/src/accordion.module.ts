import { NgModule } from '@angular/core';
import { IGX_EXPANSION_PANEL_DIRECTIVES } from 'kindling-ui/expansion-panel';
import { IgxAccordionComponent } from './accordion.component';

/** All that a template needs for the accordion, for a component's `imports`. */
export const IGX_ACCORDION_DIRECTIVES = [IgxAccordionComponent, ...IGX_EXPANSION_PANEL_DIRECTIVES] as const;

/** The accordion declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_ACCORDION_DIRECTIVES], exports: [...IGX_ACCORDION_DIRECTIVES] })
export class IgxAccordionModule {}
