import { TOOLBAR_STRINGS } from 'kindling-ui/internal';
import { GridHost, stringsOf } from '../host/grid-host';

export function toolbarStringsOf(host: GridHost): typeof TOOLBAR_STRINGS {
  return stringsOf(host, TOOLBAR_STRINGS);
}
