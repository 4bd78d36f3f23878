import { DestroyRef, PendingTasks, computed, effect, inject, signal, untracked } from '@angular/core';
import { SearchChoices } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import { TypedSearch, itemsFrom, logUnlessShown } from 'kindling-ui/internal/searching';

export interface SearchNeeds {
  search(): SearchChoices | null | undefined;
  /** What the user has typed, or null while the list is closed. */
  text(): string | null;
  /** The selected keys. Without a `valueKey`, values are their own items, and there are none. */
  keys(): readonly unknown[];
  keyOf(item: Untyped): unknown;
}

/** A combo's `searchChoices`: the items for what is typed, and those for keys that came with the value. */
export class ComboSearch {
  /** Undefined without `searchChoices`. */
  readonly typed = computed(() => {
    const search = this.needs.search();
    return search ? new TypedSearch(search) : undefined;
  });
  /** The items, if there are any, are those of an earlier text. */
  readonly isWaiting = computed(() => {
    const [typed, text] = [this.typed(), this.needs.text()];
    return !!typed && text !== null && typed.answer()?.text !== text;
  });
  readonly hasFailed = computed(() => !this.isWaiting() && !!this.typed()?.answer()?.failure);

  /** The items that another function gave may mean something else. A key that is asked for has no item yet. */
  readonly #known = computed(() => ({ of: this.typed(), byKey: new Map<string, unknown>() }));
  readonly #arrivals = signal(0);
  readonly #tasks = inject(PendingTasks);
  readonly #life = new AbortController();
  /** The answer is wanted even if the list closes. */
  #isHurried = false;

  constructor(private readonly needs: SearchNeeds) {
    inject(DestroyRef).onDestroy(() => this.#life.abort());
    effect((onCleanup) => {
      const typed = this.typed();
      onCleanup(() => typed?.stop());
    });
    effect(() => {
      const text = needs.text();
      return text === null ? this.#isHurried || this.typed()?.stop() : this.typed()?.ask(text);
    });
    effect(() => this.#remember(this.#known().byKey, this.typed()?.answer()?.items ?? []));
    effect(() => {
      const [search, keys, { byKey }] = [needs.search(), needs.keys(), this.#known()];
      // Opening the list asks again for labels that failed.
      needs.text();
      const unknown = keys.filter((key) => !byKey.has(String(key)));
      if (search && unknown.length > 0) {
        untracked(() => this.#tasks.run(() => this.#loadItems(search, unknown, byKey)));
      }
    });
  }

  /** Asks at once. It resolves to whether the items for that text are there. */
  async hurry(text: string): Promise<boolean> {
    this.#isHurried = true;
    const answer = await this.typed()?.hurry(text);
    this.#isHurried = false;
    return !!answer && !answer.failure;
  }

  /** Files and servers often spell a numeric key as text, so 7 and '7' are the same key. */
  itemFor(key: unknown): Untyped {
    this.#arrivals();
    return this.#known().byKey.get(String(key));
  }

  async #loadItems(search: SearchChoices, keys: readonly unknown[], byKey: Map<string, unknown>): Promise<void> {
    const { signal } = this.#life;
    keys.forEach((key) => byKey.set(String(key), undefined));
    try {
      this.#remember(byKey, await itemsFrom(search, '', { keys, signal }));
      this.#arrivals.update((count) => count + 1);
    } catch (error) {
      keys.forEach((key) => byKey.get(String(key)) ?? byKey.delete(String(key)));
      if (!signal.aborted) {
        logUnlessShown(error);
      }
    }
  }

  #remember(byKey: Map<string, unknown>, items: readonly unknown[]): void {
    items.forEach((item) => byKey.set(String(this.needs.keyOf(item)), item));
  }
}
