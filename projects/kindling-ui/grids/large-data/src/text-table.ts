import { KeyIndex, KeyTable, RowsDelta, Stage } from 'kindling-ui/grids/kernel';
import { Steps, inSteps, zeros } from 'kindling-ui/internal/steps';

/** A search runs through neighbouring slots and reads no key on its way, so a table can be nearly full. */
const FIRST_LOAD = 0.86;
const MAX_LOAD = 0.93;

/** FNV-1a, with the high bits folded into the low ones. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  return hash ^ (hash >>> 15);
}

/** From text keys to indexes. Unlike a `Map`, it never holds the page to grow, and takes an eighth of the memory. */
export class TextTable implements KeyTable {
  duplicate = -1;

  /** A slot has an index plus one in these bits, or all of them set once its record has gone. The rest is of the hash. */
  readonly #mask: number;

  private constructor(
    private readonly keys: KeyIndex,
    private slots: Int32Array,
    private used = 0,
  ) {
    this.#mask = -1 >>> Math.clz32(slots.length);
  }

  /** Null when a key is no text. */
  static *of(keys: KeyIndex): Steps<TextTable | null> {
    if (keys.count === 0 || typeof keys.keyAt(0) !== 'string') {
      return null;
    }
    const { buffer } = yield* zeros(Math.ceil(keys.count / FIRST_LOAD) + 8);
    const table = new TextTable(keys, new Int32Array(buffer));
    let isText = true;
    yield* inSteps(0, keys.count, (from, to) => (isText &&= table.#add(from, to)));
    return isText ? table : null;
  }

  indexOf(key: unknown): number {
    return typeof key === 'string' ? (this.slots[this.#slotOf(hashOf(key), -1, key)] & this.#mask) - 1 : -1;
  }

  /** The table for later records, or undefined when it is better built again. It shares the slots if no key has moved. */
  patched(keys: KeyIndex, { changed, newIndexes }: RowsDelta): TextTable | undefined {
    if (keys === this.keys) {
      return this;
    }
    const table = new TextTable(keys, newIndexes ? this.#renumbered(newIndexes) : this.slots, this.used);
    // The slot of a key that was replaced stays, and is never found, because each match is checked against its record.
    const arrivals = changed.filter((index) => table.indexOf(keys.keyAt(index)) !== index);
    if (this.duplicate >= 0 || this.used + arrivals.length > MAX_LOAD * this.slots.length) {
      return undefined;
    }
    if (arrivals.length > 0 && !newIndexes) {
      table.slots = this.slots.slice();
    }
    return arrivals.every((index) => table.#add(index, index + 1)) && table.duplicate < 0 ? table : undefined;
  }

  #renumbered(newIndexes: Int32Array): Int32Array {
    const [slots, mask] = [this.slots.slice(), this.#mask];
    for (let slot = 0; slot < slots.length; slot++) {
      const number = slots[slot] & mask;
      if (number !== 0 && number !== mask) {
        slots[slot] = (slots[slot] & ~mask) | (newIndexes[number - 1] + 1 || mask);
      }
    }
    return slots;
  }

  /** Tells whether all were text. They are hashed first, which lets the processor fetch many slots at a time. */
  #add(from: number, to: number): boolean {
    const { slots, keys } = this;
    const hashes = new Int32Array(to - from);
    for (let index = from; index < to; index++) {
      const key = keys.keyAt(index);
      if (typeof key !== 'string') {
        return false;
      }
      hashes[index - from] = hashOf(key);
    }
    for (let index = from; index < to; index++) {
      const hash = hashes[index - from];
      const slot = this.#slotOf(hash, index);
      if (slots[slot] === 0) {
        slots[slot] = (hash & ~this.#mask) | (index + 1);
        this.used++;
      } else if (this.duplicate < 0) {
        this.duplicate = index;
      }
    }
    return true;
  }

  /** The slot that has a key, or else the empty one that it would take. A record's key is read only if need be. */
  #slotOf(hash: number, index: number, key?: unknown): number {
    const { slots, keys } = this;
    const mask = this.#mask;
    let slot = (hash & 0x7fffffff) % slots.length;
    for (; slots[slot] !== 0; slot = slot + 1 < slots.length ? slot + 1 : 0) {
      const mayMatch = ((slots[slot] ^ hash) & ~mask) === 0 && (slots[slot] & mask) !== mask;
      if (mayMatch && keys.keyAt((slots[slot] & mask) - 1) === (key ??= keys.keyAt(index))) {
        break;
      }
    }
    return slot;
  }
}

export const TEXT_KEYS: Stage<TextTable | null> = {
  build: ({ base }) => TextTable.of(base.keys),
  patch: (table, { base }, delta) => table?.patched(base.keys, delta),
};
