export * from './src/checkbox.module';
export * from './src/checkbox.component';
