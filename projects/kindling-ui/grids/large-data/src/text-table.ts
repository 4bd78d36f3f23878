import { KeyIndex } from 'kindling-ui/grids/kernel';
import { Steps, inSteps, zeros } from 'kindling-ui/internal/steps';

/** FNV-1a, with the high bits folded into the low ones that pick a slot. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  return hash ^ (hash >>> 15);
}

/** From text keys to indexes. Unlike a `Map`, it never holds the page to grow, and takes a fifth of the memory. */
export class TextTable {
  duplicate = -1;
  /** False when a key is no text, which makes the table useless. */
  isWhole = true;

  /** A slot has an index plus one in the bits of `mask`, and in the others some of the hash, which saves reading keys. */
  private constructor(
    private readonly slots: Int32Array,
    private count = 0,
  ) {}

  static *of(keys: KeyIndex): Steps<TextTable> {
    const { buffer } = yield* zeros(2 ** Math.ceil(Math.log2(1.5 * keys.count + 2)));
    const table = new TextTable(new Int32Array(buffer));
    yield* inSteps(0, keys.count, (_from, to) => table.#addUpTo(to, keys));
    return table;
  }

  /** The table for the same keys and perhaps some more at the end, or undefined when it has no room for those. */
  extendedTo(keys: KeyIndex): TextTable | undefined {
    if (keys.count === this.count) {
      return this;
    }
    if (keys.count > 0.8 * this.slots.length) {
      return undefined;
    }
    const table = new TextTable(this.slots.slice(), this.count);
    table.duplicate = this.duplicate;
    table.#addUpTo(keys.count, keys);
    return table;
  }

  indexOf(key: unknown, keys: KeyIndex): number {
    const { slots } = this;
    return typeof key === 'string' ? (slots[slotOf(slots, key, hashOf(key), keys)] & (slots.length - 1)) - 1 : -1;
  }

  /** All are hashed first, which lets the processor fetch many slots at a time in the second loop. */
  #addUpTo(end: number, keys: KeyIndex): void {
    const { slots, count } = this;
    const mask = slots.length - 1;
    const hashes = new Int32Array(end - count);
    for (let index = count; index < end; index++) {
      const key = keys.keyAt(index);
      this.isWhole &&= typeof key === 'string';
      hashes[index - count] = this.isWhole ? hashOf(key as string) : 0;
    }
    for (let index = count; index < end && this.isWhole; index++) {
      const hash = hashes[index - count];
      const slot = slots[hash & mask] === 0 ? hash & mask : slotOf(slots, keys.keyAt(index), hash, keys);
      if (slots[slot] === 0) {
        slots[slot] = (hash & ~mask) | (index + 1);
      } else if (this.duplicate < 0) {
        this.duplicate = index;
      }
    }
    this.count = end;
  }
}

/** The slot that has a key, or else the empty one that it would take. */
function slotOf(slots: Int32Array, key: unknown, hash: number, keys: KeyIndex): number {
  const mask = slots.length - 1;
  let slot = hash & mask;
  while (slots[slot] !== 0 && ((slots[slot] ^ hash) & ~mask || keys.keyAt((slots[slot] & mask) - 1) !== key)) {
    slot = (slot + 1) & mask;
  }
  return slot;
}
