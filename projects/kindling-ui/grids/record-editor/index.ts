export { IgxLinesOfDirective } from './src/lines-of.directive';
export type { IRecordEditorOptions, IRecordSource } from './src/options';
export { RecordEditor } from './src/record-editor';
