import { Order, firstWhere } from 'kindling-ui/grids/kernel';

/** Row indexes in pieces, so that moving a row shares the rest instead of copying it. No piece is ever written to. */
export class RowSequence implements Order {
  readonly length: number;
  /** Where each piece starts, and then the length. */
  readonly #starts: number[] = [0];
  #lastRead = 0;
  #whole?: Uint32Array;

  constructor(readonly pieces: readonly Uint32Array[]) {
    pieces.forEach(({ length }, piece) => this.#starts.push(this.#starts[piece] + length));
    this.length = this.#starts[pieces.length];
  }

  at(place: number): number {
    // Most reads are next to the one before.
    if (!(place >= this.#starts[this.#lastRead] && place < this.#starts[this.#lastRead + 1])) {
      this.#lastRead = this.#pieceAt(place);
    }
    return this.pieces[this.#lastRead]?.[place - this.#starts[this.#lastRead]];
  }

  indexOf(row: number): number {
    for (let piece = 0; piece < this.pieces.length; piece++) {
      const offset = this.pieces[piece].indexOf(row);
      if (offset >= 0) {
        return this.#starts[piece] + offset;
      }
    }
    return -1;
  }

  /** The places are ascending. */
  without(places: readonly number[]): RowSequence {
    return new RowSequence([...places, this.length].flatMap((end, i) => this.#between((places[i - 1] ?? -1) + 1, end)));
  }

  /** Puts each row before what now stands at its place. The places are ascending. */
  inserting(rows: readonly number[], places: readonly number[]): RowSequence {
    return new RowSequence([
      ...places.flatMap((place, i) => [...this.#between(places[i - 1] ?? 0, place), Uint32Array.of(rows[i])]),
      ...this.#between(places.at(-1) ?? 0, this.length),
    ]);
  }

  toArray(): Uint32Array {
    return (this.#whole ??= this.pieces.length === 1 ? this.pieces[0] : this.#join());
  }

  #join(): Uint32Array {
    const whole = new Uint32Array(this.length);
    this.pieces.forEach((rows, piece) => whole.set(rows, this.#starts[piece]));
    return whole;
  }

  #pieceAt(place: number): number {
    return firstWhere(0, this.pieces.length, (piece) => this.#starts[piece + 1] > place);
  }

  #between(start: number, end: number): Uint32Array[] {
    const first = this.#pieceAt(start);
    return this.pieces
      .slice(first, start < end ? this.#pieceAt(end - 1) + 1 : first)
      .map((rows, i) => rows.subarray(Math.max(0, start - this.#starts[first + i]), end - this.#starts[first + i]));
  }
}
