export * from './src/calendar.module';
export * from './src/calendar.component';
export * from './src/month-picker.component';
export * from './src/types';
