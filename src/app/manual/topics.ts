import { Page, SECTIONS } from '../pages';

/** By a demo's path, the manual's pages about it, with the main one first. A demo that is not here has its namesake. */
const TOPICS: Readonly<Record<string, readonly string[]>> = {
  '': ['grid', 'tutorial', 'keys', 'accessibility', 'grid-stores', 'grid-model-classes'],
  'grid-columns': ['grid-columns', 'grid-sorting-and-filtering', 'grid-selection'],
  'column-defs': ['grid-columns'],
  'advanced-filter': ['grid-advanced-filter'],
  'grid-groups': ['grid-grouping'],
  'order-entry': ['record-editor', 'tutorial', 'grid-computed', 'grid-choices', 'grid-forms'],
  spreadsheet: ['grid-sheet', 'grid-editing', 'grid-validation', 'grid-backup'],
  'row-drag': ['grid-row-drag'],
  'tree-groups': ['tree-grid'],
  'import-export': ['grid-export', 'csv-import', 'xlsx-import', 'grid-clipboard', 'grid-toolbar', 'grid-state'],
  'remote-data': ['remote-data', 'grid-saving', 'sql', 'sql-saving', 'sql-protocol', 'odata'],
  'theme-builder': ['theming', 'runtime-theming'],
  checkbox: ['checkbox-and-switch'],
  switch: ['checkbox-and-switch'],
  combo: ['combo', 'autocomplete'],
  pickers: ['date-and-time-pickers', 'date-time-editor'],
  toggle: ['toggle', 'overlay-service', 'animations'],
  messages: ['snackbar-and-toast'],
  card: ['card', 'layout'],
  accordion: ['accordion', 'text-highlight'],
  avatar: ['avatar-badge-divider'],
  badge: ['avatar-badge-divider'],
};

export function topicsOf(path: string): readonly string[] {
  return TOPICS[path] ?? [path];
}

export function demosOf(name: string): Page[] {
  return SECTIONS.flatMap(({ pages }) => pages).filter(({ path }) => topicsOf(path).includes(name));
}
