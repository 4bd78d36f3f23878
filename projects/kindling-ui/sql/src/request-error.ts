import type { ExceededLimit } from 'kindling-ui/internal/remote';
import { ISqlLimits } from './options';

const PREFIX = 'SqlSource: ';

/** For the server's log and for other clients. A grid has its own words for these, in its language. */
const EXCESSES: Readonly<Record<ExceededLimit['limit'], (most: number) => string>> = {
  keys: (most) => `More than ${most} rows would be selected. Filter them first.`,
  groups: (most) => `There are more than ${most} groups. Filter the rows, or group by another column.`,
  sortTerms: (most) => `The rows are sorted or grouped by more than ${most} columns. Use fewer.`,
  conditions: (most) => `The filter has more than ${most} conditions. Make it simpler.`,
  depth: (most) => `The filter has more than ${most} levels. Make it simpler.`,
  listedValues: (most) => `The filter lists more than ${most} values. Choose fewer.`,
  textLength: (most) => `A text in the filter has more than ${most} characters. Make it shorter.`,
};

/** A request that is malformed, or asks for too much. Its message is safe to send to the browser. */
export class SqlRequestError extends Error {
  /** The name of the class, which survives minifying. */
  override readonly name = 'SqlRequestError';
  /** The HTTP status to answer with. */
  readonly status = 400;
  /** The limit that was passed, if any. Send it beside `message`, and the grid tells the user in their language. */
  exceeded?: { readonly limit: string; readonly most: number };
}

/** For a request that only a developer can mend. */
export function refuse(cause: string, fix: string): never {
  throw new SqlRequestError(`${PREFIX}${cause} ${fix}`);
}

/** For a request that the user can mend, in words for the user. */
export function decline(message: string): never {
  throw new SqlRequestError(message);
}

/** Declines a request whose count of something is above its limit. */
export function requireWithin(limits: ISqlLimits, limit: ExceededLimit['limit'], count: number): void {
  const most = limits[limit];
  if (count > most) {
    throw Object.assign(new SqlRequestError(EXCESSES[limit](most)), { exceeded: { limit, most } });
  }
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
