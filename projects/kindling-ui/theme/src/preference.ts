const CHOICES = {
  scheme: ['light', 'dark', 'system'],
  designSystem: ['material', 'fluent', 'bootstrap', 'indigo'],
  density: ['small', 'medium', 'large'],
} as const;

/** Light, dark, or whichever the user's system prefers. */
export type IgxColorScheme = (typeof CHOICES.scheme)[number];
/** The design systems that the themes come in. */
export type IgxDesignSystem = (typeof CHOICES.designSystem)[number];
/** How large and how far apart controls are. */
export type IgxDensity = (typeof CHOICES.density)[number];

export interface Preference {
  /** Light, dark, or the system's choice. */
  scheme?: IgxColorScheme;
  /** The design system. Switching it needs `all.css`. */
  designSystem?: IgxDesignSystem;
  /** How large and how far apart controls are. */
  density?: IgxDensity;
}

export const DEFAULT_STORAGE_KEY = 'kindling-theme';
const VERSION = 1;

export function isChoice(name: keyof Preference, value: unknown): boolean {
  return (CHOICES[name] as readonly unknown[]).includes(value);
}

/** The cause and the fix for a value that is not among the choices. */
export function describeWrongChoice(name: keyof Preference, value: unknown): [cause: string, fix: string] {
  return [`"${String(value)}" is no ${name}.`, `Use one of: ${CHOICES[name].join(', ')}.`];
}

/** What is valid in the stored preference. Storage may be blocked, corrupt, or of a later version. */
export function loadPreference(window: Window, key: string): Preference {
  try {
    const stored = JSON.parse(window.localStorage.getItem(key) ?? '{}');
    const names = stored.version === VERSION ? (Object.keys(CHOICES) as (keyof Preference)[]) : [];
    return Object.fromEntries(names.filter((name) => isChoice(name, stored[name])).map((name) => [name, stored[name]]));
  } catch {
    return {};
  }
}

export function savePreference(window: Window, key: string, preference: Preference): void {
  try {
    window.localStorage.setItem(key, JSON.stringify({ version: VERSION, ...preference }));
  } catch {
    // The choice still holds for this page.
  }
}

/** A script for `<head>` that applies the saved choice before the first paint. */
export function igxThemeScript(storageKey = DEFAULT_STORAGE_KEY): string {
  const key = JSON.stringify(storageKey).replace(/</g, '\\u003c');
  return (
    `try{let p=JSON.parse(localStorage.getItem(${key})),d=document.documentElement.dataset;if(p.version==${VERSION}){` +
    `if(p.scheme=="system")delete d.theme;else if(p.scheme)d.theme=p.scheme;` +
    `for(let n of["designSystem","density"])if(p[n])d[n]=p[n]}}catch{}`
  );
}
