export * from './src/drop-down.module';
export * from './src/drop-down.component';
export * from './src/drop-down-group.component';
export * from './src/drop-down-item.component';
export * from './src/item-navigation.directive';
export * from './src/types';

// For the select only: no promise to apps.
export { DropDownBase as ɵDropDownBase, provideDropDown as ɵprovideDropDown } from './src/drop-down-base';
