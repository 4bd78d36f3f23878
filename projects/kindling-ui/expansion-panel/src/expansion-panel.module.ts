import { NgModule } from '@angular/core';
import { IgxExpansionPanelComponent } from './expansion-panel.component';
import {
  IgxExpansionPanelBodyComponent,
  IgxExpansionPanelDescriptionDirective,
  IgxExpansionPanelHeaderComponent,
  IgxExpansionPanelIconDirective,
  IgxExpansionPanelTitleDirective,
} from './parts';

/** All that a template needs for the expansion panel, for a component's `imports`. */
export const IGX_EXPANSION_PANEL_DIRECTIVES = [
  IgxExpansionPanelBodyComponent,
  IgxExpansionPanelComponent,
  IgxExpansionPanelDescriptionDirective,
  IgxExpansionPanelHeaderComponent,
  IgxExpansionPanelIconDirective,
  IgxExpansionPanelTitleDirective,
] as const;

/** The expansion panel declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_EXPANSION_PANEL_DIRECTIVES], exports: [...IGX_EXPANSION_PANEL_DIRECTIVES] })
export class IgxExpansionPanelModule {}
