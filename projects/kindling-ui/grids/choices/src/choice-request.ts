import { logUnlessShown } from 'kindling-ui/internal/searching';
import { Observable, Subscription, from, isObservable, throwIfEmpty } from 'rxjs';
import { ChoiceList } from './choice-list';

/** The choices of some rows, which may still be on their way. Without a list and without a failure, they are. */
export class ChoiceRequest {
  list?: ChoiceList;
  failure?: { readonly error: unknown };

  #subscription?: Subscription;
  readonly #waiting: (() => void)[] = [];

  constructor(
    private readonly fetch: () => unknown,
    private readonly toList: (items: unknown) => ChoiceList,
    private readonly onChange: () => void,
  ) {
    this.#start();
  }

  /** Asks again after a failure. */
  retry(): void {
    if (this.failure) {
      this.failure = undefined;
      this.#start();
      this.onChange();
    }
  }

  /** Resolves when it has a list or has failed. */
  async settled(): Promise<void> {
    if (!this.list && !this.failure) {
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    }
  }

  stop(): void {
    this.#subscription?.unsubscribe();
    this.#wake();
  }

  #start(): void {
    // A request starts while cells are being rendered, when nothing may be told to render again.
    let isStarting = true;
    const take = (items: unknown): void => {
      this.list = this.toList(items);
      this.#wake();
      if (!isStarting) {
        this.onChange();
      }
    };
    const fail = (error: unknown): void => {
      this.failure = { error };
      logUnlessShown(error);
      this.#wake();
      queueMicrotask(this.onChange);
    };
    try {
      const given = this.fetch();
      if (isAsync(given)) {
        this.#subscription = from(given).pipe(throwIfEmpty()).subscribe({ next: take, error: fail });
      } else {
        take(given);
      }
    } catch (error) {
      fail(error);
    }
    isStarting = false;
  }

  #wake(): void {
    this.#waiting.splice(0).forEach((resolve) => resolve());
  }
}

export function isAsync(value: unknown): value is PromiseLike<unknown> | Observable<unknown> {
  return isObservable(value) || typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}
