export { rangeDrag } from './src/range-feature';
