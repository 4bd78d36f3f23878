import { advancedFilter } from 'kindling-ui/grids/advanced-filter';
import { copyAndPaste } from 'kindling-ui/grids/clipboard';
import { computing } from 'kindling-ui/grids/computing';
import { editingView } from 'kindling-ui/grids/editing';
import { filterMenu, hiddenFilters } from 'kindling-ui/grids/filter-menu';
import { filterRow } from 'kindling-ui/grids/filter-row';
import { headerDrag } from 'kindling-ui/grids/header-drag';
import { FeatureFactory } from 'kindling-ui/grids/kernel';
import { largeData } from 'kindling-ui/grids/large-data';
import { mergedCells } from 'kindling-ui/grids/merging';
import { printing } from 'kindling-ui/grids/printing';
import { rangeDrag } from 'kindling-ui/grids/range-drag';
import { draggableRows } from 'kindling-ui/grids/row-drag';
import { saving } from 'kindling-ui/grids/saving';
import { textSearch } from 'kindling-ui/grids/search';
import { actionStrip } from 'kindling-ui/grids/strip';
import { missingImports } from './missing-imports';
import { unknownFields } from './unknown-fields';

declare const ngDevMode: unknown;

/** What every grid can do without a directive. Each is small, and loads the rest of its code on demand. */
export const COMMON_FEATURES: readonly FeatureFactory[] = [
  largeData,
  actionStrip,
  editingView,
  filterRow,
  hiddenFilters,
  filterMenu,
  advancedFilter,
  headerDrag,
  rangeDrag,
  draggableRows,
  mergedCells,
  computing,
  copyAndPaste,
  textSearch,
  printing,
  saving,
  ...(typeof ngDevMode === 'undefined' || ngDevMode ? [missingImports, unknownFields] : []),
];
