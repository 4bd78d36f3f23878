import { ReadOnlyField, RecordWrites, Untyped, isSameKey, misuse } from 'kindling-ui/internal';
import { Settings } from '../host/needs';
import { DataTarget } from './data-target';
import { RecordStore } from './record-store';
import { fixFor } from './refusal';

interface InPlaceNeeds<T> {
  readonly settings: Settings<T, 'data'>;
  readonly store: RecordStore<T>;
}

function write(work: (writes: RecordWrites) => void): void {
  try {
    RecordWrites.allOrNothing(work);
  } catch (error) {
    throw error instanceof ReadOnlyField ? misuse('igx-grid', error.message, fixFor('readOnly')) : error;
  }
}

/** Writes changes into the app's own arrays and records. */
export class InPlaceData<T> implements DataTarget<T> {
  constructor(private readonly needs: InPlaceNeeds<T>) {}

  update(index: number, patch: object): void {
    const { store } = this.needs;
    const set = store.set();
    const key = set.keys.keyAt(index);
    write((writes) => writes.patch(set.originals[index], patch));
    set.touch(index);
    store.noteEdits();
    // Read from the record, whose setter may have had its own idea.
    const newKey = set.keys.keyAt(index);
    const isRekeyed = !isSameKey(key, newKey);
    if (isRekeyed || store.shape.isMovedBy(patch)) {
      store.invalidate();
    }
    if (isRekeyed) {
      store.events.rekeyed.run(key, newKey);
    }
  }

  add(records: readonly T[], parent: number): void {
    const { settings, store } = this.needs;
    const list = store.shape.listUnder((settings.data ??= []), store.set(), parent);
    write((writes) => records.forEach((record: Untyped) => list.push(writes.withoutStandIns(record))));
    store.noteSplice();
  }

  remove(indexes: readonly number[]): void {
    const { settings, store } = this.needs;
    store.shape.remove(settings.data ?? [], store.set(), indexes);
    store.noteSplice();
  }

  asOneStep(work: () => void): void {
    work();
  }
}
