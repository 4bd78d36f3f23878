export * from './src/list.module';
export * from './src/list.component';
export { IgxListItemComponent } from './src/list-item.component';
export * from './src/parts';
export * from './src/types';
