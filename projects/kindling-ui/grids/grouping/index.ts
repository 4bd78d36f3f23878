export { GroupAreaComponent } from './src/group-area.component';
export { GridGrouper } from './src/grid-grouper';
export { GroupedRows } from './src/grouped-rows';
export { groupsOf, keepsGroupsTogether } from './src/found-groups';
