import { WritableSignal, linkedSignal } from '@angular/core';
import { IGridDataSource } from 'kindling-ui/core';
import { Untyped, fill, getOrCreate } from 'kindling-ui/internal';
import { answerOf } from './answers';
import { Query } from './grid-query';
import { causeOf } from './failures';
import { sourceStringsOf } from './source-strings';

interface Group {
  readonly id: string;
  readonly start: number;
  readonly count: number;
}

interface Selection {
  has(key: unknown): boolean;
}

interface Counts {
  readonly selectedCount: number;
  readonly totalCount: number;
}

interface SelectionNeeds<G extends Group> {
  readonly host: { strings(): object; readonly alert: WritableSignal<{ message: string } | null> };
  readonly formats: { count(count: number): string };
  source(): IGridDataSource<Untyped>;
  query(): Query;
  /** Changes with the source or the filter, and when the rows are loaded again. */
  revision(): unknown;
  loadedKeys(group: G | undefined): readonly unknown[];
  /** Of all rows that pass the filter. Infinity when there are more than are loaded, and nobody has counted them. */
  total(): number;
  /** The keys of rows that the server does not have yet. */
  addedKeys(): readonly unknown[];
  isDeleted(key: unknown): boolean;
}

/** The most that a request asks for. */
const ALL = 2 ** 31 - 1;

/** Selecting all rows of a data source, or those of a group. */
export class SourceSelection<G extends Group> {
  /** By the id of a group, and with '' for all rows. */
  readonly #fetched = linkedSignal({
    source: () => this.needs.revision(),
    computation: (): ReadonlyMap<string, readonly unknown[]> => new Map(),
  });

  /** By selection and list of keys, since a list may be long and is asked about at each render. */
  readonly #counted = new WeakMap<Selection, WeakMap<object, Counts>>();
  #request?: AbortController;

  constructor(private readonly needs: SelectionNeeds<G>) {}

  withKeys(group: G | undefined, use: (keys: readonly unknown[]) => void): void {
    const { host, formats } = this.needs;
    const usable = (keys: readonly unknown[]): unknown[] =>
      [...keys, ...(group ? [] : this.needs.addedKeys())].filter((key) => !this.needs.isDeleted(key));
    const loaded = this.needs.loadedKeys(group);
    const known = loaded.length >= this.#totalOf(group) ? loaded : this.#fetched().get(group?.id ?? '');
    if (!known && this.needs.source().loadKeys) {
      void this.#fetch(group, (keys) => use(usable(keys)));
      return;
    }
    if (!known) {
      host.alert.set({
        message: fill(sourceStringsOf(host).igx_source_loaded_selection, formats.count(loaded.length)),
      });
    }
    use(usable(known ?? loaded));
  }

  count(group: G | undefined, selection: Selection): Counts {
    const fetched = this.#fetched();
    const countAmong = (keys: readonly unknown[]): Counts => {
      const live = keys.filter((key) => !this.needs.isDeleted(key));
      return { selectedCount: live.filter((key) => selection.has(key)).length, totalCount: live.length };
    };
    const countFetched = (id: string): Counts | undefined => {
      const keys = fetched.get(id);
      return (
        keys &&
        getOrCreate(
          getOrCreate(this.#counted, selection, () => new WeakMap()),
          keys,
          () => countAmong(keys),
        )
      );
    };
    const ofAll = countFetched('');
    const totalCount = this.#totalOf(group);
    if (group && ofAll && ofAll.selectedCount === ofAll.totalCount) {
      return { selectedCount: totalCount, totalCount };
    }
    const loaded = this.needs.loadedKeys(group);
    const ofLoaded = countAmong(loaded);
    const unloaded = Number.isFinite(totalCount) ? totalCount - loaded.length : 1;
    return countFetched(group?.id ?? '') ?? { ...ofLoaded, totalCount: ofLoaded.totalCount + unloaded };
  }

  destroy(): void {
    this.#request?.abort();
  }

  #totalOf(group: G | undefined): number {
    return group?.count ?? this.needs.total();
  }

  async #fetch(group: G | undefined, use: (keys: readonly unknown[]) => void): Promise<void> {
    const { host } = this.needs;
    const revision = this.needs.revision();
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    const range = { start: group?.start ?? 0, count: group?.count ?? ALL };
    try {
      const answer = this.needs.source().loadKeys?.({ ...this.needs.query(), ...range, signal });
      const keys = [...(await answerOf(answer ?? Promise.resolve([]), signal))];
      // Under another filter, they are not the rows that the user sees.
      if (revision === this.needs.revision()) {
        this.#fetched.update((fetched) => new Map(fetched).set(group?.id ?? '', keys));
        use(keys);
      }
    } catch (error) {
      if (!signal.aborted) {
        host.alert.set({ message: fill(sourceStringsOf(host).igx_source_selection_failed, causeOf(error, host)) });
      }
    }
  }
}
