// Reads the answers that are not OK, for the grid and for its user.
import { IGridSaveResult } from 'kindling-ui/core';
import { Untyped, fill } from 'kindling-ui/internal';
import { SOURCE_STRINGS } from 'kindling-ui/internal/lazy-strings';

/** The server's own words, from the usual forms of an error, or from a line of plain text. */
export function messageIn(body: Untyped): string | undefined {
  const texts =
    typeof body === 'string'
      ? [/^[^<{\n]{1,300}$/.exec(body.trim())?.[0]]
      : [body?.message, body?.error?.message, body?.error, body?.detail, body?.title];
  return texts.find((text) => typeof text === 'string' && text !== '');
}

export function statusText(status: number, message: string | undefined, strings: typeof SOURCE_STRINGS): string {
  if (status === 0) {
    return strings.igx_source_unreachable;
  }
  return message ? fill(strings.igx_source_status_message, status, message) : fill(strings.igx_source_status, status);
}

/** Has the `status` and the `error` of Angular's `HttpErrorResponse`. */
class StatusError extends Error {
  constructor(
    readonly status: number,
    readonly error: unknown,
  ) {
    super(statusText(status, messageIn(error), SOURCE_STRINGS));
  }
}

/** The error for a response that is not OK. A status of 0 says that none came. */
export function statusError(status: number, body: unknown): Error {
  return new StatusError(status, body);
}

/** By name, since a grid must not bring `HttpClient` into an app. */
export function isStatusError(error: Untyped): error is { status: number; error: unknown } {
  return error instanceof StatusError || error?.name === 'HttpErrorResponse';
}

/** The body as JSON, or as text where it is none. */
export function parseBody(text: string): Untyped {
  try {
    return JSON.parse(text);
  } catch {
    return text || null;
  }
}

/** The rejections in a failure such as a 409 or a 422. Any other error is thrown again. */
export function refusalIn(error: unknown): IGridSaveResult {
  const body: Untyped = isStatusError(error) && error.status >= 400 && error.status < 500 ? error.error : null;
  if (!Array.isArray(body?.rejected) || body.rejected.length === 0) {
    throw error;
  }
  // Under such a status, the other changes count as saved only when the server says so.
  return { ...body, rolledBack: body.rolledBack ?? !body.records?.length };
}
