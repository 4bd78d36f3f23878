import { computed, linkedSignal, untracked } from '@angular/core';
import { GridParts } from 'kindling-ui/grids/kernel';
import { KeyedMap, Untyped, fieldReader } from 'kindling-ui/internal';

export interface LoaderNeeds<T> extends Pick<GridParts<T>, 'host' | 'store' | 'writer'> {
  readonly settings: {
    readonly data: T[] | null | undefined;
    readonly expansionStates: ReadonlyMap<unknown, boolean>;
    readonly hasChildrenKey: string | null | undefined;
    readonly loadChildrenOnDemand: ((parentKey: Untyped, done: (children: T[]) => void) => void) | null | undefined;
  };
}

type LoadState = 'loading' | 'loaded';

/** Load on demand: asks the app for the children of each row that was expanded and has none. */
export class ChildLoader<T> {
  /** The app's data, apart from the arrays that an immutable grid has given it. */
  readonly #data = linkedSignal<T[] | null | undefined, unknown>({
    source: computed(() => this.needs.settings.data),
    computation: (data, previous) => (previous && this.needs.store.isOwnArray(data) ? previous.value : data),
  });
  /** By key. Other data starts over. */
  readonly #states = linkedSignal({ source: this.#data, computation: () => new KeyedMap<LoadState | undefined>() });

  constructor(private readonly needs: LoaderNeeds<T>) {
    const { settings, host, store } = needs;
    host.afterChange({
      while: () => !!settings.loadChildrenOnDemand,
      of: [() => settings.expansionStates, store.set],
      run: () => this.#loadExpanded(),
    });
    store.events.rekeyed.add((key, newKey) => this.#states().rekey(key, newKey));
  }

  /** Whether a record may have children that are not loaded yet. */
  awaitsChildren(index: number): boolean {
    const { loadChildrenOnDemand, hasChildrenKey } = this.needs.settings;
    const set = this.needs.store.set();
    if (!loadChildrenOnDemand || index < 0 || this.#states().get(set.keys.keyAt(index)) === 'loaded') {
      return false;
    }
    // A child that was added meanwhile says nothing about those on the server.
    const hasStoredChildren = set.childrenOf(index).some((child) => child < set.storedCount);
    return (
      index < set.storedCount && !hasStoredChildren && (!hasChildrenKey || !!fieldReader(hasChildrenKey)(set.at(index)))
    );
  }

  isLoading(key: unknown): boolean {
    return this.#states().get(key) === 'loading';
  }

  #loadExpanded(): void {
    const { settings, store } = this.needs;
    for (const [key, expanded] of settings.expansionStates ?? []) {
      if (expanded && !this.isLoading(key) && this.awaitsChildren(store.indexOf(key))) {
        const currentKey = store.events.followKey(key);
        this.#setState(key, 'loading');
        settings.loadChildrenOnDemand?.(key, (children) => untracked(() => this.#receive(currentKey(), children)));
      } else if (!expanded && this.isLoading(key)) {
        // So that expanding it again retries a request that failed.
        this.#setState(key, undefined);
      }
    }
  }

  #receive(key: unknown, children: readonly T[] | null | undefined): void {
    const { store, writer } = this.needs;
    store.checkForChanges();
    const parent = store.indexOf(key);
    if (parent >= 0 && this.#states().get(key) !== 'loaded') {
      const unknown = (children ?? []).filter((child) => store.indexOf(store.keyOf()(child)) < 0);
      writer.addLoadedChildren(unknown, parent);
      this.#setState(key, 'loaded');
    }
  }

  #setState(key: unknown, state: LoadState | undefined): void {
    this.#states.update((states) => new KeyedMap(states).set(key, state));
  }
}
