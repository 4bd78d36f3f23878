import { isBlank, isEqual } from 'kindling-ui/internal';
import { IGridEditEventArgs } from '../event-args';
import { Needs } from '../host/needs';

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
  readonly #isValid: boolean;
  readonly #recordBefore: T | undefined;
  readonly #valuesBefore: unknown[];
  readonly #countBefore: number;
  readonly #twinsBefore: number;

  /** `args` are those of the `cellEdit` or `rowEdit` that the app is about to get. */
  constructor(
    private readonly needs: Needs<T, 'settings' | 'cols' | 'store'>,
    private readonly typed: ReadonlyMap<string, unknown>,
    private readonly args: IGridEditEventArgs<T>,
  ) {
    this.#key = args.rowKey;
    this.#isValid = args.valid;
    this.#recordBefore = this.#recordWith(this.#key);
    this.#valuesBefore = this.#valuesIn(this.#recordBefore);
    this.#countBefore = needs.store.set().length;
    this.#twinsBefore = this.#recordBefore ? 0 : this.#countTwins();
  }

  /** Whether nothing else has been typed since. */
  covers(now: ReadonlyMap<string, unknown>): boolean {
    return [...now].every(([field, value]) => this.typed.has(field) && isEqual(this.typed.get(field), value));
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
    return hasChanged && this.#isValid ? 'overtaken' : undefined;
  }

  /** When the app has applied a typed key, all that holds the row must hear of it. */
  #noticeNewKey(): void {
    const { settings, store } = this.needs;
    const newKey = this.typed.get(settings.primaryKey ?? '');
    if (this.#recordBefore && !this.#recordWith(this.#key) && this.#recordWith(newKey)) {
      store.events.rekeyed.run(this.#key, newKey);
      this.#key = newKey;
    }
  }

  #recordWith(key: unknown): T | undefined {
    return this.needs.store.set().at(this.needs.store.indexOf(key));
  }

  #valuesIn(record: T | undefined): unknown[] {
    return [...this.typed.keys()].map((field) => this.needs.cols.readerOf(field)(record));
  }

  /** How many records have the typed values. */
  #countTwins(): number {
    return this.needs.store.set().originals.filter((record) => this.#hasTypedValues(record)).length;
  }

  #hasTypedValues(record: T): boolean {
    const { column, newValue } = this.args;
    for (const [field, value] of this.typed) {
      const read = this.needs.cols.readerOf(field);
      // The app's handler may have changed the value in the event.
      if (!isAlike(read(record), value) && !isAlike(read(record), (column ? newValue : read(newValue)) ?? value)) {
        return false;
      }
    }
    return true;
  }
}
