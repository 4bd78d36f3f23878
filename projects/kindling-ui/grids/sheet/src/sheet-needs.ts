import { Needs } from 'kindling-ui/grids/kernel';
import type { PasteNeeds } from 'kindling-ui/grids/paste';
import { SHEET_STRINGS } from 'kindling-ui/grids/sheet/strings';

export type SheetNeeds<T> = PasteNeeds<T> &
  Needs<T, 'childGrids' | 'immutableData' | 'sorter' | 'filterer' | 'expansion' | 'viewport' | 'adder' | 'mover'>;

export type SheetStrings = typeof SHEET_STRINGS;
