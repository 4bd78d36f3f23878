export * from './src/input-group.module';
export * from './src/input-group.component';
export * from './src/error.component';
export * from './src/input.directive';
export * from './src/parts';
