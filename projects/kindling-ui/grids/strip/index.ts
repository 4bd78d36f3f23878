export { actionStrip } from './src/strip-feature';
