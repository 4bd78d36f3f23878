export { GroupAreaComponent } from './src/group-area.component';
export { GridGrouper } from './src/grid-grouper';
