// The part of the view that serves editing. It loads after the first paint, and only for grids that need it.
export { connectEditorKeyboard } from './editor-keyboard';
export { RowOverlayComponent } from '../editing/row-overlay.component';
export { CellErrorsComponent } from '../validation/cell-errors.component';
