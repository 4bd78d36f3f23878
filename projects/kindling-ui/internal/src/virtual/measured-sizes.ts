import { ItemSizes, lastAtOrBefore } from './item-sizes';

/** Sizes that start as one estimate and are corrected item by item. Memory grows with what was measured, not with the count. */
export class MeasuredSizes implements ItemSizes {
  /** How far each measured item is from the estimate. */
  readonly #errors = new Map<number, number>();
  /** A sparse Fenwick tree over those errors, for their sums in logarithmic time. */
  readonly #sums = new Map<number, number>();

  constructor(
    readonly count: number,
    readonly estimate: number,
  ) {}

  /** Tells whether the size was news. */
  measure(index: number, size: number): boolean {
    const change = size - this.estimate - (this.#errors.get(index) ?? 0);
    // Layout reports the same box a little differently at different positions.
    if (Math.abs(change) < 0.05) {
      return false;
    }
    this.#errors.set(index, size - this.estimate);
    for (let node = index + 1; node <= this.count; node += node & -node) {
      this.#sums.set(node, (this.#sums.get(node) ?? 0) + change);
    }
    return true;
  }

  offsetOf(index: number): number {
    let offset = index * this.estimate;
    for (let node = index; node > 0 && this.#sums.size > 0; node -= node & -node) {
      offset += this.#sums.get(node) ?? 0;
    }
    return offset;
  }

  indexAt(offset: number): number {
    return lastAtOrBefore(this.count, (index) => this.offsetOf(index), offset);
  }
}
