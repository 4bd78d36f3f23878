export { mergedCells } from './src/merge-feature';
