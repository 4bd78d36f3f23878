// How grids find the small components inside them, without making every app that has a grid load those.
import { InjectionToken, Signal, WritableSignal } from '@angular/core';
import { Untyped } from './untyped';

export interface PaginatorPart {
  readonly perPage: number;
  /** `page`, held within the pages that exist. */
  readonly currentPage: Signal<number>;
  /** A grid's count of its rows, which takes the place of `totalRecords`. Unless it `isFinal`, it may lag with the rows. */
  readonly counter: WritableSignal<((isFinal?: boolean) => number | undefined) | null>;
  paginate(page: number): void;
}

export interface ActionStripPart {
  readonly element: HTMLElement;
  context: Untyped;
  readonly hidden: boolean;
  /** Whether it has focus or an open menu, and so must stay with its row. */
  readonly isInUse: boolean;
  show(context: Untyped): void;
  hide(): void;
}

export const PAGINATOR = new InjectionToken<PaginatorPart>('igx-paginator');
/** For a paginator that is made from a template, where no content query finds it. */
export const PAGINATOR_SLOT = new InjectionToken<(paginator: PaginatorPart | undefined) => void>('igx-paginator slot');
export const ACTION_STRIP = new InjectionToken<ActionStripPart>('igx-action-strip');
/** Present for what stands in an action strip's menu. */
export const IN_ACTION_MENU = new InjectionToken<true>('igx-action-strip menu');

/** On the clipboard, the cells alone: without the headers, formatters and formula guards that other programs get. */
export const GRID_CELLS_TYPE = 'application/x-kindling-cells';
