import { computed, signal } from '@angular/core';
import { PaginatorPart, sameItems } from 'kindling-ui/internal';
import { RowArranger } from '../arranging/row-arranger';
import { GridHost } from '../host/grid-host';
import { Settings } from '../host/needs';
import { Pipeline } from '../query/pipeline';

interface PagerNeeds<T> {
  readonly settings: Settings<T, 'pagingMode' | 'totalRecords'>;
  readonly host: Pick<GridHost, 'hooks' | 'afterChange'>;
  readonly pipeline: Pick<Pipeline<T>, 'current'>;
  readonly arranger: Pick<RowArranger<T>, 'arranged'>;
  readonly content: { paginator(): PaginatorPart | undefined };
}

/** Ties the grid to its paginator. */
export class GridPager<T> {
  readonly paginator = computed(() => this.#templated() ?? this.needs.content.paginator());

  /** The places, among the arranged rows, where the page starts and ends. */
  readonly range = computed(
    (): [number, number] => {
      const paginator = this.#local();
      const start = paginator ? paginator.currentPage() * paginator.perPage : 0;
      return [start, start + (paginator?.perPage ?? Infinity)];
    },
    { equal: sameItems },
  );

  readonly #count = (isFinal?: boolean): number | undefined => {
    const { settings, pipeline, arranger } = this.needs;
    if (isFinal) {
      pipeline.current();
    }
    if (settings.pagingMode !== 'remote') {
      return arranger.arranged().length;
    }
    return Number.isFinite(settings.totalRecords) ? settings.totalRecords : undefined;
  };
  readonly #templated = signal<PaginatorPart | undefined>(undefined);
  #shownPage = 0;

  constructor(private readonly needs: PagerNeeds<T>) {
    needs.host.hooks.filtered.add(() => this.turnTo(0));
    needs.host.afterChange({ of: [() => this.paginator()?.currentPage()], run: () => this.#announcePageTurn() });
  }

  hasUserState(): boolean {
    return (this.paginator()?.currentPage() ?? 0) > 0;
  }

  /** For a child grid's paginator, which is made from its island's template. */
  adopt(paginator: PaginatorPart | undefined): void {
    this.#templated.set(paginator);
    this.connect();
  }

  connect(): void {
    this.paginator()?.counter.set(this.#count);
  }

  /** Shows the page with a place of the arranged rows. */
  turnTo(place: number): void {
    const paginator = this.#local();
    if (paginator && place >= 0) {
      paginator.paginate(Math.floor(place / paginator.perPage));
      this.#announcePageTurn();
    }
  }

  #announcePageTurn(): void {
    const page = this.paginator()?.currentPage() ?? 0;
    if (page !== this.#shownPage) {
      this.#shownPage = page;
      this.needs.host.hooks.pageTurned.run();
    }
  }

  #local(): PaginatorPart | undefined {
    return this.needs.settings.pagingMode === 'remote' ? undefined : this.paginator();
  }
}
