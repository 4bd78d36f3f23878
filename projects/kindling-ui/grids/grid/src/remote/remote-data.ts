import { GridParts, RemoteRecords, SourceLoader } from 'kindling-ui/grids/kernel';
import { ChunkedRows } from './chunked-rows';
import { RemoteApi } from './remote-rows';
import type { SourcedNeeds, SourcedRows } from './sourced-rows';

type RemoteNeeds<T> = SourcedNeeds<T> & Pick<GridParts<T>, 'pager'>;

/** Connects the grid to a server, in either of two ways, and asks it for the rows that come into view. */
export class RemoteData<T> {
  readonly chunked: ChunkedRows<T>;
  readonly source: SourceLoader<T, SourcedRows<T>>;

  constructor(
    private readonly needs: RemoteNeeds<T>,
    private readonly api: RemoteApi<T>,
  ) {
    this.chunked = new ChunkedRows(needs, api);
    this.source = new SourceLoader(needs.host, api, async (showFailure) => {
      const code = await import('./sourced-rows');
      return new code.SourcedRows(needs, api, showFailure);
    });
    needs.store.connectRemote(() => this.#current());
    needs.host.hooks.afterPaint.add(() => this.#requestRowsInView());
  }

  #current(): RemoteRecords<T> | null {
    if (this.api.dataSource) {
      return this.source.current();
    }
    return Number.isFinite(this.api.totalItemCount) ? this.chunked : null;
  }

  #requestRowsInView(): void {
    const { viewport, pager, rows } = this.needs;
    if (this.api.dataSource) {
      this.source.start();
      this.source.sourced()?.loadWhatIsInView();
    } else if (this.api.dataPreLoad.observed) {
      const { start, end } = viewport.wantedRows();
      const [first, last] = pager.range();
      // Details take places of their own, so the rows around them tell where the records are.
      const placeOf = (index: number): number => {
        const { entries, irregular } = rows.body();
        const before = index < entries.length ? irregular.filter((place) => place < index).length : 0;
        return Math.min(first + index - before, last);
      };
      this.chunked.want(placeOf(start), placeOf(end));
    }
  }
}
