export * from './src/actions/grid-actions.components';
export * from './src/advanced-filter/advanced-filtering-dialog.component';
export { IGX_GRID_BASE } from './src/assembly/injection';
export * from './src/backup/batch-backup.directive';
export * from './src/backup/batch-backup.service';
export * from './src/choices/choices.directive';
export * from './src/columns/column-group.component';
export type { CellRules } from './src/columns/column-properties';
export * from './src/columns/column.component';
export * from './src/details/detail-template.directive';
export { IgxRowEditTabStopDirective } from './src/editing/row-edit-tab-stop.directive';
export * from './src/event-args';
export * from './src/export/exporter-options';
export * from './src/export/exporters';
export * from './src/filter-menu/excel-style-filtering.component';
export * from './src/filter-menu/excel-style-pieces.components';
export * from './src/grid-footer.component';
export * from './src/interaction/interaction.directives';
export type { IRowReorderEventArgs } from './src/row-drag/row-reorder';
export type { ISheetMenuItem } from './src/sheet/sheet-menu-items';
export * from './src/merging/cell-merge.directive';
export * from './src/row-drag/row-drag.directives';
export * from './src/sheet/sheet.directive';
export * from './src/state/grid-state.directive';
export type { GridFeatures, IGridState, IGridStateOptions } from './src/state/state-format';
export * from './src/summaries/operands';
export * from './src/templates/template.directives';
export * from './src/toolbar/column-actions.component';
export * from './src/toolbar/toolbar-advanced-filtering.component';
export * from './src/toolbar/toolbar-exporter.component';
export * from './src/toolbar/toolbar.components';
export * from './src/types';
export type { IgxGridValidationService } from './src/validation/grid-validation';
export * from './src/validation/validator.directives';
export * from './src/wrapping/wrap.directive';

// For the three grid components only: no promise to apps.
export { GroupedRows as ɵGroupedRows } from './src/arranging/grouped-rows';
export { type ArrangerNeeds as ɵArrangerNeeds, RowArranger as ɵRowArranger } from './src/arranging/row-arranger';
export { type RowExtras as ɵRowExtras } from './src/arranging/row-extras';
export { type GridFeature as ɵGridFeature } from './src/assembly/grid-feature';
export { type ChildGridAccess as ɵChildGridAccess, type GridParts as ɵGridParts } from './src/assembly/grid-parts';
export {
  type FeatureFactory as ɵFeatureFactory,
  type FeatureHost as ɵFeatureHost,
  PARENT_GRID as ɵPARENT_GRID,
  injectParts as ɵinjectParts,
  installFeature as ɵinstallFeature,
} from './src/assembly/injection';
export { dataTypeOf as ɵdataTypeOf } from './src/columns/data-types';
export {
  COMMON_DIRECTIVES as ɵCOMMON_DIRECTIVES,
  GridCommonModule as ɵGridCommonModule,
} from './src/common-directives';
export {
  type Entries as ɵEntries,
  RowKind as ɵRowKind,
  entriesOf as ɵentriesOf,
  entryOf as ɵentryOf,
  kindOf as ɵkindOf,
  numberOf as ɵnumberOf,
} from './src/data/entries';
export { compileFilter as ɵcompileFilter } from './src/data/filter-stage';
export { type Group as ɵGroup } from './src/data/group';
export { Mark as ɵMark } from './src/data/key-set';
export { type AddedRecord as ɵAddedRecord, RecordSet as ɵRecordSet } from './src/data/record-set';
export { type RowIndexes as ɵRowIndexes, keepIndexes as ɵkeepIndexes } from './src/data/row-indexes';
export { type Order as ɵOrder, type OrderRules as ɵOrderRules, RowOrder as ɵRowOrder } from './src/data/row-order';
export { sortRows as ɵsortRows } from './src/data/sort-rows';
export { DetailRows as ɵDetailRows } from './src/details/detail-rows';
export { type ArrayWatch as ɵArrayWatch } from './src/data/array-watch';
export { countUpTo as ɵcountUpTo } from './src/data/row-indexes';
export { thresholds as ɵthresholds } from './src/data/thresholds';
export { type ExpandableRows as ɵExpandableRows } from './src/expansion/row-expansion';
export { GridBase as ɵGridBase } from './src/grid-base';
export { GridDeclaration as ɵGridDeclaration } from './src/grid-declaration';
export { GroupAreaComponent as ɵGroupAreaComponent } from './src/group-area/group-area.component';
export { GridGrouper as ɵGridGrouper } from './src/grouping/grid-grouper';
export { type GroupLevel as ɵGroupLevel } from './src/grouping/grid-grouper';
export {
  type DataEdit as ɵDataEdit,
  type RebuiltData as ɵRebuiltData,
  RecordShape as ɵRecordShape,
} from './src/records/record-shape';
export type {
  ExportScope as ɵExportScope,
  RemoteRecords as ɵRemoteRecords,
  SavedRecords as ɵSavedRecords,
} from './src/records/remote-records';
export {
  type FailureReporter as ɵFailureReporter,
  SourceLoader as ɵSourceLoader,
  type Sourced as ɵSourced,
} from './src/records/source-loader';
export { requireChangeable as ɵrequireChangeable } from './src/records/refusal';
export { type RowRef as ɵRowRef } from './src/rows/row-ref';
export { GridViewComponent as ɵGridViewComponent } from './src/view/grid-view.component';
