/** null, undefined, '', NaN and invalid dates. 0 and false are values. */
export function isBlank(value: unknown): boolean {
  return value == null || value === '' || Number.isNaN(value instanceof Date ? value.getTime() : value);
}

/** Any value as text; blanks are ''. */
export function toText(value: unknown): string {
  if (typeof value === 'string') {
    return value;
  }
  try {
    return isBlank(value) ? '' : String(value);
  } catch {
    // An object without a prototype has no text.
    return '';
  }
}

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** A number, bigint or decimal text as a number. NaN for anything else. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') {
    return value;
  }
  return typeof value === 'bigint' || (typeof value === 'string' && DECIMAL.test(value)) ? Number(value) : NaN;
}

/** true and false, also as 1 and 0 or as text. null for anything else. */
export function toBoolean(value: unknown): boolean | null {
  if (typeof value === 'boolean') {
    return value;
  }
  const text = toText(value).toLowerCase();
  if (text === 'true' || text === '1') {
    return true;
  }
  return text === 'false' || text === '0' ? false : null;
}
