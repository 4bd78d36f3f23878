export { DetailRows } from './src/detail-rows';
export { IgxGridDetailTemplateDirective } from './src/detail-template.directive';
