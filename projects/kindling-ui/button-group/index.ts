export * from './src/button-group.module';
export * from './src/button-group.component';
