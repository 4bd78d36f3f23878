export * from './src/query-builder-header.component';
export * from './src/query-builder.component';
export * from './src/query-builder.module';
export * from './src/search-value.directive';
