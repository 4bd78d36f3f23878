import { Needs, RowKind, kindOf } from 'kindling-ui/grids/kernel';
import { sourceStringsOf } from 'kindling-ui/internal/remote';

/** Refuses, in words, what would silently cover only the loaded rows. */
export class UnloadedRows<T> {
  #refusal?: { readonly message: string };

  constructor(private readonly needs: Needs<T, 'host' | 'rows'>) {}

  /** Both are indexes of visible rows. `from` is -1 for a row that is no longer loaded. */
  refusesRange(from: number, to: number): boolean {
    const { entries, count } = this.needs.rows.list();
    const last = Math.min(count - 1, Math.max(from, to));
    let index = Math.max(0, Math.min(from, to));
    while (index <= last && kindOf(entries.at(index)) !== RowKind.Placeholder) {
      index++;
    }
    return this.#tell(from < 0 || index <= last, 'igx_source_unloaded_range');
  }

  refusesCopy(lacksRows: boolean): boolean {
    return this.#tell(lacksRows, 'igx_source_unloaded_copy');
  }

  #tell(isRefused: boolean, text: 'igx_source_unloaded_range' | 'igx_source_unloaded_copy'): boolean {
    const { host } = this.needs;
    const message = sourceStringsOf(host)[text];
    if (!isRefused) {
      host.alert.update((alert) => (alert === this.#refusal ? null : alert));
    } else if (host.alert()?.message !== message) {
      host.alert.set((this.#refusal = { message }));
    }
    return isRefused;
  }
}
