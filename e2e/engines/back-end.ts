import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { after, before } from 'node:test';
import { nodeListener } from 'kindling-ui/sql';
import { sql } from 'kysely';
import { connect } from '../../server/database.ts';
import { createOrders, orderSource } from '../../server/orders.ts';

/** More than the grid's canvas has room for, so that scrolling has to map positions. */
export const ORDERS = 120_000;

export interface BackEnd {
  address(): Promise<string>;
  /** Gives the rows of a statement. */
  query(statement: string): Promise<Record<string, unknown>[]>;
}

/** The demo's back end on an embedded PostgreSQL, for the tests of a file. */
export function useBackEnd(): BackEnd {
  const db = connect();
  const server = createServer();

  before(async () => {
    await createOrders(db, ORDERS);
    const source = await orderSource(db);
    const api = nodeListener((request) => source.respond(request));
    await once(server.on('request', api).listen(0, '127.0.0.1'), 'listening');
  });

  after(async () => {
    server.close().closeAllConnections();
    await db.destroy();
  });

  return {
    address: async () => `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    query: async (statement) => (await sql.raw<Record<string, unknown>>(statement).execute(db)).rows,
  };
}
