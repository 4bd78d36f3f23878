import { misuse } from 'kindling-ui/internal';
import { BRAND_COLORS, BrandColor } from './brand-colors';
import { generateShades } from './shades';

/** Hex colours that replace the theme's. */
export type IgxPalette = Partial<Record<BrandColor, string>>;

export function paletteVariables(palette: IgxPalette): Record<string, string> {
  const variables: Record<string, string> = {};
  for (const [name, color] of Object.entries(palette)) {
    if (!BRAND_COLORS.includes(name as BrandColor)) {
      throw misuse(
        'kindling-ui/theme',
        `a palette has no colour "${name}".`,
        `Use one of: ${BRAND_COLORS.join(', ')}.`,
      );
    }
    for (const [shade, value] of Object.entries(color == null ? {} : generateShades(color))) {
      variables[`--ig-${name}-${shade}`] = value;
    }
  }
  return variables;
}
