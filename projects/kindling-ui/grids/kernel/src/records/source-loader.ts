import { DestroyRef, EventEmitter, PendingTasks, signal, untracked } from '@angular/core';
import { fill, messageOf } from 'kindling-ui/internal';
import { Entries, entriesOf } from '../data/entries';
import { GridHost } from '../host/grid-host';
import { ExportScope, RecordLoader, RemoteRecords } from './remote-records';

/** Tells the user and the app that rows could not be loaded. */
export type FailureReporter = (error: unknown, retry: () => void, cause: string) => void;

export interface Sourced<T> extends RemoteRecords<T>, RecordLoader<T> {
  destroy(): void;
}

/** Downloads the code for a `dataSource`, so that other grids do not ship it. Until then, it stands in with no rows. */
export class SourceLoader<T, Code extends Sourced<T>> implements RemoteRecords<T>, RecordLoader<T> {
  readonly loader = this;
  readonly sourced = signal<Code | null>(null);

  readonly #hasFailed = signal(false);
  #download?: Promise<Code>;

  constructor(
    private readonly host: GridHost,
    private readonly api: { readonly dataLoadFailed: EventEmitter<unknown> },
    private readonly create: (showFailure: FailureReporter) => Promise<Code>,
  ) {
    host.injector.get(DestroyRef).onDestroy(() => this.sourced()?.destroy());
  }

  current(): RemoteRecords<T> {
    return this.sourced() ?? this;
  }

  start(): void {
    if (!this.#download && !this.#hasFailed()) {
      const done = this.host.injector.get(PendingTasks).add();
      this.host.runInZone(() =>
        this.#ready()
          .catch((error) => this.#onError(error))
          .finally(done),
      );
    }
  }

  reload(): void {
    untracked(() => this.sourced()?.reload());
  }

  entries(addedCount: number): Entries {
    return entriesOf(null, addedCount);
  }

  records(): readonly T[] {
    return [];
  }

  isBusy(): boolean {
    return !this.#hasFailed();
  }

  async loadAll(signal: AbortSignal, onProgress: (share: number) => void, scope: ExportScope): Promise<T[]> {
    return (await this.#ready()).loadAll(signal, onProgress, scope);
  }

  #ready(): Promise<Code> {
    this.#download ??= this.create((...failure) => this.#showFailure(...failure)).then((sourced) => {
      this.sourced.set(sourced);
      return sourced;
    });
    return this.#download;
  }

  #onError(error: unknown): void {
    this.#download = undefined;
    this.#hasFailed.set(true);
    this.#showFailure(error, () => this.#hasFailed.set(false), messageOf(error));
  }

  #showFailure(error: unknown, retry: () => void, cause: string): void {
    const { host, api } = this;
    host.alert.set({ message: fill(host.strings().igx_grid_load_failed, cause), retry, isLoadFailure: true });
    api.dataLoadFailed.emit(error);
  }
}
