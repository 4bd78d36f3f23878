import { Injector } from '@angular/core';
import { SOURCE_STRINGS } from 'kindling-ui/internal/lazy-strings';
import { sourceStringsOf } from './source-strings';

/** The grid that a request comes from. */
export interface Asker {
  readonly injector: Injector;
  strings(): object;
}

/** A symbol stays on a request that an app copies, and is left out when the app sends it as JSON. */
const ASKER = Symbol('asker');

/** To be spread into a request. */
export function askedBy(asker: Asker): object {
  return { [ASKER]: asker };
}

/** Undefined for a request that the app has made itself. */
export function askerOf(request: object): Asker | undefined {
  return (request as { [ASKER]?: Asker })[ASKER];
}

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
