import { computed } from '@angular/core';
import { RecordSet } from '../data/record-set';
import { Settings } from '../host/needs';
import { RecordStore } from './record-store';
import { Refusal } from './refusal';

interface LockNeeds<T> {
  readonly settings: Settings<T, 'readonly' | 'rowReadonly'>;
  readonly store: RecordStore<T>;
  readonly features: { isReadonly(): boolean; holdsReadonly(index: number): boolean };
}

/** What is read-only. Records are named by their index, and -1 stands for one that has yet to be added. */
export class RecordLocks<T> {
  readonly isGridLocked = computed(() => this.needs.settings.readonly || this.needs.features.isReadonly());

  #isLifted = false;

  constructor(private readonly needs: LockNeeds<T>) {}

  /** A pending change can lock a row, but cannot unlock it. */
  isLocked(index: number): boolean {
    return this.#isLockedAsSaved(index) || (index >= 0 && this.#saysLocked((set) => set.at(index)));
  }

  /** Whether deleting or moving a record would take a read-only one along. */
  isBranchLocked(index: number): boolean {
    const { settings, store, features } = this.needs;
    const descendants = settings.rowReadonly ? store.set().descendantsOf(index) : [];
    return features.holdsReadonly(index) || [index, ...descendants].some((each) => this.isLocked(each));
  }

  /** Whether a batch may undo or redo a step. One that has locked its own row can still be taken back. */
  allowsStep(keys: readonly unknown[]): boolean {
    const { settings, store } = this.needs;
    const indexes = settings.rowReadonly ? keys.map((key) => store.indexOf(key)) : [];
    return this.#isLifted || ![-1, ...indexes].some((index) => this.#isLockedAsSaved(index));
  }

  refuseIf(isLocked: boolean): void {
    if (isLocked && !this.#isLifted) {
      throw new Refusal('igx_grid_readonly');
    }
  }

  /** For what is no edit, such as taking back a save that the person never meant and that has locked its row. */
  lift(work: () => void): void {
    this.#isLifted = true;
    try {
      work();
    } finally {
      this.#isLifted = false;
    }
  }

  #isLockedAsSaved(index: number): boolean {
    return this.isGridLocked() || this.#saysLocked((set) => (index < set.storedCount ? set.originals[index] : null));
  }

  /** Without `rowReadonly`, a row that renders reads no record for this. */
  #saysLocked(recordIn: (set: RecordSet<T>) => T | null): boolean {
    const { rowReadonly } = this.needs.settings;
    const record = rowReadonly && recordIn(this.needs.store.current().set);
    return !!record && !!rowReadonly?.(record);
  }
}
