// The invoice's records and rules. The page and the server both use them, so a rule is written once.
import * as z from 'zod';

export interface Customer {
  id: number;
  name: string;
  city: string;
}

export interface Product {
  id: number;
  code: string;
  name: string;
  price: number;
  stock: number;
}

export interface InvoiceLine {
  id: number;
  productId: number;
  quantity: number;
  price: number;
  /** From 0 to 1. */
  discount: number;
}

export interface Invoice {
  id: number;
  customerId: number;
  customerName: string;
  /** Its number and customer. */
  title: string;
  /** A day such as 2026-03-09. */
  issued: string;
  due: string;
  note: string | null;
  /** Once it is saved as paid, the server refuses all changes. */
  paid: boolean;
  total: number;
  version: number;
  lines: InvoiceLine[];
}

const DISCOUNT = 'Enter a discount from 0% to 100%.';

/** A date picker gives a `Date`, and the server a day as text. Both become such a text. */
const day = (message: string): z.ZodType<string> =>
  z.union([z.iso.date(), z.date().transform((date) => date.toLocaleDateString('sv'))], message);

export const lineSchema = z.object({
  productId: z.number('Choose a product.'),
  quantity: z.int('Enter a whole number.').min(1, 'Order at least one.'),
  price: z.number('Enter a price.').min(0, 'A price cannot be negative.'),
  discount: z.number(DISCOUNT).min(0, DISCOUNT).max(1, DISCOUNT).optional(),
});

export const headerSchema = z
  .object({
    customerId: z.number('Choose a customer.'),
    issued: day('Enter the date of the invoice.'),
    due: day('Enter the date when it is due.'),
    note: z.string().max(200, 'Keep the note to 200 characters.').nullish(),
  })
  .refine(({ issued, due }) => due >= issued, { path: ['due'], message: 'It is due before it was issued.' });

export const invoiceSchema = headerSchema.safeExtend({ lines: z.array(lineSchema).min(1, 'An invoice needs a line.') });
