export * from './src/calendar.module';
export * from './src/calendar.component';
export * from './src/month-picker.component';
export * from './src/types';
export { FormErrorsDirective as ɵFormErrorsDirective } from './src/form-errors.directive';
export { PlainCalendarComponent as ɵPlainCalendarComponent } from './src/plain-calendar.component';
