// styles/base/_shades.scss does the same at build time; a test holds the two equal.
import { contrastRatio, fromOklch, requireHex, toOklch } from './color';

/** Per shade: how far it lies toward the light (+) or dark (-) end, and its chroma gain. */
const STEPS: Readonly<Record<string, readonly [distance: number, gain: number]>> = {
  50: [1, 1],
  100: [0.8, 1],
  200: [0.6, 1],
  300: [0.4, 1],
  400: [0.2, 1],
  500: [0, 1],
  600: [-0.25, 1],
  700: [-0.5, 1],
  800: [-0.75, 1],
  900: [-1, 1],
  A100: [0.6, 1.6],
  A200: [0.3, 1.4],
  A400: [0, 1.25],
  A700: [-0.25, 1.25],
};

/** The shades of a hex colour by name (`500`, `A200`), each with its text colour (`500-contrast`). */
export function generateShades(color: string): Record<string, string> {
  const { lightness, chroma, hue } = toOklch(color);
  const lightest = Math.max(0.97, (lightness + 1) / 2);
  const darkest = Math.min(0.26, lightness * 0.55);
  const shades: Record<string, string> = {};
  for (const [name, [distance, gain]] of Object.entries(STEPS)) {
    const span = distance < 0 ? lightness - darkest : lightest - lightness;
    const taper = distance < 0 ? 1 + 0.5 * distance : 1 - 0.9 * distance;
    const shade =
      name === '500'
        ? requireHex(color)
        : fromOklch({ lightness: lightness + span * distance, chroma: chroma * taper * gain, hue });
    shades[name] = shade;
    shades[`${name}-contrast`] = contrastRatio(shade, '#fff') >= 4.5 ? '#ffffff' : '#000000';
  }
  return shades;
}
