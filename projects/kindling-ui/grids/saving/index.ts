export { loadSaver, saving } from './src/save-starter';
export type { Display, HeaderSlot, SavedGridNeeds, SavedHeader, SaverNeeds } from './src/levels';
