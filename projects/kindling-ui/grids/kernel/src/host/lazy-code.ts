import { PendingTasks, Signal, signal, untracked } from '@angular/core';
import { GridHost } from './grid-host';

/** Code that no grid needs for its first paint. All grids share one download. */
export class LazyCode<Code> {
  readonly #code = signal<Code | undefined>(undefined);
  /** Undefined until it has arrived. */
  readonly loaded: Signal<Code | undefined> = this.#code;

  constructor(private readonly download: () => Promise<Code>) {}

  /** A download that failed is tried again by the next call. */
  load({ injector }: Pick<GridHost, 'injector'>): void {
    if (!untracked(this.#code)) {
      injector.get(PendingTasks).run(() => this.download().then(this.#code.set, () => undefined));
    }
  }
}
