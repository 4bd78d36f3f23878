import { computed, linkedSignal, signal, untracked } from '@angular/core';
import { OpenCell } from 'kindling-ui/grids/kernel';
import { clamp } from 'kindling-ui/internal';
import { TypedSearch } from 'kindling-ui/internal/searching';
import { Choice } from './choice-list';
import { RecordChoices } from './choice-source';
import type { Lookup } from './lookup';

interface Shown {
  readonly query: string | null;
  readonly matches: readonly Choice[];
}

/** The list under one open cell: which choices match its text, and which of them is highlighted. */
export class ChoiceSearch<T> {
  readonly isOpen = signal(true);
  /** With `searchChoices`, it asks the server. */
  readonly server?: TypedSearch;
  readonly #answered = computed((): RecordChoices => {
    const answer = this.server?.answer();
    return (answer && this.lookup.searched()?.note(answer)) ?? {};
  });
  readonly list = computed(() => this.#choices().list);
  /** The list, if there is one, is that of an earlier text. */
  readonly isWaiting = computed(() => !!this.server && this.server.answer()?.text !== this.searchedText());
  readonly hasFailed = computed(() => !!this.#choices().failure && !this.isWaiting());
  /** The choice that the record has. */
  readonly stored = computed(() => this.list()?.find(this.cell.initial));

  /** The cell's own label is no search, so opening the editor shows all choices. */
  readonly #query = computed(() => {
    const text = this.cell.text();
    return text === this.lookup.labelOf(this.cell.initial, this.record) ? null : text.trim();
  });

  readonly searchedText = computed(() => this.#query() ?? '');

  readonly matches = computed<readonly Choice[]>(() => {
    const [query, list] = [this.#query(), this.list()];
    if (!list || !query) {
      return list?.all ?? [];
    }
    // A server may also find a choice by what its label lacks, such as a bar code.
    return this.server && !this.isWaiting() ? [...new Set([...list.labelled(query), ...list.all])] : list.search(query);
  });

  /** A place in `matches`, or -1. An emptied cell has none, so that Enter clears it. */
  readonly highlighted = linkedSignal({
    source: (): Shown => ({ query: this.#query(), matches: this.matches() }),
    computation: ({ query, matches }, before?: { source: Shown; value: number }): number => {
      // It stays on its choice when the answer to the same text arrives.
      const kept = before?.source.query === query ? before.source.matches[before.value] : undefined;
      const place = kept ? matches.findIndex(({ key }) => key === kept.key) : -1;
      return place >= 0 ? place : this.#suggested(query, matches);
    },
  });

  /** The label of the choice that was last handed to the cell. */
  #picked?: string;

  constructor(
    readonly cell: OpenCell<T>,
    readonly lookup: Lookup<T>,
    private readonly record: T,
  ) {
    const search = untracked(lookup.searched)?.search;
    this.server = search && new TypedSearch(search);
  }

  /** Whether only the server's answer can tell which choice the typed text means. */
  needsAnswer(): boolean {
    const isRead = !this.searchedText() || this.cell.text() === this.#picked;
    return this.isWaiting() && !isRead && !(this.isOpen() && this.highlighted() >= 0);
  }

  type(text: string): void {
    this.cell.type(text);
    this.isOpen.set(true);
  }

  /** Opens the list, or else moves the highlight. */
  move(steps: number): void {
    const { length } = this.matches();
    if (this.isOpen() && length > 0) {
      this.highlighted.update((index) => clamp(index + steps, 0, length - 1));
    }
    this.isOpen.set(true);
  }

  /** Hands a choice to the cell, and closes the list. */
  pick(index = this.isOpen() ? this.highlighted() : -1): void {
    const choice = index < 0 ? undefined : this.matches().at(index);
    const key = choice === this.stored() ? this.cell.initial : choice?.key;
    if (choice && (this.cell.isChanged || choice !== this.stored())) {
      this.cell.offer(key);
      this.#picked = this.cell.text();
    }
    this.isOpen.set(false);
  }

  /** Choices have arrived, so a key may have a label now, and typed text a meaning. */
  readTextAgain(): void {
    const { cell } = this;
    // Reading the list hands a server's answer to the lookup.
    this.list();
    if (!cell.isChanged) {
      cell.readAgain();
    } else if (cell.text() !== this.lookup.labelOf(cell.value, this.record)) {
      this.type(cell.text());
    }
  }

  #choices(): RecordChoices {
    return this.server ? this.#answered() : this.lookup.choicesOf(this.record);
  }

  #suggested(query: string | null, matches: readonly Choice[]): number {
    if (query === null) {
      return matches.indexOf(this.stored() as Choice);
    }
    return query && matches.length > 0 && !this.isWaiting() ? 0 : -1;
  }
}
