import { signal } from '@angular/core';
import { ISearchChoicesContext, SearchChoices } from 'kindling-ui/core';
import { Asker, askedBy } from 'kindling-ui/internal';
import { firstValueFrom, fromEvent, isObservable, takeUntil } from 'rxjs';

/** How long the user must pause before the server is asked. */
const DELAY_MS = 200;
/** Keys and saves wait for an answer, so one that takes longer counts as a failure. */
const PATIENCE_MS = 10_000;

/** Has each request name the component that it comes from. */
export function searchOf(asker: Asker, search: SearchChoices): SearchChoices {
  return (text, context) => search(text, { ...context, ...askedBy(asker) });
}

/** The first answer of a search function, whichever way it gives that. */
export async function itemsFrom(
  search: SearchChoices,
  text: string,
  context: ISearchChoicesContext,
): Promise<readonly unknown[]> {
  const given = search(text, context);
  const items = await (isObservable(given)
    ? firstValueFrom(given.pipe(takeUntil(fromEvent(context.signal, 'abort'))))
    : given);
  if (!Array.isArray(items)) {
    throw new TypeError('searchChoices must answer with an array.');
  }
  return items;
}

/** The message that the app gave a failure. Those of HttpClient and of the browser are for programmers. */
export function appWordsIn(error: unknown): string | undefined {
  if (typeof error === 'string') {
    return error;
  }
  return error instanceof Error && error.name === 'Error' ? error.message : undefined;
}

/** Logs a failure whose cause users will not be shown. */
export function logUnlessShown(error: unknown): void {
  if (appWordsIn(error) === undefined) {
    console.error(error);
  }
}

export interface SearchAnswer {
  readonly text: string;
  readonly items: readonly unknown[];
  readonly failure?: { readonly error: unknown };
}

interface Request {
  readonly text: string;
  readonly aborter: AbortController;
  readonly sendNow: () => void;
  readonly done: Promise<void>;
}

/** The requests for typed texts that have no answer yet. */
const unanswered = new Set<Request>();

/** For a save, which must not overtake a name that was typed just before. Undefined when there is nothing to wait for. */
export function searchesAnswered(): Promise<void> | undefined {
  const requests = [...unanswered];
  requests.forEach(({ sendNow }) => sendNow());
  // The fields take their answers first.
  const afterFields = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
  return requests.length > 0 ? Promise.all(requests.map(({ done }) => done)).then(afterFields) : undefined;
}

/** Follows what a person types. It asks after a pause, and drops the answers to earlier texts. */
export class TypedSearch {
  /** The last answer that was still wanted. It is for an earlier text until the next one arrives. */
  readonly answer = signal<SearchAnswer | undefined>(undefined);

  #request?: Request;

  constructor(private readonly search: SearchChoices) {}

  /** An empty text, as when a list opens, is sent at once. */
  ask(text: string): void {
    if (this.#request?.text === text) {
      return;
    }
    this.stop();
    const aborter = new AbortController();
    let sendNow!: () => void;
    const pause = new Promise<void>((resolve) => (sendNow = resolve));
    const timer = setTimeout(sendNow, text ? DELAY_MS : 0);
    const done = pause.then(() => {
      clearTimeout(timer);
      return aborter.signal.aborted ? undefined : this.#send(text, aborter.signal);
    });
    const request = (this.#request = { text, aborter, sendNow, done });
    if (text) {
      const forget = (): boolean => unanswered.delete(request);
      unanswered.add(request);
      aborter.signal.addEventListener('abort', forget);
      done.then(forget);
    }
  }

  /** Asks without the pause. It resolves to undefined when the answer is no longer wanted. */
  async hurry(text: string): Promise<SearchAnswer | undefined> {
    this.ask(text);
    const request = this.#request;
    request?.sendNow();
    await request?.done;
    return request?.aborter.signal.aborted ? undefined : this.answer();
  }

  stop(): void {
    this.#request?.aborter.abort();
    this.#request?.sendNow();
    this.#request = undefined;
  }

  async #send(text: string, signal: AbortSignal): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tooLate = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(() => reject(new DOMException('searchChoices gave no answer.', 'TimeoutError')), PATIENCE_MS);
      signal.addEventListener('abort', reject);
    });
    const answer = await Promise.race([itemsFrom(this.search, text, { signal }), tooLate]).then(
      (items): SearchAnswer => ({ text, items }),
      (error): SearchAnswer => ({ text, items: [], failure: { error } }),
    );
    clearTimeout(timer);
    if (!signal.aborted) {
      if (answer.failure) {
        logUnlessShown(answer.failure.error);
      }
      this.answer.set(answer);
    }
  }
}
