import { Snapshot } from 'kindling-ui/grids/kernel';
import { FieldReader, toText } from 'kindling-ui/internal';

/** The digest of a record that has yet to be read. */
const UNKNOWN = 0;
const PRIME = 16777619;
const number = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ new Int32Array(number.buffer);

/** The shift carries the high bits down, which a product alone would not. */
function mix(digest: number, part: number): number {
  const product = Math.imul(digest ^ part, PRIME);
  return product ^ (product >>> 15);
}

function withValue(digest: number, value: unknown): number {
  if (typeof value === 'number' || value instanceof Date) {
    number[0] = Number(value);
    return mix(mix(digest, halves[0]), halves[1]);
  }
  const text = toText(value);
  for (let at = 0; at < text.length; at++) {
    digest = mix(digest, text.charCodeAt(at));
  }
  return mix(digest, text.length);
}

/** Remembers each record's computed values in four bytes, to tell when they change although the record has not. */
export class ValueDigests {
  #digests = new Int32Array(0);
  #records?: Snapshot;
  #readers: readonly FieldReader[] = [];
  #expectsSameRecords = false;

  /** Takes in the changes that the grid knows of. */
  follow(records: Snapshot, readers: readonly FieldReader[]): void {
    if (records === this.#records && readers === this.#readers) {
      return;
    }
    const delta = this.#records && readers === this.#readers ? records.deltaSince(this.#records) : undefined;
    const before = this.#digests;
    const keepsPlaces = delta ? !delta.newIndexes : this.#expectsSameRecords;
    this.#expectsSameRecords = false;
    if (!keepsPlaces || before.length !== records.set.length) {
      this.#digests = new Int32Array(records.set.length);
      if (delta) {
        before.forEach((digest, old) => (this.#digests[delta.newIndexes?.[old] ?? old] = digest));
      }
    }
    [this.#records, this.#readers] = [records, readers];
    // At once, or a change before the next sweep would pass for a part of the edit.
    delta?.changed.forEach((index) => this.hasChanged(index));
  }

  /** For when the grid reads its records again. Forgetting them then would miss a change that comes right after. */
  keep(): void {
    this.#expectsSameRecords = true;
  }

  /** Computes a record's values again. */
  hasChanged(index: number): boolean {
    const record = this.#records?.set.at(index);
    const before = this.#digests[index];
    this.#digests[index] = this.#readers.reduce((digest, read) => withValue(digest, read(record)), PRIME) || 1;
    return before !== UNKNOWN && before !== this.#digests[index];
  }
}
