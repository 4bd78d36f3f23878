import { GridHost, stringsOf } from 'kindling-ui/grids/kernel';
import { TOOLBAR_STRINGS } from 'kindling-ui/grids/toolbar/strings';

export function toolbarStringsOf(host: GridHost): typeof TOOLBAR_STRINGS {
  return stringsOf(host, TOOLBAR_STRINGS);
}
