import { MisuseError, Untyped } from 'kindling-ui/internal';
import { statusError } from './responses';

/** What users may read about a failure. Undefined when it is in a programmer's words, and belongs in the console. */
export function readableCauseOf(error: Untyped): string | undefined {
  if (error?.name === 'HttpErrorResponse') {
    // Without a status, the server was not reached. With a good one, its answer could not be read.
    return error.status >= 300 ? statusError(error.status, error.error?.message).message : undefined;
  }
  const isForProgrammers = [MisuseError, TypeError, SyntaxError, ReferenceError].some((kind) => error instanceof kind);
  const message = error?.message ?? error;
  return typeof message === 'string' && !isForProgrammers ? message : undefined;
}
