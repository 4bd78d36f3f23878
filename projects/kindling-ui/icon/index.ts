export * from './src/icon.module';
export * from './src/icon.component';
export * from './src/icon.service';
