export { type ColumnChoices, IgxColumnChoicesDirective } from './src/choices.directive';
