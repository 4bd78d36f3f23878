export * from './src/date-time-editor.module';
export { IgxDateTimeEditorDirective } from './src/date-time-editor.directive';
export * from './src/types';

// For the pickers only: no promise to apps.
export {
  DateRules as ɵDateRules,
  SECONDS_PER_DAY as ɵSECONDS_PER_DAY,
  secondOfDay as ɵsecondOfDay,
} from './src/date-rules';
export type { EditorOwner as ɵEditorOwner } from './src/date-time-editor.directive';
export { InputFormat as ɵInputFormat } from './src/input-format';
