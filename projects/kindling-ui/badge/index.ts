export * from './src/badge.module';
export * from './src/badge.component';
