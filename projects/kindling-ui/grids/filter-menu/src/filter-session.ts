import { InjectionToken, Signal, ViewContainerRef } from '@angular/core';
import { ColumnState, GridParts } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';

export type ColumnCommand = 'sorting' | 'moving' | 'pinning' | 'hiding' | 'selecting' | 'clearing';

/** What a piece of the menu shows: a form, or buttons. With `title`, those are icons beside the column's title. */
export type PieceView = 'values' | 'conditions' | 'both' | readonly (ColumnCommand | 'title')[];

type FilterSessionNeeds = Pick<
  GridParts<Untyped>,
  'settings' | 'host' | 'store' | 'formats' | 'texts' | 'sorter' | 'filterer' | 'arranger' | 'columnSelector' | 'mover'
>;

/** One showing of the Excel-style filter, for one column. */
export interface FilterSession {
  readonly parts: FilterSessionNeeds;
  readonly column: ColumnState<Untyped>;
  /** Renders a piece. Their code loads on demand, so the public pieces get it from here. */
  show(view: Signal<PieceView>, container: ViewContainerRef): void;
  /** Closes the menu. Outside a grid, it drops what was not applied. */
  close(): void;
}

export const FILTER_SESSION = new InjectionToken<Signal<FilterSession | null>>('igx-grid-excel-style-filtering');
