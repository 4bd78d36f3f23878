import { createReadStream, statSync } from 'node:fs';
import { type IncomingMessage, type ServerResponse, createServer, request as send } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.md': 'text/markdown; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

export interface StaticServer {
  readonly url: string;
  close(): void;
}

/** When the back end is gone, so is the connection. */
function forward(request: IncomingMessage, response: ServerResponse, address: string): void {
  const forwarded = send(address, { path: request.url, method: request.method, headers: request.headers }, (answer) =>
    answer.on('error', () => response.destroy()).pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
  );
  request.pipe(forwarded.on('error', () => response.destroy()));
}

/**
 * Serves a built app on a free loopback port. Paths without an extension get the app's page, and those under `/api/`
 * go to the address that `backEnd` gives.
 */
export async function serve(
  folder: string,
  headers: Record<string, string> = {},
  backEnd?: () => Promise<string>,
): Promise<StaticServer> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    const file = join(folder, extname(pathname) ? pathname : 'index.html');
    if (backEnd && pathname.startsWith('/api/')) {
      backEnd().then(
        (address) => forward(request, response, address),
        () => response.destroy(),
      );
    } else if (statSync(file, { throwIfNoEntry: false })?.isFile()) {
      response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream', ...headers });
      createReadStream(file).pipe(response);
    } else {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
