// It loads on demand, so nothing that every grid has may import it statically.
export { type CopyNeeds, copy, textOf } from './src/copy';
