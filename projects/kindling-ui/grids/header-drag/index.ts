export { headerDrag } from './src/drag-feature';
