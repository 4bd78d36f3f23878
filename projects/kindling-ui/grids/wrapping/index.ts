export { IgxColumnWrapDirective } from './src/wrap.directive';
