import { askerOf } from 'kindling-ui/internal';
import { SOURCE_STRINGS } from 'kindling-ui/internal/lazy-strings';
import { sourceStringsOf } from './source-strings';

export { type Asker, askedBy, askerOf } from 'kindling-ui/internal';

/** In the language of the grid that asks. */
export function stringsFor(request: object): typeof SOURCE_STRINGS {
  return sourceStringsOf(askerOf(request));
}

const IS_UNASKED = Symbol('isUnasked');

/** To be spread into a save that the grid repeats by itself. Nothing that needs the user's consent is done in it. */
export const UNASKED: object = { [IS_UNASKED]: true };

export function isUnasked(request: object): boolean {
  return IS_UNASKED in request;
}
