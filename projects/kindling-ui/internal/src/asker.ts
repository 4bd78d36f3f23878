import { Injector } from '@angular/core';

/** The component that a request comes from. A source that has no `HttpClient` of its own takes that component's. */
export interface Asker {
  readonly injector: Injector;
  strings(): object;
}

/** A symbol stays on a request that an app copies, and is left out when the app sends it as JSON. */
const ASKER = /* @__PURE__ */ Symbol('asker');

/** To be spread into a request. */
export function askedBy(asker: Asker): object {
  return { [ASKER]: asker };
}

/** Undefined for a request that the app has made itself. */
export function askerOf(request: object): Asker | undefined {
  return (request as { [ASKER]?: Asker })[ASKER];
}
