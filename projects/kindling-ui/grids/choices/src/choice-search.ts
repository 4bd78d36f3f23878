import { computed, linkedSignal, signal } from '@angular/core';
import { OpenCell } from 'kindling-ui/grids/kernel';
import { clamp } from 'kindling-ui/internal';
import { Choice } from './choice-list';
import type { Lookup } from './lookup';

/** The list under one open cell: which choices match its text, and which of them is highlighted. */
export class ChoiceSearch<T> {
  readonly isOpen = signal(true);
  readonly list = computed(() => this.lookup.choicesOf(this.record).list);
  readonly hasFailed = computed(() => !!this.lookup.choicesOf(this.record).failure);
  /** The choice that the record has. */
  readonly stored = computed(() => this.list()?.find(this.cell.initial));

  /** The cell's own label is no search, so opening the editor shows all choices. */
  readonly #query = computed(() => {
    const text = this.cell.text();
    return text === this.lookup.labelOf(this.cell.initial, this.record) ? null : text.trim();
  });

  readonly matches = computed<readonly Choice[]>(() => {
    const query = this.#query();
    return (query ? this.list()?.search(query) : this.list()?.all) ?? [];
  });

  /** A place in `matches`, or -1. An emptied cell has none, so that Enter clears it. */
  readonly highlighted = linkedSignal(() => {
    const [query, matches, stored] = [this.#query(), this.matches(), this.stored()];
    if (query === null) {
      return stored ? matches.indexOf(stored) : -1;
    }
    return query && matches.length > 0 ? 0 : -1;
  });

  constructor(
    readonly cell: OpenCell<T>,
    readonly lookup: Lookup<T>,
    private readonly record: T,
  ) {}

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
    }
    this.isOpen.set(false);
  }

  /** Choices have arrived, so a key may have a label now, and typed text a meaning. */
  readTextAgain(): void {
    const { cell } = this;
    if (!cell.isChanged) {
      cell.readAgain();
    } else if (cell.text() !== this.lookup.labelOf(cell.value, this.record)) {
      this.type(cell.text());
    }
  }
}
