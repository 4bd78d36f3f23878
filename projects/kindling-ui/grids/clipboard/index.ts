export { type ClipboardNeeds, copyAndPaste, paste } from './src/grid-clipboard';
