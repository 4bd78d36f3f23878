export { computing } from './src/computing-feature';
