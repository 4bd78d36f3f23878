import { computed, signal, untracked } from '@angular/core';
import { isSameKey, keySetOf, sameItems } from 'kindling-ui/internal';
import { RowArranger } from '../arranging/row-arranger';
import { IPinRowEventArgs } from '../event-args';
import { GridHost } from '../host/grid-host';
import { isCancelled } from '../host/hooks';
import { Outputs } from '../host/needs';
import { RecordStore } from '../records/record-store';
import { GridSorter } from '../sorting/grid-sorter';
import { RowType } from '../types';

interface PinnerNeeds<T> {
  readonly outputs: Outputs<T, 'rowPinning' | 'rowPinned'>;
  readonly host: Pick<GridHost, 'owner'>;
  readonly store: Pick<RecordStore<T>, 'indexOf' | 'events'>;
  readonly sorter: Pick<GridSorter<T>, 'keys'>;
  readonly arranger: Pick<RowArranger<T>, 'matching'>;
  readonly rowHandleOf: (index: number) => RowType<T> | undefined;
}

/** The records that stay in view at the top or bottom, on every page. */
export class RowPinner<T> {
  /** In the order in which they were pinned. */
  readonly keys = signal<readonly unknown[]>([], { equal: sameItems });

  /** The indexes of those that pass the filter; in sorted order, when the grid is sorted. */
  readonly shown = computed(
    () => {
      const { store, sorter, arranger } = this.needs;
      const found = this.keys().map((key) => store.indexOf(key));
      const order = found.length > 0 ? arranger.matching() : null;
      const placeOf = (index: number): number => order?.indexOf(index) ?? index;
      const places = found.flatMap((index) => (index < 0 ? [] : placeOf(index))).filter((place) => place >= 0);
      return (sorter.keys().length > 0 ? places.sort((a, b) => a - b) : places).map((place) => order?.[place] ?? place);
    },
    { equal: sameItems },
  );

  constructor(private readonly needs: PinnerNeeds<T>) {
    const { rekeyed, removed } = needs.store.events;
    rekeyed.add((key, newKey) =>
      this.keys.update((keys) => keys.map((each) => (isSameKey(each, key) ? newKey : each))),
    );
    removed.add((keys, isPending) => isPending || this.#drop(keys));
  }

  keysInUse(): readonly unknown[] {
    return this.keys();
  }

  hasUserState(): boolean {
    return this.keys().length > 0;
  }

  isPinned(key: unknown): boolean {
    return this.keys().some((each) => isSameKey(each, key));
  }

  /** Tells whether that changed anything. */
  setPinned(key: unknown, isPinned: boolean, insertAtIndex?: number): boolean {
    return untracked(() => {
      const { outputs, host, store } = this.needs;
      if (this.isPinned(key) === isPinned) {
        return false;
      }
      const row = this.needs.rowHandleOf(store.indexOf(key));
      const { owner } = host;
      const args: IPinRowEventArgs<T> = { rowKey: key, rowID: key, row, isPinned, insertAtIndex, cancel: false, owner };
      if (isCancelled(outputs.rowPinning, args)) {
        return false;
      }
      const others = this.keys().filter((each) => !isSameKey(each, key));
      this.keys.set(isPinned ? others.toSpliced(args.insertAtIndex ?? others.length, 0, key) : others);
      outputs.rowPinned.emit(args);
      return true;
    });
  }

  #drop(keys: readonly unknown[]): void {
    const gone = keySetOf(keys);
    this.keys.update((pinned) => pinned.filter((key) => !gone.has(key)));
  }
}
