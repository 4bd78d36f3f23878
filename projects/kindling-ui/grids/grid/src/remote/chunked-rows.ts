import { computed } from '@angular/core';
import { Entries, GridParts, RemoteRecords } from 'kindling-ui/grids/kernel';
import { Loaded, RemoteApi, partialEntries } from './remote-rows';

/** The igx way: `dataPreLoad` names a range, and the next `data` is taken to be that range. */
export class ChunkedRows<T> implements RemoteRecords<T> {
  state = { startIndex: 0, chunkSize: 0 };

  readonly loaded = computed<Loaded<T>>(() => {
    const { records, length } = this.needs.store.source();
    return {
      records,
      total: Math.max(0, this.api.totalItemCount),
      stretches: [{ start: this.#chunk().start, offset: 0, length }],
    };
  });

  /** Where the data stands is settled when it is assigned. */
  readonly #chunk = computed(() => ({ data: this.api.data, start: this.state.startIndex }));

  #announced = this.state;

  constructor(
    private readonly needs: Pick<GridParts<T>, 'host' | 'store'>,
    private readonly api: RemoteApi<T>,
  ) {}

  entries(addedCount: number): Entries {
    return partialEntries(this.loaded(), addedCount);
  }

  want(start: number, end: number): void {
    const { state } = this;
    if (start !== state.startIndex || end - start !== state.chunkSize) {
      // Data that was assigned since the last render answers the earlier range.
      this.#chunk();
      this.state = { startIndex: start, chunkSize: end - start };
    }
    // Apps load their first rows by themselves, and their handlers count on those.
    const hasBegun = !!this.api.data?.length || Number.isFinite(this.api.totalItemCount);
    if (hasBegun && this.#announced !== this.state) {
      this.#announced = this.state;
      this.needs.host.runInZone(() => this.api.dataPreLoad.emit({ ...this.state }));
    }
  }
}
