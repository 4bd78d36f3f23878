import { TrackByFunction } from '@angular/core';
import { ItemRange, clamp } from 'kindling-ui/internal';
import { IgxForOfContext } from './types';

/** The records of an `igxFor` at one moment. Remote data is a chunk that starts at `start`. */
export class ForSource<T> {
  readonly length: number;

  constructor(
    readonly records: readonly T[],
    readonly start: number,
    readonly count: number,
    readonly trackBy: TrackByFunction<T> | null | undefined,
  ) {
    this.length = records.length;
  }

  equals(other: ForSource<T>): boolean {
    return (['records', 'length', 'start', 'count', 'trackBy'] as const).every((name) => this[name] === other[name]);
  }

  recordAt(index: number): T {
    return this.records[index - this.start];
  }

  keyAt(index: number): unknown {
    const record = this.recordAt(index);
    return this.trackBy && record !== undefined ? this.trackBy(index, record) : record;
  }

  /** The part of a range that has records. */
  loaded({ start, end }: ItemRange): ItemRange {
    const from = Math.max(start, this.start);
    return { start: Math.min(from, end), end: clamp(this.start + this.length, Math.min(from, end), end) };
  }

  contextAt(index: number): IgxForOfContext<T> {
    const { count } = this;
    const even = index % 2 === 0;
    return {
      $implicit: this.recordAt(index),
      igxForOf: this.records,
      index,
      count,
      first: index === 0,
      last: index === count - 1,
      even,
      odd: !even,
    };
  }

  /** The index of the first of `keys` that is still there, with its place among them. `guesses` are tried first. */
  findAny(keys: readonly unknown[], guesses: readonly number[]): { index: number; place: number } | undefined {
    const guess = guesses.find((index) => index >= 0 && index < this.count && this.keyAt(index) === keys[0]);
    if (guess !== undefined) {
      return { index: guess, place: 0 };
    }
    const places = new Map(keys.map((key, place) => [key, place]));
    for (let index = 0; index < this.count; index++) {
      const place = places.get(this.keyAt(index));
      if (place !== undefined) {
        return { index, place };
      }
    }
    return undefined;
  }
}
