// The back end of the demo's remote page. It prints its address, and ends with its standard input.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { nodeListener } from 'kindling-ui/sql';
import { connect } from './database.ts';
import { createOrders, orderSource } from './orders.ts';

const db = connect(process.env['DATABASE_URL']);
await createOrders(db, Number(process.env['ORDER_COUNT'] ?? 100_000));
const source = await orderSource(db);

const server = createServer(nodeListener((request) => source.respond(request)));
server.listen(Number(process.env['API_PORT'] ?? 0), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
process.stdin.on('end', () => process.exit()).resume();
