import { SHEET_STRINGS } from 'kindling-ui/internal';

export type SheetStrings = typeof SHEET_STRINGS;
