export * from './src/autocomplete.module';
export * from './src/autocomplete.directive';
export * from './src/autocomplete-filter.pipe';
