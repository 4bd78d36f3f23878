import { EnvironmentProviders, inject, makeEnvironmentProviders, provideEnvironmentInitializer } from '@angular/core';
import { IgxThemeConfig, THEME_CONFIG } from './theme-config';
import { IgxThemeService } from './theme.service';

/** Applies the saved or default theme before the app renders. */
export function provideIgxTheme(config: IgxThemeConfig = {}): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: THEME_CONFIG, useValue: config },
    provideEnvironmentInitializer(() => inject(IgxThemeService)),
  ]);
}
