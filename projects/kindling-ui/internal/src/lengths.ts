/** A number of pixels, or CSS text such as `'50px'` or `'25%'`. */
export type Length = string | number;

/** The `--ig-size` for each of igx's density names. */
export const DENSITY_SIZES = {
  compact: 'var(--ig-size-small)',
  cosy: 'var(--ig-size-medium)',
  comfortable: 'var(--ig-size-large)',
};

const PLAIN_LENGTH = /^\s*(\d*\.?\d+)\s*(px|%)?\s*$/;

/** Pixels, with a percentage taken of `whole`. NaN for anything else. */
export function toPixels(length: Length | null | undefined, whole = NaN): number {
  const parts = length == null ? null : PLAIN_LENGTH.exec(String(length));
  return parts?.[2] === '%' ? (Number(parts[1]) * whole) / 100 : Number(parts?.[1]);
}

export function toCssLength(length: Length | null | undefined): string | null {
  if (length == null || length === '') {
    return null;
  }
  return Number.isNaN(Number(length)) ? String(length) : `${Number(length)}px`;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}
