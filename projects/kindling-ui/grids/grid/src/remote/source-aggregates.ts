import { computed, signal, untracked } from '@angular/core';
import { GridSummaryValues, IGridDataSource, IGridSummariesRequest, IgxSummaryResult } from 'kindling-ui/core';
import { Group, Needs } from 'kindling-ui/grids/kernel';
import { fill, sameItems } from 'kindling-ui/internal';
import { answerOf, describeSort, fieldOnServer, orderOf, queryOf, sourceStringsOf } from 'kindling-ui/internal/remote';
import { Loaded } from './remote-rows';
import { SourceGroup, checkGroups, sourceGroupTable, totalOf } from './source-groups';

export type AggregateNeeds<T> = Needs<
  T,
  'settings' | 'host' | 'store' | 'pending' | 'cols' | 'sorter' | 'filterer' | 'grouper' | 'summaries'
>;

interface AggregateSource<T> {
  source(): IGridDataSource<T>;
  /** Changes with the source or the filter. */
  filter(): unknown;
  loaded(): Loaded<T>;
  isComplete(): boolean;
  onError(error: unknown): void;
}

/** One answer of a server, which is asked for again when what it depends on changes. */
class Answer<V> {
  /** Undefined until it has come. It stays while it is being refreshed. */
  readonly value = computed(() => (this.#last()?.request.inputs === this.#inputs() ? this.#last()?.value : undefined));

  readonly #last = signal<{ request: { inputs: unknown }; value: V } | null>(null);
  readonly #inputs = computed(() => this.readInputs(), { equal: sameItems });
  #request?: { readonly inputs: unknown; readonly controller: AbortController };

  /** Without any inputs, nothing is wanted. */
  constructor(
    private readonly readInputs: () => readonly unknown[],
    private readonly load: (signal: AbortSignal) => Promise<V>,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Undefined when it has been asked for already. */
  get fetch(): (() => Promise<void>) | undefined {
    const inputs = this.#inputs();
    return inputs.length > 0 && this.#request?.inputs !== inputs ? () => this.#fetch(inputs) : undefined;
  }

  get isFresh(): boolean {
    return !!this.#request && this.#last()?.request === this.#request;
  }

  /** Cancels a request, and lets the next one go out. */
  forget(): void {
    this.#request?.controller.abort();
    this.#request = undefined;
  }

  async #fetch(inputs: unknown): Promise<void> {
    this.forget();
    const request = (this.#request = { inputs, controller: new AbortController() });
    const { signal } = request.controller;
    try {
      this.#last.set({ request, value: await this.load(signal) });
    } catch (error) {
      if (!signal.aborted) {
        this.onError(error);
      }
    }
  }
}

/** The groups and summaries of a data source. */
export class SourceAggregates<T> {
  readonly groups = computed(() => {
    const { store, cols, grouper } = this.needs;
    const recordAt = (index: number): T => store.current().set.at(index);
    const hasLabels = (field: string): boolean => fieldOnServer(cols, field, 'sortable') !== field;
    const context = { levels: grouper?.levels() ?? [], loaded: this.rows.loaded, recordAt, hasLabels };
    return sourceGroupTable(context, this.#groups.value() ?? []);
  });

  /** How many records the groups have. Undefined without grouping, and null while they are on their way. */
  readonly groupedTotal = computed(() => {
    const groups = this.#groups.value();
    return this.#isGrouped() ? (groups ? totalOf(groups) : null) : undefined;
  });

  readonly #wanted = computed(() => {
    const { summaries } = this.needs;
    const stored = summaries.columns().filter((column) => !column.compute);
    return Object.fromEntries(
      stored.map((column) => [column.field, summaries.blankResultsOf(column).map(({ key }) => key)]),
    );
  });

  readonly #groups = new Answer(
    () => {
      const grouping = describeSort(orderOf(this.needs).groupingExpressions);
      return this.#isGrouped() ? [this.rows.filter(), grouping, JSON.stringify(this.#wantedOfGroups())] : [];
    },
    async (signal) => {
      const request = this.#requestFor(this.#wantedOfGroups(), signal);
      const groups = await answerOf(this.rows.source().loadGroups?.(request) ?? Promise.resolve([]), signal);
      checkGroups(groups, request.groupingExpressions?.length ?? 0);
      return groups;
    },
    (error) => this.rows.onError(error),
  );

  readonly #totals = new Answer(
    () => {
      const isWanted = this.needs.summaries.showsTotal() && this.#asksForTotals();
      return isWanted ? [this.rows.filter(), JSON.stringify(this.#wanted())] : [];
    },
    (signal) => {
      const answer = this.rows.source().loadSummaries?.(this.#requestFor(this.#wanted(), signal));
      return answerOf<GridSummaryValues>(answer ?? Promise.resolve({}), signal);
    },
    (error) => this.rows.onError(error),
  );

  constructor(
    private readonly needs: AggregateNeeds<T>,
    private readonly rows: AggregateSource<T>,
  ) {}

  /** Whether rows have come or gone since the groups were counted. */
  areGroupsOutdated(total: number): boolean {
    return this.#groups.isFresh && (this.groupedTotal() ?? total) !== total;
  }

  /** The requests that have yet to go out. */
  missing(): (() => unknown)[] {
    return [this.#groups.fetch, this.#totals.fetch].filter((fetch) => !!fetch);
  }

  restart(): void {
    this.#groups.forget();
    this.#totals.forget();
  }

  /** Takes each result from the source if it has one. One that lacks pending changes, or rows that are not loaded, says so. */
  summarize(field: string, group: Group<T> | undefined, ofLoaded: IgxSummaryResult[]): IgxSummaryResult[] {
    const { host, pending, summaries } = this.needs;
    const all = group ? (group as SourceGroup<T>).summaries : this.#totals.value();
    if (!group && !all && this.#asksForTotals()) {
      return [];
    }
    const isComplete = group ? group.rows.length === group.count : this.rows.isComplete();
    const hasChanges = pending.hasUserState();
    const strings = sourceStringsOf(host);
    return ofLoaded.map((result) => {
      const value = all?.[field]?.[result.key];
      const qualified = (text: string): string => fill(text, summaries.labelOf(result));
      if (value === undefined || (hasChanges && isComplete)) {
        return isComplete ? result : { ...result, label: qualified(strings.igx_source_loaded_summary) };
      }
      const label = hasChanges ? qualified(strings.igx_source_saved_summary) : result.label;
      return { ...result, label, summaryResult: value };
    });
  }

  #asksForTotals(): boolean {
    return !!this.rows.source().loadSummaries && Object.keys(this.#wanted()).length > 0;
  }

  #isGrouped(): boolean {
    return orderOf(this.needs).groupingExpressions.length > 0;
  }

  #wantedOfGroups(): IGridSummariesRequest['summaries'] {
    return this.needs.summaries.showsLevels() ? this.#wanted() : {};
  }

  #requestFor(summaries: IGridSummariesRequest['summaries'], signal: AbortSignal): IGridSummariesRequest {
    return { ...untracked(() => queryOf(this.needs)), summaries, signal };
  }
}
