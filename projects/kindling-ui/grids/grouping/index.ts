export { GroupAreaComponent } from './src/group-area.component';
export { GridGrouper } from './src/grid-grouper';
export { GroupedRows } from './src/grouped-rows';
export { groupsOf } from './src/found-groups';
