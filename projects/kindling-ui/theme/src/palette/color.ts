// The conversions and gamut mapping of CSS Color 4, which Sass uses too.
import { clamp, misuse } from 'kindling-ui/internal';
import { normalizeHex, toHex } from './hex';

type Vector = readonly number[];

const LINEAR_TO_LMS = [
  [0.412221469470763, 0.5363325372617348, 0.0514459932675022],
  [0.2119034958178252, 0.6806995506452344, 0.1073969535369405],
  [0.0883024591900564, 0.2817188391361215, 0.6299787016738222],
];
const LMS_TO_OKLAB = [
  [0.210454268309314, 0.7936177747023054, -0.0040720430116193],
  [1.9779985324311684, -2.42859224204858, 0.450593709617411],
  [0.0259040424655478, 0.7827717124575296, -0.8086757549230774],
];
const OKLAB_TO_LMS = [
  [1, 0.3963377773761749, 0.2158037573099136],
  [1, -0.1055613458156586, -0.0638541728258133],
  [1, -0.0894841775298119, -1.2914855480194092],
];
const LMS_TO_LINEAR = [
  [4.076741636075958, -3.307711539258062, 0.2309699031821043],
  [-1.268437973285032, 2.609757349287689, -0.3413193760026571],
  [-0.0041960761386756, -0.7034186179359361, 1.707614694074612],
];
/** The smallest difference in OKLab that people notice. */
const NOTICEABLE = 0.02;
const PRECISION = 0.0001;

export interface Oklch {
  readonly lightness: number;
  readonly chroma: number;
  /** In radians. */
  readonly hue: number;
}

function multiply(matrix: readonly Vector[], vector: Vector): Vector {
  return matrix.map((row) => row[0] * vector[0] + row[1] * vector[1] + row[2] * vector[2]);
}

export function requireHex(color: string): string {
  const hex = normalizeHex(color);
  if (!hex) {
    throw misuse('kindling-ui/theme', `"${color}" is not a colour.`, 'Use hex, such as #1967d2 or #09f.');
  }
  return hex;
}

function toLinear(color: string): Vector {
  const hex = requireHex(color);
  return [1, 3, 5]
    .map((start) => parseInt(hex.slice(start, start + 2), 16) / 255)
    .map((channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4));
}

function toOklab(linear: Vector): Vector {
  return multiply(LMS_TO_OKLAB, multiply(LINEAR_TO_LMS, linear).map(Math.cbrt));
}

export function toOklch(color: string): Oklch {
  const [lightness, a, b] = toOklab(toLinear(color));
  return { lightness, chroma: Math.hypot(a, b), hue: Math.atan2(b, a) };
}

/** The colour as hex. One outside sRGB loses chroma until clipping it is no longer noticeable. */
export function fromOklch({ lightness, chroma, hue }: Oklch): string {
  const attempt = (amount: number): { linear: Vector; inGamut: boolean; error: number } => {
    const oklab = [lightness, amount * Math.cos(hue), amount * Math.sin(hue)];
    const exact = multiply(
      LMS_TO_LINEAR,
      multiply(OKLAB_TO_LMS, oklab).map((cone) => cone ** 3),
    );
    const linear = exact.map((channel) => clamp(channel, 0, 1));
    const error = Math.hypot(...toOklab(linear).map((value, axis) => value - oklab[axis]));
    return { linear, error, inGamut: linear.every((channel, index) => channel === exact[index]) };
  };

  let best = attempt(chroma);
  let [low, high] = [0, best.error < NOTICEABLE ? 0 : chroma];
  while (high - low > PRECISION) {
    const middle = (low + high) / 2;
    const candidate = attempt(middle);
    best = candidate.inGamut ? best : candidate;
    if (candidate.error >= NOTICEABLE) {
      high = middle;
    } else if (NOTICEABLE - candidate.error < PRECISION) {
      break;
    } else {
      low = middle;
    }
  }
  return toHex(
    best.linear.map((channel) => (channel <= 0.0031308 ? channel * 12.92 : 1.055 * channel ** (1 / 2.4) - 0.055)),
  );
}

/** The WCAG contrast ratio of two hex colours, from 1 to 21. Normal text needs 4.5. */
export function contrastRatio(one: string, other: string): number {
  const [a, b] = [one, other]
    .map(toLinear)
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05);
  return Math.max(a, b) / Math.min(a, b);
}
