export { type ISheetMenuItem } from './src/sheet';
export { IgxSheetDirective } from './src/sheet.directive';
