import { NgModule } from '@angular/core';
import { IgxPrefixDirective, IgxSuffixDirective } from 'kindling-ui/input-group';
import { IgxTabContentComponent, IgxTabLazyContentDirective } from './tab-content.component';
import { IgxTabHeaderComponent, IgxTabHeaderIconDirective, IgxTabHeaderLabelDirective } from './tab-header.component';
import { IgxTabItemComponent } from './tab-item.component';
import { IgxTabsComponent } from './tabs.component';

/** All that a template needs for the tabs, for a component's `imports`. */
export const IGX_TABS_DIRECTIVES = [
  IgxPrefixDirective,
  IgxSuffixDirective,
  IgxTabContentComponent,
  IgxTabLazyContentDirective,
  IgxTabHeaderComponent,
  IgxTabHeaderIconDirective,
  IgxTabHeaderLabelDirective,
  IgxTabItemComponent,
  IgxTabsComponent,
] as const;

/** The tabs declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_TABS_DIRECTIVES], exports: [...IGX_TABS_DIRECTIVES] })
export class IgxTabsModule {}
