import { InjectionToken } from '@angular/core';
import type { DropDownBase } from './drop-down-base';

/** The drop-down or select that an item stands in. */
export const ITEM_OWNER = new InjectionToken<DropDownBase>('igx-drop-down');
