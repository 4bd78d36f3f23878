export { IgxColumnWrapDirective, WRAP_TEXT } from './src/wrap.directive';
