// A service on loopback whose parsing and filtering are those of the odata-v4 packages, not ours.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import inMemory from 'odata-v4-inmemory';
import parser from 'odata-v4-parser';

export interface ODataServer {
  readonly url: string;
  /** The query of each request, as it was sent. */
  readonly queries: string[];
  /** Runs before each answer. It may wait, or throw for a status of 503. */
  intercept: (query: string) => unknown;
  nextOrigin: string;
  close(): void;
}

type Row = Record<string, unknown>;

/** The parser is of version 4.0, which has no `in`. */
function withoutIn(query: string): string {
  return query.replace(
    /(\w+)%20in%20\(([^)]*)\)/g,
    (_, path: string, list: string) =>
      `(${list
        .split(',')
        .map((literal) => `${path}%20eq%20${literal}`)
        .join('%20or%20')})`,
  );
}

/** It sends at most `pageSize` rows at a time, and a link to the rest. */
export async function serveOData(rows: readonly Row[], pageSize: number): Promise<ODataServer> {
  const answer = (sent: string): object => {
    const query = withoutIn(sent);
    const options = new Map<string, { raw: string; value: never }>(
      parser.query(query).value.options.map((option: { type: string }) => [option.type, option]),
    );
    const numberOf = (type: string): number => Number(options.get(type)?.raw.split('=')[1]);
    const filter = options.get('Filter');
    const terms = decodeURIComponent(options.get('OrderBy')?.raw ?? '')
      .replace('$orderby=', '')
      .split(',')
      .map((term) => term.split(' '));
    const compare = (a: Row, b: Row): number =>
      terms.reduce(
        (order, [field, direction]) =>
          order || (direction ? -1 : 1) * (Number(a[field]! > b[field]!) - Number(a[field]! < b[field]!)),
        0,
      );
    const all = rows.filter(filter ? inMemory.createFilter(filter.value) : Boolean).sort(compare);
    const [skip, top] = [numberOf('Skip'), numberOf('Top')];
    const rest = query.replace(/\$skip=\d+/, `$skip=${skip + pageSize}`).replace(/\$top=\d+/, `$top=${top - pageSize}`);
    return {
      '@odata.count': options.has('InlineCount') ? all.length : undefined,
      '@odata.nextLink':
        top > pageSize && skip + pageSize < all.length ? `${service.nextOrigin}People?${rest}` : undefined,
      value: all.slice(skip, skip + Math.min(top, pageSize)),
    };
  };
  const server = createServer(async (request, response) => {
    const query = request.url?.split('?')[1] ?? '';
    service.queries.push(query);
    try {
      await service.intercept(query);
      if (request.method === 'POST') {
        const { requests } = (await json(request)) as { requests: { id: string; url: string }[] };
        const responses = requests.map(({ id, url }) => ({ id, status: 200, body: answer(url.split('?')[1]) }));
        response.end(JSON.stringify({ responses }));
      } else {
        response.end(JSON.stringify(answer(query)));
      }
    } catch (error) {
      response.writeHead(503).end(JSON.stringify({ error: { message: (error as Error).message } }));
    }
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const service: ODataServer = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    queries: [],
    intercept: () => undefined,
    nextOrigin: '',
    close: () => server.close().closeAllConnections(),
  };
  return service;
}
