import { RowIndexes, firstWhere } from './row-indexes';

/** What a displayed row is. An entry packs this with a number, which for a record is its index. */
export enum RowKind {
  Record,
  /** A record that is being added, or edited while nothing else would show it. */
  Draft,
  Group,
  /** Numbered by its record. */
  Detail,
  /** Numbered by its group, or its parent in a tree. */
  Summary,
  /** The summary of the whole grid. */
  Total,
  /** A record that the server has yet to send. */
  Placeholder,
  /** The empty row after the last, in which a new one can be started. */
  Blank,
}

const KIND_SHIFT = 28;

export function entryOf(kind: RowKind, number = 0): number {
  return (kind << KIND_SHIFT) | number;
}

export function kindOf(entry: number): RowKind {
  return entry >>> KIND_SHIFT;
}

export function numberOf(entry: number): number {
  return entry & ((1 << KIND_SHIFT) - 1);
}

/** A list of displayed rows. Lists wrap one another, so that paging or pinning copies nothing. */
export interface Entries {
  readonly length: number;
  at(place: number): number;
  indexOf(entry: number): number;
}

export function entriesOf(list: RowIndexes | readonly number[], count = 0): Entries {
  return list
    ? { length: list.length, at: (place) => list[place], indexOf: (entry) => list.indexOf(entry) }
    : { length: count, at: (place) => place, indexOf: (entry) => (entry < count ? entry : -1) };
}

export function sliceEntries(entries: Entries, start: number, end = Infinity): Entries {
  const length = Math.max(0, Math.min(end, entries.length) - start);
  return {
    length,
    at: (place) => entries.at(start + place),
    indexOf: (entry) => {
      const place = entries.indexOf(entry) - start;
      return place >= 0 && place < length ? place : -1;
    },
  };
}

export function joinEntries(...parts: Entries[]): Entries {
  return parts.reduce((first, second) => {
    if (first.length === 0 || second.length === 0) {
      return first.length === 0 ? second : first;
    }
    return {
      length: first.length + second.length,
      at: (place) => (place < first.length ? first.at(place) : second.at(place - first.length)),
      indexOf: (entry) => {
        const inFirst = first.indexOf(entry);
        const inSecond = inFirst < 0 ? second.indexOf(entry) : -1;
        return inSecond < 0 ? inFirst : first.length + inSecond;
      },
    };
  });
}

const NO_ENTRY = -1;

/**
 * A list with entries taken out and put in, made without reading it: it may be a server's millions.
 * The splices stand in arrays of numbers, because a grid may have one for each of very many groups.
 */
export class SplicedEntries implements Entries {
  length: number;

  // For each splice: what it takes out of the base, what it puts in, and where the base goes on in this list.
  #starts = new Int32Array();
  #ends = new Int32Array();
  #inserted = new Int32Array();
  #resumes = new Int32Array();
  #count = 0;
  #lastRead = 0;

  /** Room is made for the `expected` number of splices, which is quicker than growing. There may be more or fewer. */
  constructor(
    private readonly base: Entries,
    expected = 0,
  ) {
    this.length = base.length;
    this.#makeRoom(expected + 1);
    // This one changes nothing, so that every place has a splice before it.
    this.splice(0, 0);
  }

  /** `place` is in the base, and may not be before the end of an earlier splice. Returns that place in this list. */
  splice(place: number, removed: number, entry = NO_ENTRY): number {
    const ownPlace = place + this.length - this.base.length;
    const added = Number(entry !== NO_ENTRY);
    const splice = this.#count++;
    if (splice === this.#starts.length) {
      this.#makeRoom(2 * splice);
    }
    this.#starts[splice] = place;
    this.#ends[splice] = place + removed;
    this.#inserted[splice] = entry;
    this.#resumes[splice] = ownPlace + added;
    this.length += added - removed;
    return ownPlace;
  }

  at(place: number): number {
    const [resumes, last] = [this.#resumes, this.#lastRead];
    // Most reads are just after the one before.
    const isNear = resumes[last] <= place && place < resumes[last + 2];
    const next = firstWhere(isNear ? last : 0, isNear ? last + 2 : this.#count, (splice) => resumes[splice] > place);
    this.#lastRead = next - 1;
    return resumes[next] === place + 1 && this.#inserted[next] !== NO_ENTRY
      ? this.#inserted[next]
      : this.base.at(this.#ends[next - 1] + place - resumes[next - 1]);
  }

  indexOf(entry: number): number {
    const place = this.base.indexOf(entry);
    if (place < 0) {
      const splice = entry === NO_ENTRY ? -1 : this.#inserted.indexOf(entry);
      return splice < 0 ? -1 : this.#resumes[splice] - 1;
    }
    const splice = firstWhere(0, this.#count, (each) => this.#starts[each] > place) - 1;
    return place < this.#ends[splice] ? -1 : this.#resumes[splice] + place - this.#ends[splice];
  }

  #makeRoom(capacity: number): void {
    const lists = [this.#starts, this.#ends, this.#inserted, this.#resumes];
    [this.#starts, this.#ends, this.#inserted, this.#resumes] = lists.map((list) => {
      const larger = new Int32Array(capacity);
      larger.set(list);
      return larger;
    });
  }
}
