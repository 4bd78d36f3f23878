import { createGuid, fieldReader } from 'kindling-ui/internal';
import { isNumeric } from '../columns/data-types';
import { Needs } from '../host/needs';

const wholeOf = (key: unknown): number => Math.floor(Number(key)) || 0;

/** Primary keys for new records: negative numbers where the keys are numbers, and else GUIDs. */
export class NewKeys<T> {
  /** None is given out twice, since an undone addition may be redone. */
  #lowest = 0;
  /** The keys that `lowest` is under, so that a paste of many rows reads them once. */
  #searched?: WeakRef<object>;

  constructor(private readonly needs: Needs<T, 'settings' | 'store' | 'cols'>) {}

  next(): unknown {
    const { store } = this.needs;
    const { keys, length, originals } = store.set();
    const column = this.needs.cols.byField(this.needs.settings.primaryKey ?? '');
    const kind = length > 0 ? typeof keys.keyAt(0) : undefined;
    if (kind !== 'number' && kind !== 'bigint' && !(column && isNumeric(column.dataType))) {
      return createGuid();
    }
    const { parentField } = store.shape;
    // Roots often have -1 as their parent, and a record with that key would become the parent of them all.
    const parentKeyOf = parentField ? fieldReader(parentField) : undefined;
    for (let index = 0; index < length && this.#searched?.deref() !== keys; index++) {
      this.#lowest = Math.min(this.#lowest, wholeOf(keys.keyAt(index)), wholeOf(parentKeyOf?.(originals[index])));
    }
    this.#searched = new WeakRef(keys);
    this.#lowest--;
    return kind === 'bigint' ? BigInt(this.#lowest) : kind === 'string' ? String(this.#lowest) : this.#lowest;
  }
}
