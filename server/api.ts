import type { IncomingMessage, ServerResponse } from 'node:http';
import { SqlRequestError, type SqlSource } from 'kindling-ui/sql';

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

const MAX_BODY_BYTES = 10_000_000;

/** Only JSON, which a page of another site cannot send without the server's leave. */
async function readJson(request: IncomingMessage): Promise<unknown> {
  if (request.method !== 'POST' || !request.headers['content-type']?.startsWith('application/json')) {
    throw new SqlRequestError('Send JSON by POST.');
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) {
      throw new SqlRequestError('The request is too large.');
    }
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new SqlRequestError('The request is not JSON.');
  }
}

/** Answers an `HttpSource`. The source is asked for at each request, so that the database can start late. */
export function apiFor(source: () => Promise<Pick<SqlSource, 'handle'>>): Handler {
  return async (request, response) => {
    const answer = (status: number, body: object): void => {
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    };
    try {
      const body = await readJson(request);
      answer(200, await (await source()).handle(body));
    } catch (error) {
      if (error instanceof SqlRequestError) {
        answer(error.status, { message: error.message });
      } else {
        // A database's own words may tell of its tables, so they stay in the log.
        console.error(error);
        answer(500, { message: 'The database did not answer.' });
      }
    }
  };
}
