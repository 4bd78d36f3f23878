/** A request that is malformed, or asks for too much. Its message is safe to send to the browser. */
export class SqlRequestError extends Error {
  /** The name of the class, which survives minifying. */
  override readonly name = 'SqlRequestError';
  /** The HTTP status to answer with. */
  readonly status = 400;
}

export function refuse(cause: string, fix: string): never {
  throw new SqlRequestError(`SqlSource: ${cause} ${fix}`);
}

/** For a mistake in the server's own options. */
export function misconfigured(cause: string, fix: string): never {
  throw new Error(`SqlSource: ${cause} ${fix}`);
}

/** A short and harmless way to quote what a request has sent. */
export function quoted(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : `a value of the type ${typeof value}`;
}

/** The SQLSTATE of a database's error. */
export function stateOf(error: unknown): string {
  return String((error as { code?: unknown } | null)?.code ?? '');
}
