import { isBlank, isEqual } from 'kindling-ui/internal';
import { Needs } from '../host/needs';

export type HandoverNeeds<T> = Needs<T, 'settings' | 'cols' | 'store'>;

/** What a person has tried to save. */
interface Attempt {
  readonly key: unknown;
  readonly typed: ReadonlyMap<string, unknown>;
  readonly isValid: boolean;
  /** A field's value as the app's handler has left it in the event. */
  handled(field: string): unknown;
}

/** `taken`: the data has the typed values. `overtaken`: it has other new ones, which may or may not be the app's answer. */
type Answer = 'taken' | 'overtaken';

/** Stores often trim a text, or keep null for an empty one. */
function isAlike(stored: unknown, typed: unknown): boolean {
  return (
    isEqual(stored, typed) ||
    (isBlank(stored) && isBlank(typed)) ||
    (typeof typed === 'string' && stored === typed.trim())
  );
}

/**
 * A save that the app has cancelled. It either refused the values, or is making the change itself, as in a store.
 * Only the data can tell which. Make this before the app hears of the save.
 */
export class Handover<T> {
  /** What the user was about to do, such as going to the next cell. */
  nextStep?: () => void;

  #key: unknown;
  readonly #typed: [field: string, value: unknown][];
  readonly #recordBefore: T | undefined;
  readonly #valuesBefore: unknown[];
  readonly #countBefore: number;
  readonly #twinsBefore: number;

  constructor(
    private readonly needs: HandoverNeeds<T>,
    private readonly attempt: Attempt,
  ) {
    this.#key = attempt.key;
    this.#typed = [...attempt.typed];
    this.#recordBefore = this.#recordWith(attempt.key);
    this.#valuesBefore = this.#valuesIn(this.#recordBefore);
    this.#countBefore = needs.store.set().length;
    this.#twinsBefore = this.#recordBefore ? 0 : this.#countTwins();
  }

  /** Whether nothing else has been typed since. */
  covers(typed: ReadonlyMap<string, unknown>): boolean {
    const tried = this.attempt.typed;
    return [...typed].every(([field, value]) => tried.has(field) && isEqual(tried.get(field), value));
  }

  /**
   * Undefined while the data tells nothing. `isImmediate` is set in the first change detection after the save, when a
   * new record is likely to be the app's answer. Later it may well come from polling.
   */
  answer(isImmediate: boolean): Answer | undefined {
    this.#noticeNewKey();
    const record = this.#recordWith(this.#key);
    const hasGrown = this.needs.store.set().length > this.#countBefore;
    // The app may have given a new record a key of its own.
    const isAdded = !this.#recordBefore && hasGrown && this.#countTwins() > this.#twinsBefore;
    if (isAdded || (record && this.#hasTypedValues(record))) {
      return 'taken';
    }
    const hasChanged = this.#recordBefore
      ? !!record && !isEqual(this.#valuesIn(record), this.#valuesBefore)
      : hasGrown && isImmediate;
    return hasChanged && this.attempt.isValid ? 'overtaken' : undefined;
  }

  /** When the app has applied a typed key, all that holds the row must hear of it. */
  #noticeNewKey(): void {
    const { settings, store } = this.needs;
    const newKey = this.attempt.typed.get(settings.primaryKey ?? '');
    if (this.#recordBefore && !this.#recordWith(this.#key) && this.#recordWith(newKey)) {
      store.events.rekeyed.run(this.#key, newKey);
      this.#key = newKey;
    }
  }

  #recordWith(key: unknown): T | undefined {
    return this.needs.store.set().at(this.needs.store.indexOf(key));
  }

  #valuesIn(record: T | undefined): unknown[] {
    return this.#typed.map(([field]) => this.needs.cols.readerOf(field)(record));
  }

  /** How many records have the typed values. */
  #countTwins(): number {
    return this.needs.store.set().originals.filter((record) => this.#hasTypedValues(record)).length;
  }

  #hasTypedValues(record: T): boolean {
    return this.#typed.every(([field, value]) => {
      const stored = this.needs.cols.readerOf(field)(record);
      return isAlike(stored, value) || isAlike(stored, this.attempt.handled(field) ?? value);
    });
  }
}
