export * from './src/select.module';
export * from './src/select.component';
export * from './src/select-item.component';
export * from './src/select-parts';
export { IgxDropDownGroupComponent as IgxSelectGroupComponent } from 'kindling-ui/drop-down';
