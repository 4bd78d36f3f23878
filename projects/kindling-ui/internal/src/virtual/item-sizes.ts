import { clamp } from '../lengths';

/** Where the items along one axis lie, in pixels. */
export interface ItemSizes {
  readonly count: number;
  /** Where an item starts. `offsetOf(count)` is the total size. */
  offsetOf(index: number): number;
  /** The item that covers an offset, or the nearest one. */
  indexAt(offset: number): number;
}

export function uniformSizes(count: number, size: number): ItemSizes {
  return {
    count,
    offsetOf: (index) => index * size,
    indexAt: (offset) => clamp(Math.floor(offset / size), 0, count - 1),
  };
}

export function listedSizes(sizes: readonly number[]): ItemSizes {
  const offsets = new Float64Array(sizes.length + 1);
  sizes.forEach((size, index) => (offsets[index + 1] = offsets[index] + size));
  return {
    count: sizes.length,
    offsetOf: (index) => offsets[index],
    indexAt: (offset) => lastAtOrBefore(sizes.length, (index) => offsets[index], offset),
  };
}

/** The last of `count` rising offsets that is not past `target`, or 0. */
export function lastAtOrBefore(count: number, offsetOf: (index: number) => number, target: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (offsetOf(middle) <= target) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  return low;
}
