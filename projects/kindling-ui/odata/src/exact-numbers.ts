import { Untyped, compareLongNumbers, toNumber } from 'kindling-ui/internal';
import { parseBody } from 'kindling-ui/internal/remote';

/** Starts a text that was a number in the JSON, until `read` has seen it. */
const MARK = /* @__PURE__ */ Math.random().toString(36) + ':';
const TEXT_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
/** A double keeps any number of 15 digits. */
const MANY_DIGITS = /[\d.]{16}/;

function fitsDouble(text: string): boolean {
  return Math.abs(toNumber(text)) <= Number.MAX_SAFE_INTEGER && compareLongNumbers(text, toNumber(text)) === 0;
}

/** `JSON.parse` rounds long numbers, so they are put in quotes first. */
export function parseExactly(text: string): Untyped {
  const quote = (token: string): string => (token[0] !== '"' && MANY_DIGITS.test(token) ? `"${MARK}${token}"` : token);
  return parseBody(/^\s*\{/.test(text) && MANY_DIGITS.test(text) ? text.replace(TEXT_OR_NUMBER, quote) : text);
}

/** Calls `visit` with each value of some JSON that is no object or list, and with what holds it. */
function visitValues(
  holder: Untyped,
  path: string,
  visit: (holder: Untyped, name: string, path: string) => void,
): void {
  for (const name of Object.keys(holder)) {
    const isList = Array.isArray(holder) || (path === '' && name === 'value' && Array.isArray(holder[name]));
    const own = isList ? path : `${path}.${name}`;
    if (Object(holder[name]) === holder[name]) {
      visitValues(holder[name], own, visit);
    } else {
      visit(holder, name, own);
    }
  }
}

/** Keeps a number of a service a number wherever that loses no digit, and text elsewhere. */
export class ExactNumbers {
  /** Set once the service has numbers that a double cannot hold. It then sends Int64 and Decimal as text. */
  areWanted = false;
  readonly #paths = new Set<string>();

  know(fields: readonly string[]): void {
    fields.forEach((field) => this.#paths.add(`.${field}`));
  }

  has(field: string): boolean {
    return this.#paths.has(`.${field}`);
  }

  /** Finishes what `parseExactly` gave. Tells whether it has a number so long that the service may have rounded it. */
  read(body: Untyped): boolean {
    let hasLongNumber = false;
    visitValues(Object(body) === body ? body : {}, '', (holder, name, path) => {
      const isMarked = typeof holder[name] === 'string' && holder[name].startsWith(MARK);
      const value = isMarked ? holder[name].slice(MARK.length) : holder[name];
      hasLongNumber ||= isMarked;
      if (isMarked || typeof value === 'number') {
        this.#paths.add(path);
      }
      if (typeof value === 'string' && (isMarked || (this.areWanted && this.#paths.has(path)))) {
        holder[name] = fitsDouble(value) ? toNumber(value) : value;
      }
    });
    return hasLongNumber;
  }
}
