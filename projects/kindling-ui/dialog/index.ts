export * from './src/dialog.module';
export * from './src/dialog.component';
