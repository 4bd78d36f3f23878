export { loadSaver, saving } from './src/save-starter';
