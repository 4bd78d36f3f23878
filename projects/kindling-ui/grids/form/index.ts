export * from './src/grid-form.directive';
export * from './src/grid-schema.directive';
