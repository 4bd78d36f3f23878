// How the data sources send a request. It stands apart, so that only an app with such a source loads `HttpClient`.
import { HttpClient, HttpErrorResponse } from '@angular/common/http';
import { assertInInjectionContext, inject } from '@angular/core';
import { Untyped } from 'kindling-ui/internal';
import { answerOf, askerOf, parseBody, statusError } from 'kindling-ui/internal/remote';

/** What a grid has asked its source for. */
export interface Occasion {
  readonly signal: AbortSignal;
}

export interface Message {
  readonly method: 'GET' | 'POST';
  readonly headers: Record<string, string>;
  readonly body?: string;
}

export interface Answer {
  readonly status: number;
  readonly body: Untyped;
  readonly etag?: string;
}

/** Null outside an injection context. Angular has no way to ask for that without an error. */
function injectHttpClient(): HttpClient | null {
  try {
    assertInInjectionContext(injectHttpClient);
  } catch {
    return null;
  }
  return inject(HttpClient);
}

/**
 * Sends through the app's `HttpClient`, and so through its interceptors. That is the one of the place where the source
 * was made, or else the one of the grid that asks. Without either, as in a script, it is `fetch`.
 */
export class Transport {
  readonly #http: HttpClient | null;

  /** With `parse`, bodies are fetched as text and read by it. */
  constructor(
    private readonly ownFetch: ((url: string, init: RequestInit) => Promise<Response>) | undefined,
    private readonly parse?: (text: string) => unknown,
  ) {
    this.#http = ownFetch ? null : injectHttpClient();
  }

  /** An answer that is not OK is returned like any other. */
  async send(url: string, message: Message, occasion: Occasion): Promise<Answer> {
    const { signal } = occasion;
    const http = this.ownFetch ? null : (this.#http ?? askerOf(occasion)?.injector.get(HttpClient));
    const answer = await (http ? this.#request(http, url, message, signal) : this.#fetch(url, message, signal));
    signal.throwIfAborted();
    return answer;
  }

  async #fetch(url: string, message: Message, signal: AbortSignal): Promise<Answer> {
    // A TypeError is how `fetch` says that the network is down.
    const response = await (this.ownFetch ?? fetch)(url, { ...message, signal }).catch((error) =>
      Promise.reject(error instanceof TypeError ? statusError(0, error) : error),
    );
    const body = this.#read(await response.text());
    return { status: response.status, body, etag: response.headers.get('ETag') ?? undefined };
  }

  async #request(http: HttpClient, url: string, { method, ...message }: Message, signal: AbortSignal): Promise<Answer> {
    signal.throwIfAborted();
    const responseType = (this.parse ? 'text' : 'json') as 'json';
    // A copy from the server's render would hide what others have changed since.
    const options = { ...message, responseType, observe: 'response', transferCache: false } as const;
    try {
      const { status, body, headers } = await answerOf(http.request(method, url, options), signal);
      return { status, body: this.#read(body), etag: headers.get('ETag') ?? undefined };
    } catch (error) {
      if (error instanceof HttpErrorResponse && error.status >= 300) {
        return { status: error.status, body: this.#read(error.error) };
      }
      throw error;
    }
  }

  #read(body: unknown): unknown {
    return typeof body === 'string' ? (this.parse ?? parseBody)(body) : body;
  }
}
