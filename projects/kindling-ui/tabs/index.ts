export * from './src/tab-content.component';
export * from './src/tab-header.component';
export * from './src/tab-item.component';
export * from './src/tabs.component';
export * from './src/tabs.module';
