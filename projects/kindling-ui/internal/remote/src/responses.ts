/** The error for a response that is not OK, with the server's own words if it has any. */
export function statusError(status: number, message: unknown): Error {
  return new Error(`The server answered with status ${status}${typeof message === 'string' ? `: ${message}` : '.'}`);
}
