// Free of Angular, because the Node compiler reads the same files.
import { BRAND_COLORS, BrandColor } from '../palette/brand-colors';
import { normalizeHex } from '../palette/hex';

/** A tenant's colours, as hex, and its font. */
export type IgxTenantTheme = Partial<Record<`${BrandColor}Color` | 'fontFamily', string>>;

/** A tenant as it is written in JSON. */
export interface IgxTenantFile {
  /** The format's version. A file without one is version 1. */
  version?: 1;
  /** The id of the tenant. */
  tenantId?: string;
  /** The brand's name, which becomes the page's title. */
  appName: string;
  /** The address of the logo: relative, `http(s):` or `data:image/`. */
  logoUrl?: string;
  /** The address of the icon in the browser's tab. */
  faviconUrl?: string;
  /** The brand's colours and font. */
  theme?: IgxTenantTheme;
  /** The brand's own texts, which `IgxTenantService.text` reads by key. */
  texts?: Record<string, string>;
  /** Switches that `IgxTenantService.hasFeature` reads by name. */
  features?: Record<string, boolean>;
}

/** A tenant whose values were checked, and are safe to put in CSS and URLs. */
export interface IgxTenant extends IgxTenantFile {
  /** The brand's colours and font. */
  theme: IgxTenantTheme;
  /** The brand's own texts, which `IgxTenantService.text` reads by key. */
  texts: Record<string, string>;
  /** Switches that `IgxTenantService.hasFeature` reads by name. */
  features: Record<string, boolean>;
}

/** A top-level key that means nothing to this release. */
export interface UnknownKey {
  /** Whether it is a colour or font that the theme lacks, so that the brand would come out wrong. */
  readonly isMisplaced: boolean;
  readonly message: string;
}

const FIELDS = ['version', 'tenantId', 'appName', 'logoUrl', 'faviconUrl', 'theme', 'texts', 'features'];
const THEME_FIELDS = [...BRAND_COLORS.map((name) => `${name}Color`), 'fontFamily'];
const FONT_NAME = /^(["']?)([\p{L}\p{N}\p{M} ._-]+)\1$/u;
const GENERIC_FONT = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|-apple-system|ui-[a-z-]+)$/i;

function fail(field: string, value: unknown, expected: string): never {
  throw new Error(`${field} is ${JSON.stringify(value)?.slice(0, 80) ?? 'missing'}, but must be ${expected}.`);
}

function readObject(value: unknown, field: string): Record<string, unknown> {
  return typeof value === 'object' && value && !Array.isArray(value)
    ? (value as Record<string, unknown>)
    : fail(field, value, 'an object');
}

function readText(value: unknown, field: string): string {
  return typeof value === 'string' ? value : fail(field, value, 'text');
}

function readFlag(value: unknown, field: string): boolean {
  return typeof value === 'boolean' ? value : fail(field, value, 'true or false');
}

/** Reads each entry of an optional object. `null` counts as left out. */
function readEntries<T>(
  value: unknown,
  field: string,
  read: (entry: unknown, field: string, key: string) => T,
): Record<string, T> {
  const entries = Object.entries(readObject(value ?? {}, field)).filter(
    ([, entry]) => entry !== null && entry !== undefined,
  );
  return Object.fromEntries(entries.map(([key, entry]) => [key, read(entry, `${field}.${key}`, key)]));
}

function readImageUrl(value: unknown, field: string): string | undefined {
  const text = readText(value ?? '', field).trim();
  // Parsed as the browser would, which also sees through "java\nscript:".
  const url = URL.canParse(text, 'https://localhost') ? new URL(text, 'https://localhost').href : '';
  return /^(https?:|data:image\/)/i.test(url)
    ? text || undefined
    : fail(field, value, 'a relative, http(s) or data:image URL');
}

function readFonts(value: unknown, field: string): string {
  const names = readText(value, field)
    .split(',')
    .map((part) => FONT_NAME.exec(part.trim())?.[2] ?? fail(field, value, 'font names separated by commas'));
  return names.map((name) => (GENERIC_FONT.test(name) ? name : `"${name}"`)).join(', ');
}

function readThemeField(value: unknown, field: string, key: string): string {
  if (!THEME_FIELDS.includes(key)) {
    throw new Error(`${field} is unknown. Use one of: ${THEME_FIELDS.join(', ')}.`);
  }
  return key === 'fontFamily'
    ? readFonts(value, field)
    : (normalizeHex(value) ?? fail(field, value, 'a hex colour such as #1967d2'));
}

/** Keys such as `$schema` and `_comment` are the file's own business. */
function unknownKeysOf(file: Record<string, unknown>): UnknownKey[] {
  const unknown = Object.keys(file).filter((key) => !FIELDS.includes(key) && !/^[$_]/.test(key));
  return unknown.map((key) => {
    const isMisplaced = THEME_FIELDS.includes(key) && !Object.hasOwn(file['theme'] ?? {}, key);
    const fix = isMisplaced ? 'Move it into "theme".' : `Use one of ${FIELDS.join(', ')}, or start it with _.`;
    return {
      isMisplaced,
      message: `the key ${JSON.stringify(key.slice(0, 80))} is unknown here, and has no effect. ${fix}`,
    };
  });
}

/** Checks a tenant. The error names the field. An unknown key is no error, since such files have always opened. */
export function readTenant(value: unknown, onUnknownKey: (key: UnknownKey) => void): IgxTenant {
  const file = readObject(value, 'the content');
  if ((file['version'] ?? 1) !== 1) {
    fail('version', file['version'], 'the number 1 (a later one needs a later kindling-ui)');
  }
  unknownKeysOf(file).forEach((key) => onUnknownKey(key));
  return {
    version: 1,
    tenantId: file['tenantId'] == null ? undefined : readText(file['tenantId'], 'tenantId'),
    appName: readText(file['appName'], 'appName'),
    logoUrl: readImageUrl(file['logoUrl'], 'logoUrl'),
    faviconUrl: readImageUrl(file['faviconUrl'], 'faviconUrl'),
    theme: readEntries(file['theme'], 'theme', readThemeField),
    texts: readEntries(file['texts'], 'texts', readText),
    features: readEntries(file['features'], 'features', readFlag),
  };
}

/** JSON starts with an ASCII character, so UTF-16 shows in the first two bytes even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) {
    return 'utf-16be';
  }
  return (first === 0xff && second === 0xfe) || second === 0 ? 'utf-16le' : 'utf-8';
}

export function parseTenant(bytes: Uint8Array, onUnknownKey: (key: UnknownKey) => void): IgxTenant {
  let text: string;
  let value: unknown;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error('the text is neither UTF-8 nor UTF-16. Save it as UTF-8.');
  }
  try {
    value = JSON.parse(text.trim());
  } catch (cause) {
    throw new Error(`the content is not valid JSON (${(cause as Error).message}).`, { cause });
  }
  return readTenant(value, onUnknownKey);
}

/** The tenant's colours. One brand colour is enough: it serves as the secondary colour too. */
export function paletteOf({ theme }: IgxTenant): Partial<Record<BrandColor, string>> {
  const colors = { secondaryColor: theme.primaryColor, ...theme };
  return Object.fromEntries(
    BRAND_COLORS.filter((name) => colors[`${name}Color`]).map((name) => [name, colors[`${name}Color`]]),
  );
}
