export * from './src/combo.module';
export * from './src/combo.component';
export * from './src/templates';
export * from './src/types';

// For the simple combo only: no promise to apps.
export { ComboBase as ɵComboBase } from './src/combo-base';
export { ComboButtonsComponent as ɵComboButtonsComponent } from './src/combo-buttons.component';
export { ComboListComponent as ɵComboListComponent } from './src/combo-list.component';
