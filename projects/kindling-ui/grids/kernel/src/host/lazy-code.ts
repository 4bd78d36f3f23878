import { PendingTasks, Signal, signal, untracked } from '@angular/core';
import { GridHost } from './grid-host';

/** Code that no grid needs for its first paint. All grids share one download. */
export class LazyCode<Code> {
  readonly #code = signal<Code | undefined>(undefined);
  /** Undefined until it has arrived. */
  readonly loaded: Signal<Code | undefined> = this.#code;

  constructor(private readonly download: () => Promise<Code>) {}

  /**
   * Gives the code, or starts its download, so that a caller which tracks signals runs again when it has arrived.
   * A download that failed is reported to the app, and tried again by the next call.
   */
  load({ injector }: Pick<GridHost, 'injector'>): Code | undefined {
    const code = this.#code();
    if (!code) {
      untracked(() => injector.get(PendingTasks).run(() => this.fetch()));
    }
    return code;
  }

  /** For a caller that waits, and handles a failure itself. */
  fetch(): Promise<void> {
    return this.download().then(this.#code.set);
  }
}
