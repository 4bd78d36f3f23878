export * from './src/accordion.component';
export * from './src/accordion.module';
