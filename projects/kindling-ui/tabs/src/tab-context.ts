import { InjectionToken } from '@angular/core';
import type { IgxTabItemComponent } from './tab-item.component';
import type { IgxTabsComponent } from './tabs.component';

export const PARENT_TABS = new InjectionToken<IgxTabsComponent>('igx-tabs');
export const PARENT_TAB = new InjectionToken<IgxTabItemComponent>('igx-tab-item');
