export * from './src/snackbar.module';
export * from './src/snackbar.component';
