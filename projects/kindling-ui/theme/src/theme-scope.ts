import { Injectable, Signal, inject } from '@angular/core';
import { IgxPalette } from './palette/palette-variables';
import { IgxDensity, IgxDesignSystem } from './preference';
import { IgxSemanticToken } from './semantic-tokens';
import { IgxThemeService } from './theme.service';

/** The theme where it is injected: that of the nearest theme directive, or the app's. */
@Injectable({ providedIn: 'root', useFactory: () => inject(IgxThemeService) })
export abstract class IgxThemeScope {
  /** The scheme that is shown here, with `system` resolved to light or dark. */
  abstract readonly resolvedScheme: Signal<'light' | 'dark'>;
  /** The design system that applies here. */
  abstract readonly designSystem: Signal<IgxDesignSystem>;
  /** The density that applies here. */
  abstract readonly density: Signal<IgxDensity>;
  /** The colours that were set at run time, over those of the stylesheet. */
  abstract readonly palette: Signal<IgxPalette>;

  /** A semantic colour as hex, or '' on the server. A `computed` or `effect` that calls it follows the theme. */
  abstract color(token: IgxSemanticToken): string;
}
