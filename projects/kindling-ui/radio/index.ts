export * from './src/radio.module';
export * from './src/radio.component';
export * from './src/radio-group.directive';
