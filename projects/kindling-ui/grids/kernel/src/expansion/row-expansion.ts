import { computed, linkedSignal, untracked } from '@angular/core';
import { KeyedMap } from 'kindling-ui/internal';
import { GridFilterer } from '../filtering/grid-filterer';
import { GridHost } from '../host/grid-host';
import { isCancelled } from '../host/hooks';
import { Outputs, Settings } from '../host/needs';
import { Pipeline } from '../query/pipeline';
import { RecordStore } from '../records/record-store';

/** Which records can expand, as told by the feature that has something to show under them. */
export interface ExpandableRows {
  isExpandable(index: number): boolean;
  /** Whether there is something to show yet. Without it, there always is. */
  hasContent?(index: number): boolean;
  isLoading?(index: number): boolean;
}

interface ExpansionNeeds<T> {
  readonly settings: Settings<T, 'expansionStates'>;
  readonly filterer: Pick<GridFilterer<T>, 'whole'>;
  readonly outputs: Outputs<T, 'rowToggle' | 'expansionStatesChange'>;
  readonly host: Pick<GridHost, 'owner'>;
  readonly store: RecordStore<T>;
  readonly pipeline: Pick<Pipeline<T>, 'shown'>;
  /** Rows above this level are expanded unless they were toggled. */
  readonly defaultDepth: () => number;
  readonly expandable: () => ExpandableRows | undefined;
}

/** Which records show their detail, children or child grids. `expansionStates` holds the exceptions, by key. */
export class RowExpansion<T> {
  /** 1 for each record that is expanded, or null when none is. */
  readonly mask = computed(() => {
    const { settings, store, pipeline } = this.needs;
    const { isTree } = store.shape;
    const { states, depth } =
      isTree && pipeline.shown()?.test
        ? this.#whileFiltered()
        : { states: settings.expansionStates, depth: this.depth() };
    if (depth <= 0 && !states?.size) {
      return null;
    }
    const set = store.set();
    const mask = new Uint8Array(set.length).fill(Number(depth > 0));
    for (let index = 0; isTree && depth > 0 && depth < Infinity && index < set.length; index++) {
      mask[index] = Number(set.levelOf(index) < depth);
    }
    states?.forEach((expanded, key) => (mask[set.keys.indexOf(key)] = Number(expanded)));
    return mask;
  });

  /** The default, until everything is expanded or collapsed. */
  readonly depth = linkedSignal(() => this.needs.defaultDepth());

  /** Each new filter opens a tree down to its matches, and leaves the unfiltered tree as it was. */
  readonly #whileFiltered = linkedSignal({
    source: () => [this.needs.filterer.whole()],
    computation: () => ({ states: new KeyedMap<boolean>(), depth: Infinity }),
  });

  constructor(private readonly needs: ExpansionNeeds<T>) {
    needs.store.events.rekeyed.add((key, newKey) => this.#rekey(key, newKey));
  }

  isExpandable(index: number): boolean {
    return index >= 0 && !!this.needs.expandable()?.isExpandable(index);
  }

  isExpanded(index: number): boolean {
    return !!this.mask()?.[index] && this.isExpandable(index) && (this.needs.expandable()?.hasContent?.(index) ?? true);
  }

  isLoading(index: number): boolean {
    return index >= 0 && !!this.needs.expandable()?.isLoading?.(index);
  }

  setExpanded(key: unknown, expanded: boolean, event?: Event): void {
    untracked(() => {
      const { settings, outputs, host, store } = this.needs;
      const index = store.indexOf(key);
      const isExpanded = index < 0 ? !!settings.expansionStates?.get(key) : this.isExpanded(index);
      const args = { rowKey: key, rowID: key, expanded, event, cancel: false, owner: host.owner };
      if (isExpanded !== expanded && !isCancelled(outputs.rowToggle, args)) {
        this.put([key], expanded);
      }
    });
  }

  /** Without `rowToggle`. */
  put(keys: readonly unknown[], expanded: boolean): void {
    const changes = keys.map((key) => [key, expanded] as const);
    this.#whileFiltered.update(({ states, depth }) => ({ states: new KeyedMap([...states, ...changes]), depth }));
    this.apply(new Map(new KeyedMap([...(this.needs.settings.expansionStates ?? []), ...changes])));
  }

  setAll(expanded: boolean): void {
    untracked(() => {
      this.depth.set(expanded ? Infinity : 0);
      this.#whileFiltered.set({ states: new KeyedMap(), depth: this.depth() });
      this.apply(new Map());
    });
  }

  apply(states: Map<unknown, boolean>): void {
    this.needs.settings.expansionStates = states;
    this.needs.outputs.expansionStatesChange.emit(states);
  }

  #rekey(key: unknown, newKey: unknown): void {
    const filtered = this.#whileFiltered();
    if (filtered.states.rekey(key, newKey)) {
      this.#whileFiltered.set({ ...filtered });
    }
    const states = new KeyedMap(this.needs.settings.expansionStates ?? []);
    if (states.rekey(key, newKey)) {
      this.apply(new Map(states));
    }
  }
}
