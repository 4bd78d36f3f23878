export { BlockEdit, type BlockTarget, type TargetReader } from './src/block-edit';
export { writeWithChoices } from './src/dependent-choices';
export { pasteContents } from './src/paste-contents';
export type { PasteNeeds } from './src/paste-needs';
export { MAX_CELLS } from './src/paste-targets';
export { textReader } from './src/pasted-values';
