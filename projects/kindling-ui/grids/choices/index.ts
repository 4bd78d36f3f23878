export { type ColumnChoices, IgxColumnChoicesDirective } from './src/choices.directive';
export { type ColumnChoicesOptions, columnChoices, searchedChoices } from './src/column-choices';
