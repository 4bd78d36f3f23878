export * from './src/column-actions.component';
export * from './src/toolbar-advanced-filtering.component';
export * from './src/toolbar-exporter.component';
export * from './src/toolbar.components';
export * from './src/toolbar.module';
