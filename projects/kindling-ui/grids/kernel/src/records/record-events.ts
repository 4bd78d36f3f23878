import { isSameKey } from 'kindling-ui/internal';
import { Hook } from '../host/hooks';

interface KeyChange {
  readonly from?: unknown;
  readonly to?: unknown;
  next?: KeyChange;
}

/** The one place where whatever holds rows by key hears what has become of their records. */
export class RecordEvents {
  /** A change went to the data, not to a transaction. `written` is the patch, or the whole of a new record. */
  readonly saved = new Hook<[key: unknown, written: unknown]>();
  /** A handler of the app has changed a field, as part of an edit. With `isFilled`, a `setValue` is about to. */
  readonly joined = new Hook<[key: unknown, field: string, before: unknown, after: unknown, isFilled?: boolean]>();
  /** Values came from elsewhere, such as a server. */
  readonly refreshed = new Hook<[key: unknown]>();
  readonly rekeyed = new Hook<[key: unknown, newKey: unknown]>();
  /** A record is about to be added. `draftKey` is the key that it had while it was being typed. */
  readonly adding = new Hook<[key: unknown, draftKey: unknown]>();
  readonly added = new Hook<[key: unknown]>();
  /** With their descendants. `isPending` is set while the deletion waits in a batch; the commit tells of it again. */
  readonly removed = new Hook<[keys: readonly unknown[], isPending: boolean]>();
  /** The transactions of some records have changed, or were committed or cleared. */
  readonly transacted = new Hook<[keys: readonly unknown[], isCleared: boolean]>();
  /** Rows are about to be asked of a source. A listener adds what the request must wait for. */
  readonly loading = new Hook<[waits: Promise<unknown>[]]>();

  /** The end of a linked list, so that a change is forgotten once every follower has passed it. */
  #lastKeyChange: KeyChange = {};

  constructor() {
    this.rekeyed.add((from, to) => {
      this.#lastKeyChange.next = { from, to };
      this.#lastKeyChange = this.#lastKeyChange.next;
    });
  }

  /** Returns a function that gives the current key of the record that has this key now. */
  followKey(key: unknown): () => unknown {
    let seen = this.#lastKeyChange;
    return () => {
      for (; seen.next; seen = seen.next) {
        key = isSameKey(key, seen.next.from) ? seen.next.to : key;
      }
      return key;
    };
  }
}
