export * from './src/expansion-panel.component';
export * from './src/expansion-panel.module';
export * from './src/parts';
