export { loadSaver, saving } from './src/save-starter';
export type { SaverNeeds } from './src/batch-saver';
