import { InjectionToken, Signal } from '@angular/core';
import { FilterSession, PieceView } from './filter-session';

export const FILTER_PIECE = new InjectionToken<{ session: FilterSession; view: Signal<PieceView> }>('igx-excel-style');
