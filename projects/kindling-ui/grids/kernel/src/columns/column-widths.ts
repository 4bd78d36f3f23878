import { Length, Reporter, toPixels } from 'kindling-ui/internal';
import { Arrangement, Block } from './arrangement';
import { ColumnState } from './column-state';

declare const ngDevMode: unknown;

const MIN_SHARED_WIDTH = 136;

export interface Limits {
  min: number;
  max: number;
}

interface Track extends Limits {
  /** NaN to take a share of what is left. */
  width: number;
}

interface WidthRules {
  readonly defaultWidth: Length | null | undefined;
  /** What a percentage is taken of. */
  readonly available: number;
  readonly report: Reporter;
}

/** A column's `minWidth` and `maxWidth` in pixels. Where they cross, the minimum wins. */
export function limitsOf<T>({ minWidth, maxWidth }: ColumnState<T>, available: number): Limits {
  return { min: toPixels(minWidth, available) || 0, max: toPixels(maxWidth, available) || Infinity };
}

export function within({ min, max }: Limits, width: number): number {
  return Math.max(min, Math.min(width, max));
}

function givenWidth<T>(column: ColumnState<T>, { defaultWidth, available, report }: WidthRules): number {
  const width = column.width || (column.parent?.columnLayout ? null : defaultWidth);
  if (!width || width === 'auto') {
    return column.settledWidth() ?? (width ? MIN_SHARED_WIDTH : NaN);
  }
  const pixels = toPixels(width, available);
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && Number.isNaN(pixels)) {
    const fix = 'Use pixels ("120px"), a percentage ("25%") or "auto".';
    report(`column "${column.field}" has the width "${width}".`, fix);
  }
  return pixels;
}

/** Narrow columns go first; a wider one spreads what they leave of its width over its other tracks. */
function tracksOf<T>({ owner, cells, track: first, trackEnd }: Block<T>, rules: WidthRules): Track[] {
  const fallback = toPixels(rules.defaultWidth, rules.available);
  const orFallback = (width: number): number => (Number.isNaN(width) ? fallback : width);
  // The common case has a way of its own, since a grid may have hundreds of columns.
  if (!owner.columnLayout) {
    const limits = limitsOf(owner, rules.available);
    const width = within(limits, orFallback(within(limits, givenWidth(owner, rules)) || NaN));
    return [{ min: limits.min, max: limits.max, width }];
  }
  const resized = owner.resizedTracks();
  const tracks = Array.from({ length: trackEnd - first }, (_, offset) => ({
    width: toPixels(resized?.[offset], rules.available),
    min: 0,
    max: Infinity,
  }));
  const narrowFirst = cells.toSorted((a, b) => a.trackEnd - a.track - (b.trackEnd - b.track));
  for (const { column, track, trackEnd: end } of narrowFirst) {
    const spanned = tracks.slice(track - first, end - first);
    const open = spanned.filter(({ width }) => Number.isNaN(width));
    const limits = limitsOf(column, rules.available);
    const left = within(limits, givenWidth(column, rules)) - spanned.reduce((sum, { width }) => sum + (width || 0), 0);
    open.forEach((each) => (each.width = left > 0 ? left / open.length : NaN));
    if (spanned.length === 1) {
      spanned[0].min = Math.max(spanned[0].min, limits.min);
      spanned[0].max = Math.min(spanned[0].max, limits.max);
    }
  }
  return tracks.map((track) => ({ ...track, width: within(track, orFallback(track.width)) }));
}

/** Tracks without a width share what the others leave, each within its limits. */
function pixelsOf(tracks: readonly Track[], available: number): number[] {
  const widths = tracks.map(({ width }) => width);
  while (widths.includes(NaN)) {
    const open = [...widths.keys()].filter((at) => Number.isNaN(widths[at]));
    const taken = widths.reduce((sum, width) => sum + (width || 0), 0);
    const each = Math.max(MIN_SHARED_WIDTH, (available - taken) / open.length);
    const limited = open.filter((at) => within(tracks[at], each) !== each);
    (limited.length > 0 ? limited : open).forEach((at) => (widths[at] = within(tracks[at], each)));
  }
  // Edges are rounded, not widths: borders stay crisp and the last column still ends flush.
  let edge = 0;
  return widths.map((width) => {
    const start = Math.round(edge);
    edge += width;
    return Math.round(edge) - start;
  });
}

/** Reads all that the widths depend on. What it returns gives each track's pixels for the room that is available. */
export function trackWidths<T>(
  { blocks }: Arrangement<T>,
  defaultWidth: Length | null | undefined,
  report: Reporter,
): (available: number) => number[] {
  const tracksIn = (available: number): Track[] =>
    blocks.flatMap((block) => tracksOf(block, { defaultWidth, available, report }));
  const fixed = tracksIn(1);
  const needsRoom =
    `${defaultWidth}`.includes('%') ||
    blocks.some(({ owner }) => owner.columnLayout || `${owner.width}${owner.minWidth}${owner.maxWidth}`.includes('%'));
  return (available) => pixelsOf(needsRoom ? tracksIn(available) : fixed, available);
}
