/** The part of Node's `IncomingMessage` that `nodeListener` reads. */
export interface INodeRequest extends AsyncIterable<Uint8Array> {
  /** The HTTP method. */
  readonly method?: string;
  /** The path and the query. */
  readonly url?: string;
  /** By name, in lower case. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** Whether all of the body has arrived. */
  readonly complete: boolean;
}

/** The part of Node's `ServerResponse` that `nodeListener` writes. */
export interface INodeResponse {
  /** Sets the status and the headers. */
  writeHead(status: number, headers: string[]): unknown;
  /** Sends the body. */
  end(body: Uint8Array): unknown;
}

function requestOf(incoming: INodeRequest): Request {
  const { method = 'GET', url = '/' } = incoming;
  const chunks = incoming[Symbol.asyncIterator]();
  const pull = async (stream: ReadableStreamDefaultController): Promise<void> => {
    const { done, value } = await chunks.next();
    return done ? stream.close() : stream.enqueue(value);
  };
  const body = ['GET', 'HEAD'].includes(method) ? null : new ReadableStream({ pull }, { highWaterMark: 0 });
  const headers = Object.entries(incoming.headers).map(([name, value]): [string, string] => [name, String(value)]);
  return new Request(`http://localhost${url}`, { method, headers, body, duplex: 'half' } as RequestInit);
}

/** Lets `createServer` of `node:http`, or Express, use a function from a `Request` to a `Response`. */
export function nodeListener(
  handler: (request: Request) => Response | Promise<Response>,
): (incoming: INodeRequest, outgoing: INodeResponse) => Promise<void> {
  return async (incoming, outgoing) => {
    try {
      const response = await handler(requestOf(incoming));
      const body = new Uint8Array(await response.arrayBuffer());
      // The rest of a body that was refused would hold up the connection's next request.
      const closing = incoming.complete ? [] : ['connection', 'close'];
      const headers: string[] = [];
      response.headers.forEach((value, name) => headers.push(name, value));
      outgoing.writeHead(response.status, [...headers, ...closing]);
      outgoing.end(body);
    } catch (error) {
      console.error(error);
      outgoing.writeHead(500, ['connection', 'close']);
      outgoing.end(new Uint8Array());
    }
  };
}
