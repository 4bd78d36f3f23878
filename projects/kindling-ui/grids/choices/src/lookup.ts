import { Type, computed, signal, untracked } from '@angular/core';
import { SearchChoices } from 'kindling-ui/core';
import { CHOICE_STRINGS } from 'kindling-ui/grids/choices/strings';
import { Ability, CellTexts, Column, ColumnLookup, GridHost, Reading, stringsOf } from 'kindling-ui/grids/kernel';
import { FieldReader, Reporter, fill, isBlank, sameItems, withField } from 'kindling-ui/internal';
import { appWordsIn, searchOf } from 'kindling-ui/internal/searching';
import { ChoiceEditorComponent } from './choice-editor.component';
import { Choice, textOfKey } from './choice-list';
import { ChoiceSettings, ChoiceSource, ColumnSource, RecordChoices } from './choice-source';
import { SearchedSource } from './searched-source';

export interface LookupSettings extends ChoiceSettings {
  readonly searchChoices?: SearchChoices | null;
  readonly labelField: string | null | undefined;
}

/** Turns a column's keys into labels, and labels into keys. */
export class Lookup<T> implements ColumnLookup<T> {
  readonly editor: Type<unknown> = ChoiceEditorComponent;

  readonly labelReader = computed<FieldReader>(() => {
    const { source } = this.#state();
    const read = this.column.reader();
    return (record) => (record == null ? '' : labelIn(source, read(record), record));
  });

  readonly labelOf = (key: unknown, record: T): string => labelIn(this.#state().source, key, record);

  /** The requests that have failed. */
  readonly failures = computed(() => this.#state().source.requests.flatMap(({ failure }) => failure ?? []));

  /** Undefined unless the column has `searchChoices`. */
  readonly searched = computed(() => {
    const source = this.#source();
    return source instanceof SearchedSource ? (source as SearchedSource<T>) : undefined;
  });

  readonly #answers = signal(0);
  readonly #source = computed((): ColumnSource<T> => {
    const { choices, searchChoices, valueKey, displayKey, dependsOn } = this.settings();
    const onChange = (): void => untracked(() => this.#answers.update((count) => count + 1));
    const report: Reporter = (cause, fix) => this.report(`in "${this.column.field}", ${cause}`, fix);
    this.#lastSource?.destroy();
    this.#lastSource = searchChoices
      ? new SearchedSource(searchOf(this.#host, searchChoices), { valueKey, displayKey }, report, onChange)
      : new ChoiceSource({ choices, valueKey, displayKey, dependsOn }, report, onChange, (record) =>
          this.#withComputedInputs(record),
        );
    return this.#lastSource;
  });
  /** Changes when choices arrive, too. */
  readonly #state = computed(() => ({
    source: this.#source(),
    answers: this.#answers(),
    inputs: this.#computedInputs(),
  }));
  /** The computed columns that `dependsOn` names. A row island has no parts, but columns of its own. */
  readonly #computedInputs = computed(
    () => {
      const named = [this.settings().dependsOn ?? []].flat();
      const all = named.length > 0 ? (this.column.grid.parts ?? this.column.grid).cols.computed() : [];
      return all.filter(({ field }) => named.includes(field)).map((column) => [column.field, column.reader()] as const);
    },
    { equal: (a, b) => sameItems(a.flat(), b.flat()) },
  );
  #lastSource?: ColumnSource<T>;

  constructor(
    private readonly column: Column<T>,
    private readonly settings: () => LookupSettings,
    private readonly report: Reporter,
  ) {}

  /** Those among which a key is, by default the record's own. It starts to load them, if nobody has asked before. */
  choicesOf(record: T, key: unknown = this.column.reader()(record)): RecordChoices {
    return this.#state().source.forKey(key, record);
  }

  accepts(key: unknown, record: T): boolean {
    return isBlank(key) || !!this.choicesOf(record, key).list?.find(key);
  }

  itemOf(key: unknown, record: T): unknown {
    return key == null ? undefined : this.choicesOf(record, key).list?.find(key)?.item;
  }

  /** Choices that depend on the column's own value, such as the next steps of an order, need not include it. */
  followsOtherFields(): boolean {
    const fields = [this.settings().dependsOn || []].flat();
    return this.#isByRecord() && !this.searched() && fields.length > 0 && !fields.includes(this.column.field);
  }

  dependsOn(field: string): boolean {
    const { dependsOn } = this.settings();
    // Nothing tells which fields a computed one comes from.
    const mayBeAny = !dependsOn || this.#computedInputs().length > 0;
    return this.#isByRecord() && (mayBeAny || [dependsOn].flat().includes(field));
  }

  isLoading(record: T, text = ''): boolean {
    const needed = [this.choicesOf(record), this.searched()?.askAbout(text) ?? {}];
    return needed.some(({ list, failure, settled }) => !!settled && !list && !failure);
  }

  commonChoices(): readonly Choice[] | undefined {
    return this.hasOneList() ? this.choicesOf({} as T).list?.all : undefined;
  }

  hasOneList(): boolean {
    return !this.#isByRecord() && !this.searched();
  }

  fieldOnServer(ability: Ability): string | undefined {
    const settings = this.settings();
    const showsKeys = !settings.displayKey || settings.displayKey === settings.valueKey;
    // With one list for all records, the labels that pass a filter can be turned into keys.
    if (ability === 'filterable' && this.hasOneList()) {
      return this.column.field;
    }
    return settings.labelField || (showsKeys ? this.column.field : undefined);
  }

  withholds(ability: Ability): boolean {
    // The column of a row island has no grid of its own.
    return this.fieldOnServer(ability) === undefined && !!this.column.grid.parts?.store.remote()?.loader;
  }

  hasLabelsOnServer(): boolean {
    const { field } = this.column;
    return (this.fieldOnServer('filterable') ?? field) !== field;
  }

  textsFor(record: T, host: Pick<GridHost, 'strings'>): CellTexts {
    return {
      write: (_column, key) => this.labelOf(key, record),
      read: (_column, text, before) => this.#read(text, before, record, host),
    };
  }

  async load(records: readonly T[]): Promise<void> {
    const [source, read] = [this.#source(), this.column.reader()];
    this.retry();
    const requests = new Set<RecordChoices>(this.searched()?.openSearches());
    for (const record of records) {
      const choices = record == null ? undefined : source.forKey(read(record), record);
      if (choices?.settled) {
        requests.add(choices);
      }
    }
    await Promise.all([...requests].map((request) => request.settled?.()));
    const failure = [...requests].find((request) => request.failure)?.failure;
    if (failure) {
      const cause = `${fill(CHOICE_STRINGS.igx_grid_choices_failed, this.column.title())} ${appWordsIn(failure.error) ?? ''}`;
      throw new Error(cause.trim(), { cause: failure.error });
    }
  }

  retry(): void {
    untracked(() => this.#source().requests.forEach((request) => request.retry()));
  }

  /** Subscribes to a bound Promise or Observable, whose failure would otherwise go unhandled until a cell shows. */
  connect(): void {
    this.#source();
  }

  destroy(): void {
    this.#lastSource?.destroy();
  }

  /** A row island has no parts, but a host of its own. */
  get #host(): GridHost {
    return (this.column.grid.parts ?? this.column.grid).host;
  }

  #isByRecord(): boolean {
    const { choices, dependsOn } = this.settings();
    return typeof choices === 'function' && (!!dependsOn || choices.length > 0);
  }

  #withComputedInputs(record: T): T {
    return this.#computedInputs().reduce((all, [field, read]) => withField(all, field, read(record)), record);
  }

  #read(text: string, before: unknown, record: T, host: Pick<GridHost, 'strings'>): Reading {
    // This also keeps a key that has no choice, and one of several that share a label.
    if (text.trim() === this.labelOf(before, record).trim()) {
      return { value: before };
    }
    if (text.trim() === '') {
      return { value: null };
    }
    const { list, failure } = this.#state().source.forText(text, record);
    const found = list?.labelled(text) ?? [];
    if (found.length === 1) {
      return { value: found[0] === list?.find(before) ? before : found[0].key };
    }
    const strings = stringsOf(host, CHOICE_STRINGS);
    if (list) {
      return { error: found.length > 0 ? strings.igx_grid_choice_ambiguous : strings.igx_grid_choice_unknown };
    }
    const title = this.column.title();
    return { error: failure ? fill(strings.igx_grid_choices_failed, title) : strings.igx_grid_choices_loading };
  }
}

function labelIn<T>(source: ColumnSource<T>, key: unknown, record: T): string {
  // A server's label, which stands where a key would.
  if (key instanceof String) {
    return String(key);
  }
  return source.forKey(key, record).list?.find(key)?.label ?? textOfKey(key, source.settings);
}
