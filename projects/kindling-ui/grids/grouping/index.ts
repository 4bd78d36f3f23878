export { GroupAreaComponent } from './src/group-area.component';
