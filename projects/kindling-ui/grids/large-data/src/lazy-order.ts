import { untracked } from '@angular/core';
import { Order } from 'kindling-ui/grids/kernel';

/** Reading further down than this finishes the sort, without a look at the first rows. */
export const FIRST_ROWS_REACH = 300;

/** An order whose sort may be unfinished. Its first rows are cheap, and any other question finishes the sort. */
export class LazyOrder implements Order {
  #first?: Order;
  #whole?: Order;

  constructor(
    readonly length: number,
    private readonly findFirst: () => Order,
    private readonly findWhole: () => Order,
  ) {}

  at(place: number): number {
    const first = place < FIRST_ROWS_REACH && !this.#whole && (this.#first ??= untracked(this.findFirst));
    return (first && place < first.length ? first : this.#finish()).at(place);
  }

  indexOf(row: number): number {
    const place = this.#first?.indexOf(row) ?? -1;
    return place < 0 ? this.#finish().indexOf(row) : place;
  }

  toArray(): Uint32Array {
    return this.#finish().toArray();
  }

  #finish(): Order {
    return (this.#whole ??= untracked(this.findWhole));
  }
}
