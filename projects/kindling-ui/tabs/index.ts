export * from './src/tab-content.component';
export * from './src/tab-header.component';
export * from './src/tab-item.component';
export * from './src/tabs.component';
export * from './src/tabs.module';
// For the bottom navigation only: no promise to apps.
export { PARENT_TAB as ɵPARENT_TAB, PARENT_TABS as ɵPARENT_TABS } from './src/tab-context';
