import { untracked } from '@angular/core';
import { SearchChoices } from 'kindling-ui/core';
import { KeyedMap, Reporter, getOrCreate, isBlank } from 'kindling-ui/internal';
import { SearchAnswer, itemsFrom } from 'kindling-ui/internal/searching';
import { ChoiceFields, ChoiceList, idOf } from './choice-list';
import { ChoiceRequest } from './choice-request';
import { ColumnSource, RecordChoices } from './choice-source';

/** Few enough for a URL. */
const KEYS_IN_A_REQUEST = 100;
/** A paste asks about each of its texts, and must not flood the server. */
const REQUESTS_AT_ONCE = 4;
/** After this, a pasted text is asked about again, since the server may have other choices by then. */
const ANSWER_LIFE_MS = 60_000;
/** Long enough for the paste that asked to report it. */
const FAILURE_LIFE_MS = 1000;

/** The choices of a column with `searchChoices`. It knows only those that the server was asked about. */
export class SearchedSource<T> implements ColumnSource<T> {
  /** Those for labels. A failed search shows in its editor or its paste. */
  readonly requests: ChoiceRequest[] = [];

  readonly #byKey = new KeyedMap<RecordChoices>();
  readonly #byText = new Map<string, { readonly choices: RecordChoices; readonly time: number }>();
  readonly #none: RecordChoices;
  readonly #life = new AbortController();
  readonly #searches = new Set<ChoiceRequest>();
  readonly #lanes: Promise<unknown>[] = Array.from({ length: REQUESTS_AT_ONCE }, () => Promise.resolve());
  /** It gathers the keys that one rendering or sort asks for. */
  #unsent?: { readonly keys: unknown[]; readonly request: ChoiceRequest };

  constructor(
    readonly search: SearchChoices,
    readonly settings: ChoiceFields,
    private readonly report: Reporter,
    private readonly onChange: () => void,
  ) {
    this.#none = { list: this.#listOf([]) };
  }

  forKey(key: unknown): RecordChoices {
    if (isBlank(key)) {
      return this.#none;
    }
    // Without a `valueKey`, the record holds the choice itself.
    return getOrCreate(this.#byKey, idOf(key), () =>
      this.settings.valueKey ? this.#askForKey(key) : { list: this.#listOf([key]) },
    );
  }

  /** It is asked at each keystroke, so it sends nothing. */
  forText(text: string): RecordChoices {
    return this.#byText.get(text.trim())?.choices ?? {};
  }

  /** For a paste. */
  askAbout(typed: string): RecordChoices {
    const text = typed.trim();
    const known = this.#byText.get(text);
    const life = known?.choices.failure ? FAILURE_LIFE_MS : ANSWER_LIFE_MS;
    if (!text || (known && Date.now() - known.time < life)) {
      return known?.choices ?? this.#none;
    }
    const fetch = (): Promise<unknown> => this.#inTurn(text);
    const onAnswer = (): void => {
      this.#searches.delete(request);
      this.#byText.set(text, { choices: request, time: Date.now() });
    };
    const request = new ChoiceRequest(fetch, (items) => this.#learn(items), onAnswer);
    this.#searches.add(request);
    this.#byText.set(text, { choices: request, time: Infinity });
    return request;
  }

  /** Takes the answer to what was typed in an editor. */
  note({ text, items, failure }: SearchAnswer): RecordChoices {
    const choices = failure ? { failure } : { list: this.#learn(items) };
    this.#byText.set(text, { choices, time: Date.now() });
    return choices;
  }

  openSearches(): readonly RecordChoices[] {
    return [...this.#searches];
  }

  destroy(): void {
    [...this.requests, ...this.#searches].forEach((request) => request.stop());
    this.#life.abort();
  }

  #askForKey(key: unknown): ChoiceRequest {
    if (!this.#unsent || this.#unsent.keys.length >= KEYS_IN_A_REQUEST) {
      const keys: unknown[] = [];
      const fetch = (): Promise<unknown> => this.#inTurn('', keys);
      const request = untracked(() => new ChoiceRequest(fetch, (items) => this.#listOf(items), this.onChange));
      this.requests.push(request);
      this.#unsent = { keys, request };
    }
    this.#unsent.keys.push(key);
    return this.#unsent.request;
  }

  #inTurn(text: string, keys?: readonly unknown[]): Promise<unknown> {
    const { signal } = this.#life;
    const answer = (this.#lanes.shift() as Promise<unknown>).then(() => {
      this.#unsent = this.#unsent?.keys === keys ? undefined : this.#unsent;
      return signal.aborted ? [] : itemsFrom(this.search, text, { ...(keys && { keys }), signal });
    });
    this.#lanes.push(answer.catch(() => undefined));
    return answer;
  }

  /** A choice that was found is the newest word on its key, also for the price that `setValue` takes from it. */
  #learn(items: unknown): ChoiceList {
    const choices = { list: this.#listOf(items) };
    choices.list.all.forEach(({ key }) => this.#byKey.set(idOf(key), choices));
    return choices.list;
  }

  #listOf(items: unknown): ChoiceList {
    return new ChoiceList(items as readonly unknown[], this.settings, this.report);
  }
}
