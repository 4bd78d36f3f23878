export * from './src/time-picker.module';
export * from './src/time-picker.component';
