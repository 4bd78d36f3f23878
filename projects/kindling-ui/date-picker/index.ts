export * from './src/date-picker.module';
export * from './src/date-picker.component';
export * from './src/date-range-picker.component';
export { IgxPickerActionsDirective } from './src/calendar-picker';
export { type IPickerValidationFailedEventArgs, PickerInteractionMode } from './src/picker-base';
export { IgxPickerClearComponent, IgxPickerToggleComponent } from './src/picker-icons';
export { IgxDateRangeEndComponent, IgxDateRangeStartComponent } from './src/range-inputs';
export type { CustomDateRange, DateRange } from './src/range-presets';

// For the time picker only: no promise to apps.
export { PickerBase as ɵPickerBase, providePicker as ɵprovidePicker } from './src/picker-base';
export { SingleValue as ɵSingleValue } from './src/single-value';
