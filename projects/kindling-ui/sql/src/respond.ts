import { ISqlMessages } from './options';
import { SqlRequestError, isForUsers, refuse } from './request-error';

function failure(status: number, message: string, headers?: HeadersInit): Response {
  return Response.json({ message }, { status, headers });
}

/** Undefined for a body that is too large. It counts what arrives, since the stated length may be missing. */
async function bodyOf({ body }: Request, maxBytes: number): Promise<Blob | undefined> {
  const reader = body?.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    size += part.value.length;
    if (size > maxBytes) {
      return undefined;
    }
    chunks.push(part.value);
  }
  return new Blob(chunks);
}

async function jsonIn(body: Blob): Promise<unknown> {
  try {
    return JSON.parse(await body.text());
  } catch {
    return refuse('the request is not JSON.', 'Send what HttpSource sends.');
  }
}

/** Checks a request's method, type and size, and turns every outcome of `handle` into a response. */
export async function respond(
  request: Request,
  handle: (body: unknown) => Promise<object>,
  maxBytes: number,
  messages: ISqlMessages,
): Promise<Response> {
  if (request.method !== 'POST') {
    return failure(405, messages.badRequest, { allow: 'POST' });
  }
  // A page of another site cannot send this type without the server's leave.
  if (!/^application\/json\s*(;[^,]*)?$/i.test(request.headers.get('content-type') ?? '')) {
    return failure(415, messages.badRequest);
  }
  try {
    const body = await bodyOf(request, maxBytes);
    return body ? Response.json(await handle(await jsonIn(body))) : failure(413, messages.tooLarge);
  } catch (error) {
    if (isForUsers(error)) {
      const { message, exceeded, status } = error;
      return Response.json({ message, exceeded }, { status });
    }
    // These words tell of options and tables, so they stay on the server.
    const isRefusal = error instanceof SqlRequestError;
    console.error(isRefusal ? error.message : error);
    return isRefusal ? failure(error.status, messages.badRequest) : failure(500, messages.failed);
  }
}
