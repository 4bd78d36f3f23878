import Big from 'big.js';

/** What counts as a decimal. Null, undefined and empty text count as 0, as in a spreadsheet. */
export type DecimalValue = Decimal | number | string | bigint | null | undefined;

/** The settings of big.js are global, so this has a constructor of its own. It divides to 20 places. */
const Exact = /* @__PURE__ */ Big();

/** A double keeps this many digits. In a fraction, the later ones are what binary arithmetic has left behind. */
const SURE_DIGITS = 15;

/** Null for what is no number. */
function parse(value: Exclude<DecimalValue, Decimal>): Big | null {
  const text = String(value ?? '').trim();
  const isNoisy = typeof value === 'number' && text.length > SURE_DIGITS && Math.abs(value) < 1e12;
  try {
    return new Exact(isNoisy ? value.toPrecision(SURE_DIGITS) : text.replace(/^\+/, '') || 0);
  } catch {
    return null;
  }
}

/**
 * An exact decimal number, which never changes. Make one with `decimal`. After a division by zero, or from text that is
 * no number, it is NaN, and so is all that is worked out from it.
 */
export class Decimal {
  #exact: Big | null;

  constructor(value?: DecimalValue) {
    this.#exact = Decimal.#read(value);
  }

  static #read(value: DecimalValue): Big | null {
    return value instanceof Decimal ? value.#exact : parse(value);
  }

  /** Adds a value. */
  plus(value: DecimalValue): Decimal {
    return this.#with(value, (a, b) => a.plus(b));
  }

  /** Subtracts a value. */
  minus(value: DecimalValue): Decimal {
    return this.#with(value, (a, b) => a.minus(b));
  }

  /** Multiplies by a value. */
  times(value: DecimalValue): Decimal {
    return this.#with(value, (a, b) => a.times(b));
  }

  /** Divides by a value, to 20 decimal places. */
  div(value: DecimalValue): Decimal {
    return this.#with(value, (a, b) => (b.eq(0) ? null : a.div(b)));
  }

  /** Rounds to some decimal places, with a half going away from zero. -2 rounds to hundreds. */
  round(places = 0): Decimal {
    return this.#with(this, (a) => a.round(places, Big.roundHalfUp));
  }

  /** Drops the sign. */
  abs(): Decimal {
    return this.#with(this, (a) => a.abs());
  }

  /** Gives -1, 0 or 1 when this is less than, equal to or greater than a value, and NaN when either is no number. */
  compare(value: DecimalValue): number {
    const other = Decimal.#read(value);
    return this.#exact && other ? this.#exact.cmp(other) : NaN;
  }

  /** Gives the nearest number, which has the same digits if there are at most 15. */
  toNumber(): number {
    // Adding 0 turns -0 into 0.
    return (this.#exact?.toNumber() ?? NaN) + 0;
  }

  /** Gives text with exactly so many decimal places, such as `12.50`. */
  toFixed(places = 0): string {
    return this.round(places).#exact?.toFixed(places) ?? 'NaN';
  }

  /** Gives all digits, without an exponent. */
  toString(): string {
    return this.#exact?.toFixed() ?? 'NaN';
  }

  /** In JSON it is text, which loses no digit. NaN is null. */
  toJSON(): string | null {
    return this.#exact && this.toString();
  }

  /** Lets `Number()`, `<` and `>` take it. */
  valueOf(): number {
    return this.toNumber();
  }

  #with(value: DecimalValue, operate: (a: Big, b: Big) => Big | null): Decimal {
    const other = Decimal.#read(value);
    const result = new Decimal(this);
    result.#exact = this.#exact && other && operate(this.#exact, other);
    return result;
  }
}

/** Starts an exact calculation, as in `decimal(line.qty).times(line.price).round(2)`. */
export function decimal(value: DecimalValue): Decimal {
  return new Decimal(value);
}

/** Rounds as a spreadsheet's ROUND does, so `round(1.005, 2)` is 1.01 and `round(21.9 / 0.2)` is 110. */
export function round(value: DecimalValue, places = 0): number {
  return decimal(value).round(places).toNumber();
}

/** Adds values up exactly. */
export function sum(values: Iterable<DecimalValue>): Decimal {
  return [...values].reduce<Decimal>((total, value) => total.plus(value), decimal(0));
}
