export * from './src/simple-combo.module';
export * from './src/simple-combo.component';
