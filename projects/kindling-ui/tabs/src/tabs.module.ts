import { NgModule } from '@angular/core';
import { IgxPrefixDirective, IgxSuffixDirective } from 'kindling-ui/input-group';
import { IgxTabContentComponent, IgxTabLazyContentDirective } from './tab-content.component';
import { IgxTabHeaderComponent, IgxTabHeaderIconDirective, IgxTabHeaderLabelDirective } from './tab-header.component';
import { IgxTabItemComponent } from './tab-item.component';
import { IgxTabsComponent } from './tabs.component';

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

@NgModule({ imports: [...IGX_TABS_DIRECTIVES], exports: [...IGX_TABS_DIRECTIVES] })
export class IgxTabsModule {}
