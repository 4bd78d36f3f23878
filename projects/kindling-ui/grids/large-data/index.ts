export { largeData } from './src/large-feature';
