export { IgxGridEditingActionsComponent, IgxGridPinningActionsComponent } from './src/grid-actions.components';
export * from './src/actions.module';
