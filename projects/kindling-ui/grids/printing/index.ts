export { printing } from './src/printing';
