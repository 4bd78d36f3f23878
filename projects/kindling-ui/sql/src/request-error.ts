const PREFIX = 'SqlSource: ';

/** A request that is malformed, or asks for too much. Its message is safe to send to the browser. */
export class SqlRequestError extends Error {
  /** The name of the class, which survives minifying. */
  override readonly name = 'SqlRequestError';
  /** The HTTP status to answer with. */
  readonly status = 400;
}

/** For a request that only a developer can mend. */
export function refuse(cause: string, fix: string): never {
  throw new SqlRequestError(`${PREFIX}${cause} ${fix}`);
}

/** For a request that the user can mend, in words for the user. */
export function decline(message: string): never {
  throw new SqlRequestError(message);
}

export function isForUsers(error: unknown): error is SqlRequestError {
  return error instanceof SqlRequestError && !error.message.startsWith(PREFIX);
}

/** For a mistake in the server's own options. */
export function misconfigured(cause: string, fix: string): never {
  throw new Error(`${PREFIX}${cause} ${fix}`);
}

/** A short and harmless way to quote what a request has sent. */
export function quoted(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : `a value of the type ${typeof value}`;
}
