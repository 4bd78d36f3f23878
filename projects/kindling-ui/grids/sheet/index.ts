export { type ISheetMenuItem } from './src/sheet-menu-items';
export { IgxSheetDirective } from './src/sheet.directive';
