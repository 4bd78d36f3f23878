export { BlockEdit, type BlockNeeds, type BlockTarget, type TargetReader } from './src/block-edit';
export { writeWithChoices } from './src/dependent-choices';
export { type PasteNeeds, textReader } from './src/paste';
export { pasteContents } from './src/paste-contents';
