import type { IResourceStrings } from 'kindling-ui/core';
import { GRID_ACTION_STRINGS } from 'kindling-ui/grids/actions/strings';
import { BACKUP_STRINGS } from 'kindling-ui/grids/backup/strings';
import { CHOICE_STRINGS } from 'kindling-ui/grids/choices/strings';
import { EDITING_STRINGS } from 'kindling-ui/grids/editing/strings';
import { FILTER_MENU_STRINGS } from 'kindling-ui/grids/filter-menu/strings';
import { PASTE_STRINGS } from 'kindling-ui/grids/paste/strings';
import { PRINT_STRINGS } from 'kindling-ui/grids/printing/strings';
import { ROW_DRAG_STRINGS } from 'kindling-ui/grids/row-drag/strings';
import { SAVE_STRINGS } from 'kindling-ui/grids/saving/strings';
import { SHEET_STRINGS } from 'kindling-ui/grids/sheet/strings';
import { TOOLBAR_STRINGS } from 'kindling-ui/grids/toolbar/strings';
import {
  ACTION_STRIP_STRINGS,
  BANNER_STRINGS,
  CHIP_STRINGS,
  COMBO_STRINGS,
  DATE_PICKER_STRINGS,
  GRID_STRINGS,
  LIST_STRINGS,
  MASK_STRINGS,
  NAV_DRAWER_STRINGS,
  NAVBAR_STRINGS,
  PAGINATOR_STRINGS,
  PROGRESS_STRINGS,
  SLIDER_STRINGS,
  SPLITTER_STRINGS,
  STEPPER_STRINGS,
  TABS_STRINGS,
  TREE_STRINGS,
} from 'kindling-ui/internal';
import {
  CALENDAR_STRINGS,
  DATE_INPUT_STRINGS,
  FILTER_STRINGS,
  QUERY_BUILDER_STRINGS,
  SOURCE_STRINGS,
} from 'kindling-ui/internal/lazy-strings';

/** The defaults. As a pure call, so that an app with another language does not get them all. */
export const IgxResourceStringsEN: Required<IResourceStrings> = /* @__PURE__ */ (() => ({
  ...ACTION_STRIP_STRINGS,
  ...BACKUP_STRINGS,
  ...CALENDAR_STRINGS,
  ...CHIP_STRINGS,
  ...CHOICE_STRINGS,
  ...COMBO_STRINGS,
  ...DATE_INPUT_STRINGS,
  ...DATE_PICKER_STRINGS,
  ...EDITING_STRINGS,
  ...FILTER_MENU_STRINGS,
  ...FILTER_STRINGS,
  ...GRID_ACTION_STRINGS,
  ...GRID_STRINGS,
  ...LIST_STRINGS,
  ...MASK_STRINGS,
  ...PAGINATOR_STRINGS,
  ...PASTE_STRINGS,
  ...PRINT_STRINGS,
  ...PROGRESS_STRINGS,
  ...QUERY_BUILDER_STRINGS,
  ...ROW_DRAG_STRINGS,
  ...SAVE_STRINGS,
  ...SHEET_STRINGS,
  ...SLIDER_STRINGS,
  ...SOURCE_STRINGS,
  ...NAVBAR_STRINGS,
  ...BANNER_STRINGS,
  ...NAV_DRAWER_STRINGS,
  ...STEPPER_STRINGS,
  ...SPLITTER_STRINGS,
  ...TABS_STRINGS,
  ...TOOLBAR_STRINGS,
  ...TREE_STRINGS,
}))();

/** igx's name for the grids' strings. Here it is the whole language. */
export const GridResourceStringsEN = IgxResourceStringsEN;
