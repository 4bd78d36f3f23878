export * from './src/select.module';
export * from './src/select.component';
export * from './src/select-item.component';
