import { signal } from '@angular/core';
import { AbstractControl, ValidationErrors } from '@angular/forms';
import { PRODUCTS, createOrders } from './orders';

export interface OrderLine {
  id: number;
  customer: string;
  phone: string;
  /** The code of a product. */
  product: string;
  quantity: number;
  price: number;
  /** Calendar days, such as 2026-03-09. */
  ordered: string;
  due: string;

  paid: boolean;
}

export const CATALOGUE = PRODUCTS.map((name, index) => ({ code: `P-${101 + index}`, name }));

const LATENCY = 500;
const DAY = 86_400_000;

function later<T>(answer: () => T): Promise<T> {
  return new Promise((resolve) => setTimeout(resolve, LATENCY)).then(answer);
}

/** Stands in for a back end that is slow, and can be made to fail. */
export class OrderServer {
  readonly isDown = signal(false);

  load(): OrderLine[] {
    const day = (time: number): string => new Date(time).toISOString().slice(0, 10);
    return createOrders(200).map(({ id, customer, product, quantity, total, placed, paid }) => ({
      id,
      customer: customer.name,
      phone: `202555${String(100 + (id % 100)).padStart(4, '0')}`,
      product: CATALOGUE[PRODUCTS.indexOf(product)].code,
      quantity,
      price: Math.round((total / quantity) * 100) / 100,
      ordered: day(placed),
      due: day(placed + 14 * DAY),

      paid,
    }));
  }

  save(): Promise<void> {
    return later(() => {
      if (this.isDown()) {
        throw new Error('The server did not answer.');
      }
    });
  }

  /** An async validator. */
  readonly checkStock = ({ value }: AbstractControl): Promise<ValidationErrors | null> =>
    later(() => (value > 100 ? { stock: 'Only 100 are in stock' } : null));
}
