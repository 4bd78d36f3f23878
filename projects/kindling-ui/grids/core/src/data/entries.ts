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

/** Takes `removed` entries out at a place, and puts others there. */
export interface Splice {
  readonly place: number;
  readonly removed: number;
  readonly inserted: readonly number[];
}

/** Applies splices, in ascending order of their places, without reading the list. It may be a server's millions. */
export function spliceEntries(base: Entries, splices: readonly Splice[]): Entries {
  let shift = 0;
  const starts = splices.map(({ place, removed, inserted }) => {
    const start = place + shift;
    shift += inserted.length - removed;
    return start;
  });
  const lastBefore = (isAfter: (number: number) => boolean): number => firstWhere(0, splices.length, isAfter) - 1;
  return {
    length: base.length + shift,
    at: (place) => {
      const number = lastBefore((each) => starts[each] > place);
      if (number < 0) {
        return base.at(place);
      }
      const { inserted, removed, place: from } = splices[number];
      const offset = place - starts[number];
      return inserted[offset] ?? base.at(from + removed + offset - inserted.length);
    },
    indexOf: (entry) => {
      const place = base.indexOf(entry);
      const number =
        place < 0
          ? splices.findIndex(({ inserted }) => inserted.includes(entry))
          : lastBefore((each) => splices[each].place > place);
      if (number < 0) {
        return place;
      }
      const { inserted, removed, place: from } = splices[number];
      if (place < 0) {
        return starts[number] + inserted.indexOf(entry);
      }
      return place < from + removed ? -1 : starts[number] + inserted.length + place - from - removed;
    },
  };
}
