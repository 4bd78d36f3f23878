import { InjectionToken, inject } from '@angular/core';
import { misuse } from 'kindling-ui/internal';
import type { IgxTabItemComponent } from './tab-item.component';
import type { IgxTabsComponent } from './tabs.component';

export const PARENT_TABS = new InjectionToken<IgxTabsComponent>('igx-tabs');
export const PARENT_TAB = new InjectionToken<IgxTabItemComponent>('igx-tab-item');

export function injectParent<T>(token: InjectionToken<T>, child: string, parent: string): T {
  const found = inject(token, { optional: true });
  if (!found) {
    throw misuse(child, `it stands outside ${parent}.`, `Put it between <${parent}> and </${parent}>.`);
  }
  return found;
}
