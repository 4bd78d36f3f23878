// The back end of the demo's remote and invoice pages. It prints its address, and ends with its standard input.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { nodeListener } from 'kindling-ui/sql';
import { connect } from './database.ts';
import { createInvoices } from './invoice-tables.ts';
import { invoiceSources } from './invoices.ts';
import { createOrders, orderSource } from './orders.ts';

const db = connect(process.env['DATABASE_URL']);
await createOrders(db, Number(process.env['ORDER_COUNT'] ?? 100_000));
await createInvoices(db);
const sources = new Map(Object.entries({ orders: await orderSource(db), ...invoiceSources(db) }));

async function answer(request: Request): Promise<Response> {
  const source = sources.get(new URL(request.url).pathname.replace('/api/', ''));
  return source?.respond(request) ?? Response.json({ message: 'There is nothing at this address.' }, { status: 404 });
}

const server = createServer(nodeListener(answer));
server.listen(Number(process.env['API_PORT'] ?? 0), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
process.stdin.on('end', () => process.exit()).resume();
