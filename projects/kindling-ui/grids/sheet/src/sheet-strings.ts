import { SHEET_STRINGS } from 'kindling-ui/grids/sheet/strings';

export type SheetStrings = typeof SHEET_STRINGS;
