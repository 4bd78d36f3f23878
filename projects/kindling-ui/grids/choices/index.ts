export { type ColumnChoices, IgxColumnChoicesDirective } from './src/choices.directive';
export { type ColumnChoicesOptions, columnChoices } from './src/column-choices';
