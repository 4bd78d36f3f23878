import { MisuseError, Untyped, fill } from 'kindling-ui/internal';
import { ExceededLimit } from './protocol';
import { isStatusError, messageIn, statusText } from './responses';
import { sourceStringsOf } from './source-strings';

type Host = { strings(): object } | undefined;

/** How a server's `SqlSource` starts what it tells a programmer. */
const FROM_SERVER_CLASS = /^[A-Z]\w+Source: /;

const LIMIT_STRINGS = new Map<ExceededLimit['limit'], keyof ReturnType<typeof sourceStringsOf>>([
  ['keys', 'igx_source_limit_keys'],
  ['groups', 'igx_source_limit_groups'],
  ['sortTerms', 'igx_source_limit_sort'],
  ['conditions', 'igx_source_limit_conditions'],
  ['depth', 'igx_source_limit_depth'],
  ['listedValues', 'igx_source_limit_values'],
  ['textLength', 'igx_source_limit_text'],
]);

/** The server does not know the user's language, so it names the limit. */
function excessIn(body: Untyped, host: Host): string | undefined {
  const name = LIMIT_STRINGS.get(body?.exceeded?.limit);
  return name && fill(sourceStringsOf(host)[name], body.exceeded.most);
}

/** What users may read about a failure. Undefined when it is in a programmer's words, and belongs in the console. */
export function readableCauseOf(error: Untyped, host?: Host): string | undefined {
  if (isStatusError(error)) {
    const { status } = error;
    const message = excessIn(error.error, host) ?? messageIn(error.error);
    // With a good status, the answer could not be read.
    if ((status >= 200 && status < 300) || FROM_SERVER_CLASS.test(message ?? '')) {
      return undefined;
    }
    return message && status >= 400 && status < 500 ? message : statusText(status, message, sourceStringsOf(host));
  }
  const isForProgrammers = [MisuseError, TypeError, SyntaxError, ReferenceError].some((kind) => error instanceof kind);
  const message = error?.message ?? error;
  return typeof message === 'string' && !isForProgrammers ? message : undefined;
}

/** Why a request has failed, in words for the user. What only a programmer can act on goes to the console. */
export function causeOf(error: unknown, host: Host): string {
  const cause = readableCauseOf(error, host);
  if (cause === undefined) {
    console.error(error);
  }
  return cause ?? sourceStringsOf(host).igx_source_fault;
}

/** Throws the error, or one in its place whose message users may read. */
export function throwReadably(error: unknown, host: Host): never {
  const message = causeOf(error, host);
  throw error instanceof Error && error.message === message ? error : new Error(message, { cause: error });
}
