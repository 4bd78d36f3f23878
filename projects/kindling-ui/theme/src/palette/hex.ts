const HEX = /^#([\da-f]{3}|[\da-f]{6})$/i;

/** `#rrggbb` in lower case, or null when the value is no 3- or 6-digit hex colour. */
export function normalizeHex(value: unknown): string | null {
  const digits = typeof value === 'string' ? HEX.exec(value.trim())?.[1].toLowerCase() : undefined;
  return digits ? `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}` : null;
}

/** Channels from 0 to 1 as a hex colour. */
export function toHex(channels: readonly number[]): string {
  const bytes = channels.map((channel) => Math.round(Math.min(1, Math.max(0, channel)) * 255));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
