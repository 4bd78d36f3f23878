import { Untyped, compareLongNumbers, toNumber } from 'kindling-ui/internal';
import { statusError } from 'kindling-ui/internal/remote';
import { Address } from './address';
import { refuse } from './literals';
import { IODataSourceOptions } from './options';

/** One request of a JSON batch. */
export interface Part {
  readonly id: string;
  readonly method: string;
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: object;
  readonly atomicityGroup?: string;
}

export interface Reply {
  readonly id?: string;
  readonly status: number;
  readonly headers?: Readonly<Record<string, string | undefined>>;
  readonly body?: Untyped;
}

/** Servers and proxies refuse longer addresses, so such a request goes in a batch. */
const MAX_ADDRESS_LENGTH = 6000;
const JSON_TYPE = 'application/json';

export const EXACT_JSON_TYPE = `${JSON_TYPE};IEEE754Compatible=true`;

export function isSuccess({ status }: Reply): boolean {
  return status >= 200 && status < 300;
}

export function errorOf({ status, body }: Reply): Error {
  return statusError(status, body?.error?.message);
}

/** Calls `visit` with each value of some JSON that is no object or list, and with what holds it. */
function visitValues(
  holder: Untyped,
  path: string,
  visit: (holder: Untyped, name: string, path: string) => void,
): void {
  for (const name of Object.keys(holder ?? {})) {
    const own = Array.isArray(holder) || (path === '' && name === 'value') ? path : `${path}.${name}`;
    if (Object(holder[name]) === holder[name]) {
      visitValues(holder[name], own, visit);
    } else {
      visit(holder, name, own);
    }
  }
}

/** Speaks HTTP to a service. */
export class ODataClient {
  /** Set once the service has numbers that a double cannot hold. It then sends Int64 and Decimal as text. */
  #wantsExactNumbers: boolean;
  /** The properties that are numbers, and stay so wherever that loses no digit. */
  readonly #numberPaths = new Set<string>();

  constructor(
    private readonly url: string,
    private readonly options: IODataSourceOptions,
  ) {
    const longs = Object.entries(options.types ?? {}).filter(([, type]) => type === 'Edm.Int64');
    this.#wantsExactNumbers = longs.length > 0;
    this.knowNumbers(longs.map(([field]) => field));
  }

  /** Made at each use, since a server has no base address for a relative one. */
  get address(): Address {
    return new Address(this.url);
  }

  get accept(): string {
    return this.#wantsExactNumbers ? EXACT_JSON_TYPE : JSON_TYPE;
  }

  knowNumbers(fields: readonly string[]): void {
    fields.forEach((field) => this.#numberPaths.add(`.${field}`));
  }

  /** Follows next links until it has `count` records, or all. */
  async list(first: URL, signal: AbortSignal, count = Infinity): Promise<{ data: Untyped[]; total: number }> {
    let url = first;
    let data: Untyped[] = [];
    let total: number | undefined;
    for (const visited = new Set<string>(); !visited.has(url.href);) {
      visited.add(url.href);
      const page = await this.#page(url, signal);
      const link = page['@odata.nextLink'] ?? page['@nextLink'];
      data = data.concat(page.value);
      total ??= Number(page['@odata.count'] ?? page['@count']);
      if (!link || data.length >= count) {
        return { data: data.slice(0, count), total };
      }
      url = this.ownAddress(link, url);
    }
    return refuse('the next links go round in a circle.', 'Correct the paging of the service.');
  }

  /** Null when the service does not have it. */
  async entity(url: URL, signal: AbortSignal): Promise<Untyped> {
    const reply = await this.#get(url, signal);
    if (!isSuccess(reply) && reply.status !== 404) {
      throw errorOf(reply);
    }
    return isSuccess(reply) ? withEtag(reply) : null;
  }

  async batch(parts: readonly Part[], signal: AbortSignal): Promise<Reply[]> {
    const url = this.address.batch(this.options.serviceRoot);
    const root = new URL('.', url).href;
    const requests = parts.map((part) => ({
      ...part,
      url: part.url.href.startsWith(root) ? part.url.href.slice(root.length) : part.url.href,
    }));
    const body = JSON.stringify({ requests }, (_, value) =>
      typeof value === 'bigint' ? String(value) : (value ?? null),
    );
    const headers = { 'Content-Type': JSON_TYPE, Accept: JSON_TYPE, 'OData-Version': '4.01' };
    const reply = await this.#send(url, { method: 'POST', headers, body, signal });
    if (!isSuccess(reply)) {
      throw errorOf(reply);
    }
    return Array.isArray(reply.body?.responses)
      ? reply.body.responses
      : refuse('the answer to $batch is no JSON batch.', 'The service must have the JSON batch format of OData 4.01.');
  }

  /** Notes which properties are numbers, and turns text back into those. Tells whether a number has lost digits. */
  readNumbers(body: Untyped): boolean {
    let hasLostDigits = false;
    visitValues(Object(body) === body ? body : {}, '', (holder, name, path) => {
      const value = holder[name];
      if (typeof value === 'number') {
        this.#numberPaths.add(path);
        hasLostDigits ||= Number.isInteger(value) && !Number.isSafeInteger(value);
      } else if (
        this.#wantsExactNumbers &&
        this.#numberPaths.has(path) &&
        Math.abs(toNumber(value)) <= Number.MAX_SAFE_INTEGER
      ) {
        holder[name] = compareLongNumbers(value, toNumber(value)) === 0 ? toNumber(value) : value;
      }
    });
    return hasLostDigits;
  }

  /** The app's `fetch` may add credentials, which must not go elsewhere. */
  ownAddress(link: string, from: URL): URL {
    const url = new URL(link, from);
    return url.origin === from.origin
      ? url
      : refuse(
          `the next link leads to ${url.origin}, not to the service.`,
          'Have the service write its public address.',
        );
  }

  async #page(url: URL, signal: AbortSignal): Promise<Untyped> {
    const reply = await this.#get(url, signal);
    if (!isSuccess(reply)) {
      throw errorOf(reply);
    }
    return Array.isArray(reply.body?.value)
      ? reply.body
      : refuse('the answer is not OData JSON with a `value` list.', 'Give it the address of an entity set.');
  }

  async #get(url: URL, signal: AbortSignal): Promise<Reply> {
    const { accept } = this;
    const [reply = { status: 502 }] =
      url.href.length > MAX_ADDRESS_LENGTH
        ? await this.batch([{ id: '0', method: 'GET', url, headers: { accept } }], signal)
        : [await this.#send(url, { headers: { Accept: accept }, signal })];
    if (this.readNumbers(reply.body) && accept !== EXACT_JSON_TYPE) {
      this.#wantsExactNumbers = true;
      return this.#get(url, signal);
    }
    return reply;
  }

  async #send(url: URL, init: RequestInit & { signal: AbortSignal }): Promise<Reply> {
    const response = await (this.options.fetch ?? fetch)(url.href, init);
    const body = await response.json().catch(() => null);
    init.signal.throwIfAborted();
    return { status: response.status, body, headers: { etag: response.headers?.get('ETag') ?? undefined } };
  }
}

export function etagOf(record: Untyped): string | undefined {
  return record?.['@odata.etag'] ?? record?.['@etag'];
}

export function headerOf({ headers = {} }: Reply, name: string): string | undefined {
  return Object.entries(headers).find(([each]) => each.toLowerCase() === name)?.[1];
}

/** A service may send the ETag only as a header, or under its short name. */
export function withEtag(reply: Reply): Untyped {
  const etag = etagOf(reply.body) ?? headerOf(reply, 'etag');
  const values = Object.entries(reply.body ?? {}).filter(([name]) => !/^@(odata\.)?context$/.test(name));
  return { ...Object.fromEntries(values), ...(etag && { '@odata.etag': etag }) };
}
