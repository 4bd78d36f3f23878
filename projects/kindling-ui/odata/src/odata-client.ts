import { Untyped } from 'kindling-ui/internal';
import { statusError } from 'kindling-ui/internal/remote';
import { Message, Occasion, Transport } from 'kindling-ui/internal/transport';
import { Address } from './address';
import { ExactNumbers, parseExactly } from './exact-numbers';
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
  readonly dependsOn?: readonly string[];
}

export interface Reply {
  readonly id?: string;
  readonly status: number;
  readonly headers?: Readonly<Record<string, string | undefined>>;
  readonly body?: Untyped;
  /** It has long numbers, and was not asked to keep their digits. */
  readonly mayBeRounded?: boolean;
}

/** Servers and proxies refuse longer addresses, so such a request goes in a batch. */
const MAX_ADDRESS_LENGTH = 6000;
const MAX_SINGLE_READS = 10;
/** Services limit the requests of a batch, commonly to this number. */
const READS_PER_BATCH = 100;
const REFUSALS = [400, 409, 422];
const JSON_TYPE = 'application/json';

export const EXACT_JSON_TYPE = `${JSON_TYPE};IEEE754Compatible=true`;

export function isSuccess({ status }: Reply): boolean {
  return status >= 200 && status < 300;
}

export function errorOf({ status, body }: Reply): Error {
  return statusError(status, body);
}

/** Speaks HTTP to a service. */
export class ODataClient {
  readonly numbers = new ExactNumbers();
  readonly #transport: Transport;

  constructor(
    private readonly url: string,
    private readonly options: IODataSourceOptions,
  ) {
    const longs = Object.entries(options.types ?? {}).filter(([, type]) => type === 'Edm.Int64');
    this.#transport = new Transport(options.fetch, parseExactly);
    this.numbers.areWanted = longs.length > 0;
    this.numbers.know(longs.map(([field]) => field));
  }

  /** Made at each use, since a server has no base address for a relative one. */
  get address(): Address {
    return new Address(this.url);
  }

  get accept(): string {
    return this.numbers.areWanted ? EXACT_JSON_TYPE : JSON_TYPE;
  }

  /** Follows next links until it has `count` records, or all. */
  async list(first: URL, occasion: Occasion, count = Infinity): Promise<{ data: Untyped[]; total: number }> {
    let url = first;
    let data: Untyped[] = [];
    let total: number | undefined;
    for (const visited = new Set<string>(); !visited.has(url.href);) {
      visited.add(url.href);
      const page = await this.#page(url, occasion);
      const link = nextLinkOf(page);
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
  async entity(url: URL, occasion: Occasion): Promise<Untyped> {
    return entityIn(await this.#get(url, occasion));
  }

  /** As `entity` for each, but in batches when there are many. */
  async entities(urls: readonly URL[], occasion: Occasion): Promise<Untyped[]> {
    if (urls.length <= MAX_SINGLE_READS) {
      return Promise.all(urls.map((url) => this.entity(url, occasion)));
    }
    const headers = { accept: this.accept };
    const parts = urls.map((url, index) => ({ id: String(index), method: 'GET', url, headers }));
    const batches = Array.from({ length: Math.ceil(parts.length / READS_PER_BATCH) }, (_, index) =>
      this.batch(parts.slice(index * READS_PER_BATCH, (index + 1) * READS_PER_BATCH), occasion),
    );
    const replies = new Map((await Promise.all(batches)).flat().map((reply) => [reply.id, reply]));
    return Promise.all(
      parts.map(({ id, url }) => {
        // A service may stop at the first entity that it does not have.
        const reply = replies.get(id);
        return reply && !reply.mayBeRounded ? entityIn(reply) : this.entity(url, occasion);
      }),
    );
  }

  /** A refusal of the whole batch, such as a 422, is given as one reply without an id. */
  async batch(parts: readonly Part[], occasion: Occasion): Promise<Reply[]> {
    let url = this.address.batch(this.options.serviceRoot);
    const root = new URL('.', url).href;
    const requests = parts.map((part) => ({
      ...part,
      url: part.url.href.startsWith(root) ? part.url.href.slice(root.length) : part.url.href,
    }));
    const body = JSON.stringify({ requests }, (_, value) =>
      typeof value === 'bigint' ? String(value) : (value ?? null),
    );
    const headers = { 'Content-Type': JSON_TYPE, Accept: JSON_TYPE, 'OData-Version': '4.01' };
    const { accept } = this;
    let reply = await this.#send(url, { method: 'POST', headers, body }, occasion);
    if (REFUSALS.includes(reply.status) && reply.body?.error) {
      return [reply];
    }
    let replies: Reply[] = [];
    for (const visited = new Set<string>(); !visited.has(url.href);) {
      visited.add(url.href);
      if (!isSuccess(reply)) {
        throw errorOf(reply);
      }
      if (!Array.isArray(reply.body?.responses)) {
        refuse('the answer to $batch is no JSON batch.', 'The service must have the JSON batch format of OData 4.01.');
      }
      replies = replies.concat(reply.body.responses.map((each: Reply) => this.#withNumbers(each, accept)));
      const link = nextLinkOf(reply.body);
      if (!link) {
        return replies;
      }
      url = this.ownAddress(link, url);
      reply = await this.#send(url, { method: 'GET', headers: { Accept: JSON_TYPE } }, occasion);
    }
    return refuse('the next links go round in a circle.', 'Correct the paging of the service.');
  }

  /** The app's interceptors or its `fetch` may add credentials, which must not go elsewhere. */
  ownAddress(link: string, from: URL): URL {
    const url = new URL(link, from);
    return url.origin === from.origin
      ? url
      : refuse(
          `the next link leads to ${url.origin}, not to the service.`,
          'Have the service write its public address.',
        );
  }

  async #page(url: URL, occasion: Occasion): Promise<Untyped> {
    const reply = await this.#get(url, occasion);
    if (!isSuccess(reply)) {
      throw errorOf(reply);
    }
    return Array.isArray(reply.body?.value)
      ? reply.body
      : refuse('the answer is not OData JSON with a `value` list.', 'Give it the address of an entity set.');
  }

  async #get(url: URL, occasion: Occasion): Promise<Reply> {
    const { accept } = this;
    const [reply = { status: 502 }] =
      url.href.length > MAX_ADDRESS_LENGTH
        ? await this.batch([{ id: '0', method: 'GET', url, headers: { accept } }], occasion)
        : [this.#withNumbers(await this.#send(url, { method: 'GET', headers: { Accept: accept } }, occasion), accept)];
    return reply.mayBeRounded ? this.#get(url, occasion) : reply;
  }

  #withNumbers(reply: Reply, accept: string): Reply {
    const mayBeRounded = this.numbers.read(reply.body) && accept !== EXACT_JSON_TYPE;
    this.numbers.areWanted ||= mayBeRounded;
    return { ...reply, mayBeRounded };
  }

  async #send(url: URL, message: Message, occasion: Occasion): Promise<Reply> {
    const address = this.options.fetch ? url.href : this.address.asWritten(url);
    const { status, body, etag } = await this.#transport.send(address, message, occasion);
    return { status, body, headers: { etag } };
  }
}

function entityIn(reply: Reply): Untyped {
  if (reply.status === 404 || reply.status === 204) {
    return null;
  }
  if (!isSuccess(reply)) {
    throw errorOf(reply);
  }
  return reply.body && typeof reply.body === 'object'
    ? withEtag(reply)
    : refuse('the answer for an entity is not JSON.', 'Give it the address of an entity set.');
}

function nextLinkOf(body: Untyped): string | undefined {
  return body['@odata.nextLink'] ?? body['@nextLink'];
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
