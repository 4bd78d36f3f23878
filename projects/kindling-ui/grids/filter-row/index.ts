export { conditionsOf, labelOfCondition } from './src/conditions';
export { filterRow, usesMenus } from './src/row-feature';
