export { type ClipboardNeeds, OWN_TYPE, copy, copyAndPaste, paste, textOf } from './src/grid-clipboard';
