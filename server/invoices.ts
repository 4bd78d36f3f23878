import { type ISqlChange, type ISqlSaving, SqlSource, type SqlVerdict } from 'kindling-ui/sql';
import { sql } from 'kysely';
import { headerSchema, invoiceSchema, lineSchema } from '../src/app/data/invoice.ts';
import type { Database } from './database.ts';

const PAID = { message: 'This invoice is paid, and cannot be changed.' };

async function checkStock({ type, record, db }: ISqlChange): Promise<SqlVerdict> {
  const product = await db
    .selectFrom('demo_products')
    .select('stock')
    .where('id', '=', record['productId'] ?? null)
    .executeTakeFirst();
  return type !== 'delete' && product && record['quantity'] > product.stock
    ? { field: 'quantity', message: `Only ${product.stock} are in stock.` }
    : undefined;
}

async function checkCredit({ record, db }: ISqlSaving): Promise<SqlVerdict> {
  const customer = await db
    .selectFrom('demo_customers')
    .select('credit_limit')
    .where('id', '=', record['customerId'])
    .executeTakeFirstOrThrow();
  const limit = Number(customer.credit_limit);
  return Number(record['total']) > limit
    ? { field: 'customerId', message: `The total is above this customer's limit of ${limit.toLocaleString('en')}.` }
    : undefined;
}

/** The sources of the invoice page, by their names under `/api/`. */
export function invoiceSources(db: Database): Record<string, SqlSource> {
  const customers = new SqlSource(db, {
    table: 'demo_customers',
    primaryKey: 'id',
    fields: { id: 'integer', name: 'string', city: 'string' },
  });
  const products = new SqlSource(db, {
    table: 'demo_products',
    primaryKey: 'id',
    fields: { id: 'integer', code: 'string', name: 'string', price: 'number', stock: 'integer' },
  });
  const invoices = new SqlSource(db, {
    table: 'demo_invoices',
    primaryKey: 'id',
    version: 'version',
    allowAdd: true,
    allowDelete: true,
    additionsTable: 'demo_additions',
    fields: {
      id: 'integer',
      customerId: { type: 'integer', column: 'customer_id', editable: true },
      customerName: { type: 'string', column: 'name', join: { table: 'demo_customers', on: { customer_id: 'id' } } },
      // What the page's picker lists and searches.
      title: {
        type: 'string',
        compute: sql`select to_char(demo_invoices.id, 'FM0000') || ' ' || name from demo_customers where id = customer_id`,
      },
      issued: { type: 'date', editable: true },
      due: { type: 'date', editable: true },
      note: { type: 'string', editable: true },
      paid: { type: 'boolean', editable: true },
      total: {
        type: 'number',
        compute: sql`select coalesce(sum(round(quantity * price * (1 - discount), 2)), 0)
          from demo_invoice_lines where invoice_id = demo_invoices.id`,
      },
      version: 'integer',
    },
    schema: headerSchema,
    wholeSchema: invoiceSchema,
    validate: ({ current }) => (current?.['paid'] ? PAID : undefined),
    validateWhole: (invoice) => (invoice.current?.['paid'] ? PAID : checkCredit(invoice)),
    children: {
      lines: {
        table: 'demo_invoice_lines',
        primaryKey: 'id',
        parentColumn: 'invoice_id',
        allowAdd: true,
        allowDelete: true,
        fields: {
          id: 'integer',
          productId: { type: 'integer', column: 'product_id', editable: true },
          quantity: { type: 'integer', editable: true },
          price: { type: 'number', editable: true },
          discount: { type: 'number', editable: true },
        },
        schema: lineSchema,
        validate: checkStock,
      },
    },
  });
  return { customers, products, invoices };
}
