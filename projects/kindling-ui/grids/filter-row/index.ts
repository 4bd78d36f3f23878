export { hiddenFiltered } from './src/hidden-filtered';
export { filterRow, usesMenus } from './src/row-feature';
