export { textSearch } from './src/grid-search';
