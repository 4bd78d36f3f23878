import { InjectionToken } from '@angular/core';
import { Preference } from './preference';

/** `scheme`, `designSystem` and `density` hold until the user chooses otherwise. */
export interface IgxThemeConfig extends Preference {
  /** The localStorage key, or `null` to store nothing. */
  storageKey?: string | null;
  /** Milliseconds for which backgrounds and borders fade when the theme changes. */
  transition?: number;
}

export const THEME_CONFIG = new InjectionToken<IgxThemeConfig>('IgxThemeConfig', { factory: () => ({}) });
