import { InjectionToken } from '@angular/core';
import type { IgxSplitterComponent } from './splitter.component';

export const PARENT_SPLITTER = new InjectionToken<IgxSplitterComponent>('igx-splitter');
