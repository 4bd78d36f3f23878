import { ItemSizes, lastAtOrBefore } from 'kindling-ui/internal';
import { RowPlaces } from '../arranging/row-extras';
import { countUpTo, firstWhere } from '../data/row-indexes';

/** What wrapped text adds, in pixels. */
export interface RowGrowth {
  /** How much taller than usual all the rows before a place are together. */
  offsetOf(place: number): number;
  readonly header: number;
}

/** Rows of one height, with some of their own in between. */
export class RowSizes implements ItemSizes {
  /** For each irregular row, and for the end, how much the ones before it add. */
  readonly #extras: Float64Array;

  /** `irregular` holds those rows' places, ascending. */
  constructor(
    readonly count: number,
    private readonly rowHeight: number,
    private readonly irregular: RowPlaces,
    heightAt: (place: number) => number,
    private readonly growth?: RowGrowth,
  ) {
    this.#extras = new Float64Array(irregular.length + 1);
    for (let i = 0; i < irregular.length; i++) {
      this.#extras[i + 1] = this.#extras[i] + heightAt(irregular[i]) - rowHeight;
    }
  }

  offsetOf(index: number): number {
    return index * this.rowHeight + this.#extras[this.#irregularBefore(index)] + (this.growth?.offsetOf(index) ?? 0);
  }

  indexAt(offset: number): number {
    return lastAtOrBefore(this.count, (index) => this.offsetOf(index), offset);
  }

  /** Where the first so many ordinary rows end, with the irregular ones among and right after them. */
  endOfFirst(rows: number): number {
    const end = firstWhere(0, this.count, (index) => index + 1 - this.#irregularBefore(index + 1) > rows);
    return this.offsetOf(end);
  }

  /** Takes the measured height of an irregular row, and tells whether it has changed. */
  measure(place: number, height: number): boolean {
    const change = height - (this.offsetOf(place + 1) - this.offsetOf(place));
    // Layout reports the same box a little differently at different positions.
    if (Math.abs(change) < 0.05) {
      return false;
    }
    for (let i = this.#irregularBefore(place) + 1; i < this.#extras.length; i++) {
      this.#extras[i] += change;
    }
    return true;
  }

  #irregularBefore(index: number): number {
    return countUpTo(this.irregular, index - 1);
  }
}
