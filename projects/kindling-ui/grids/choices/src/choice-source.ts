import { untracked } from '@angular/core';
import { FieldReader, KeyedMap, Reporter, fieldReader, getOrCreate, merge, messageOf } from 'kindling-ui/internal';
import { ChoiceFields, ChoiceList } from './choice-list';
import { ChoiceRequest, isAsync } from './choice-request';

export interface ChoiceSettings extends ChoiceFields {
  readonly choices: unknown;
  readonly dependsOn: string | readonly string[] | null | undefined;
}

/** The choices of one record: a list, or the request that has yet to bring one. */
export type RecordChoices = Partial<Pick<ChoiceRequest, 'list' | 'failure' | 'retry' | 'settled'>>;

/** Where a column's choices come from. */
export interface ColumnSource<T> {
  readonly settings: ChoiceFields;
  /** Those whose failure the grid reports. */
  readonly requests: readonly ChoiceRequest[];
  /** The choices among which a record's key is. It starts to load them. */
  forKey(key: unknown, record: T): RecordChoices;
  /** The choices among which a text is read. */
  forText(text: string, record: T): RecordChoices;
  destroy(): void;
}

/** The requests by the values that they depend on, with one level for each field. */
interface RequestNode {
  request?: ChoiceRequest;
  next?: KeyedMap<RequestNode>;
}

/** Finds each record's choices in what the app has bound, and asks for each list only once. */
export class ChoiceSource<T> implements ColumnSource<T> {
  readonly requests: ChoiceRequest[] = [];

  readonly #root: RequestNode = {};
  readonly #dependencies: readonly FieldReader[];
  readonly #lists = new WeakMap<object, ChoiceList>();
  /** Set once a function has turned out to load its choices, with nothing to tell rows apart by. */
  #isMisused = false;

  constructor(
    readonly settings: ChoiceSettings,
    private readonly report: Reporter,
    private readonly onChange: () => void,
    /** Adds the computed values that the choices depend on. */
    private readonly complete: (record: T) => T,
  ) {
    const { choices, dependsOn } = settings;
    this.#dependencies = [dependsOn || []].flat().map(fieldReader);
    // Null is what the async pipe gives while it waits.
    if (choices != null && typeof choices !== 'function') {
      this.#root.request = this.#request(() => choices);
    }
  }

  forKey(_key: unknown, record: T): RecordChoices {
    return this.#of(record);
  }

  forText(_text: string, record: T): RecordChoices {
    return this.#of(record);
  }

  destroy(): void {
    this.requests.forEach((request) => request.stop());
  }

  #of(stored: T): RecordChoices {
    const { choices } = this.settings;
    if (this.#root.request || typeof choices !== 'function') {
      return this.#root.request ?? {};
    }
    const ask = choices as (record: T) => unknown;
    const record = this.complete(stored);
    if (this.#dependencies.length === 0) {
      return this.#askNow(ask, record);
    }
    let node = this.#root;
    for (const read of this.#dependencies) {
      node = getOrCreate((node.next ??= new KeyedMap()), read(record) ?? null, () => ({}));
    }
    if (!node.request) {
      // A copy, since the record may have been edited in place by the time of a retry.
      const asItIs = merge(record, {});
      node.request = this.#request(() => ask(asItIs));
    }
    return node.request;
  }

  /** Nothing says what the answer depends on, so an array is not kept. */
  #askNow(ask: (record: T) => unknown, record: T): RecordChoices {
    try {
      const given = this.#isMisused ? [] : ask(record);
      if (!isAsync(given)) {
        return { list: this.#listOf(given) };
      }
      if (ask.length === 0) {
        const answers = [given];
        return (this.#root.request = this.#request(() => answers.pop() ?? ask(record)));
      }
      this.#isMisused = true;
      this.report(
        '[choices] loads choices for a record, but the column has no dependsOn.',
        'Name the fields that they depend on, such as dependsOn="country", so that equal rows share one request.',
      );
    } catch (error) {
      this.report(`the [choices] function failed (${messageOf(error)}).`, 'Make it return an array for any record.');
    }
    return { list: this.#listOf([]) };
  }

  #request(fetch: () => unknown): ChoiceRequest {
    const request = untracked(() => new ChoiceRequest(fetch, (items) => this.#createList(items), this.onChange));
    this.requests.push(request);
    return request;
  }

  #listOf(items: unknown): ChoiceList {
    const create = (): ChoiceList => this.#createList(items);
    return Array.isArray(items) ? getOrCreate(this.#lists, items, create) : create();
  }

  #createList(items: unknown): ChoiceList {
    if (items != null && !Array.isArray(items)) {
      this.report(
        '[choices] is not an array.',
        'Bind an array, a Promise or Observable of one, or a function that returns any of these.',
      );
    }
    return new ChoiceList(Array.isArray(items) ? items : [], this.settings, this.report);
  }
}
