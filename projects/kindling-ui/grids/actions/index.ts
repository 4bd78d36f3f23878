export { IgxGridEditingActionsComponent, IgxGridPinningActionsComponent } from './src/grid-actions.components';
export { actionStrip } from './src/strip-feature';
export * from './src/actions.module';
