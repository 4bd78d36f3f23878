import { Needs } from 'kindling-ui/grids/kernel';

/** What it takes to change many cells, each with its events and rules. */
export type BlockNeeds<T> = Needs<T, 'settings' | 'outputs' | 'host' | 'store' | 'pending' | 'writer' | 'cols'> &
  Needs<T, 'locks' | 'formats' | 'texts' | 'rows' | 'validation' | 'editor'>;

/** A paste also finds its cells, and may add rows. */
export type PasteNeeds<T> = BlockNeeds<T> &
  Needs<T, 'features' | 'handles' | 'adder' | 'arranger' | 'pager' | 'cellSelector' | 'navigation'>;
