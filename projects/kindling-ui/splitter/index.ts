export * from './src/splitter-pane.component';
export * from './src/splitter.component';
export * from './src/splitter.module';
