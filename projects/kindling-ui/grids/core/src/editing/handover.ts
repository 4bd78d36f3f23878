import { fieldReader, isEqual } from 'kindling-ui/internal';
import { Settings } from '../host/needs';
import { RecordStore } from '../records/record-store';

interface HandoverNeeds<T> {
  readonly settings: Settings<T, 'primaryKey'>;
  readonly store: Pick<RecordStore<T>, 'set' | 'indexOf' | 'events'>;
}

function isAlike(stored: unknown, typed: unknown): boolean {
  return isEqual(stored, typed) || (typeof typed === 'string' && stored === typed.trim());
}

/**
 * A save that the app has cancelled. It either refused the values, or is making the change itself, as in a store.
 * Only the data can tell which. Make this before the app hears of the save.
 */
export class Handover<T> {
  /** What the user was about to do, such as going to the next cell. */
  nextStep?: () => void;

  readonly #recordBefore: T | undefined;
  readonly #valuesBefore: unknown[];
  readonly #countBefore: number;

  constructor(
    private readonly needs: HandoverNeeds<T>,
    private key: unknown,
    private readonly typed: ReadonlyMap<string, unknown>,
    private readonly isValid: boolean,
  ) {
    this.#recordBefore = this.#recordWith(key);
    this.#valuesBefore = this.#valuesIn(this.#recordBefore);
    this.#countBefore = needs.store.set().length;
  }

  /** Whether nothing else has been typed since. */
  covers(typed: ReadonlyMap<string, unknown>): boolean {
    return [...typed].every(([field, value]) => this.typed.has(field) && isEqual(this.typed.get(field), value));
  }

  /**
   * Whether the app has taken the change, though perhaps not letter for letter. `isImmediate` is set in the first
   * change detection after the save, when a new record can only be its answer. Later it may come from polling.
   */
  isTaken(isImmediate: boolean): boolean {
    this.#noticeNewKey();
    const { length, originals } = this.needs.store.set();
    const record = this.#recordWith(this.key);
    if (record && this.#hasTypedValues(record)) {
      return true;
    }
    if (!this.isValid) {
      return false;
    }
    if (!this.#recordBefore) {
      // The app may have given a new record a key of its own.
      return length > this.#countBefore && (isImmediate || originals.some((each) => this.#hasTypedValues(each)));
    }
    const hasOtherValues = !!record && !isEqual(this.#valuesIn(record), this.#valuesBefore);
    return hasOtherValues || (isImmediate && record !== this.#recordBefore);
  }

  /** When the app has applied a typed key, all that holds the row must hear of it. */
  #noticeNewKey(): void {
    const { settings, store } = this.needs;
    const newKey = this.typed.get(settings.primaryKey ?? '');
    if (this.#recordBefore && !this.#recordWith(this.key) && this.#recordWith(newKey)) {
      store.events.rekeyed.run(this.key, newKey);
      this.key = newKey;
    }
  }

  #recordWith(key: unknown): T | undefined {
    return this.needs.store.set().at(this.needs.store.indexOf(key));
  }

  #valuesIn(record: T | undefined): unknown[] {
    return [...this.typed.keys()].map((field) => fieldReader(field)(record));
  }

  #hasTypedValues(record: T): boolean {
    return [...this.typed].every(([field, value]) => isAlike(fieldReader(field)(record), value));
  }
}
