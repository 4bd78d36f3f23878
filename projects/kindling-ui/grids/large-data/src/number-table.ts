import { KeyIndex, KeyTable } from 'kindling-ui/grids/kernel';

/** Whole-number keys go in an array for as long as it has at most this many slots a record. */
const MAX_SPREAD = 8;

export function numberTable({ count, keyAt }: KeyIndex): KeyTable | undefined {
  let [least, most] = [Infinity, -Infinity];
  for (let index = 0; index < count; index++) {
    const key = keyAt(index) as number;
    if (!Number.isInteger(key)) {
      return undefined;
    }
    least = Math.min(least, key);
    most = Math.max(most, key);
  }
  if (count === 0 || most - least > count * MAX_SPREAD) {
    return undefined;
  }
  // From 1, so that an empty slot gives -1.
  const slots = new Uint32Array(most - least + 1);
  let duplicate = -1;
  for (let index = 0; index < count; index++) {
    const slot = (keyAt(index) as number) - least;
    if (slots[slot] === 0) {
      slots[slot] = index + 1;
    } else if (duplicate < 0) {
      duplicate = index;
    }
  }
  return { duplicate, indexOf: (key) => (typeof key === 'number' ? (slots[key - least] ?? 0) - 1 : -1) };
}
