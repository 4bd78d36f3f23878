import {
  Body,
  Entries,
  Group,
  GroupLayout,
  RowExtras,
  RowKind,
  countUpTo,
  entriesOf,
  entryOf,
  kindOf,
  numberOf,
  summariesAfter,
} from 'kindling-ui/grids/kernel';
import { memo } from 'kindling-ui/internal';
import { GroupTable } from './group-table';

/** After which rows the summaries stand, and whose they are. */
interface Summaries {
  readonly places: Uint32Array;
  readonly numbers: Uint32Array;
}

/** Gives the rows of `layOutGroups` from arrays of numbers, which is many times faster when groups are very many. */
export class PackedGroups<T> implements GroupLayout<T> {
  readonly entries: Entries;
  readonly summaryRows = memo((isTop: boolean, showsWhenCollapsed: boolean): RowExtras => {
    const summaries = this.#findSummaries(isTop, showsWhenCollapsed);
    const bodyBetween = memo((start: number, end: number) => withSummaries(this.#rows, summaries, start, end));
    return {
      ...summariesAfter(summaries.places, summaries.numbers),
      bodyBetween: (start, end) => bodyBetween(start, Math.min(end, this.#rows.length)),
    };
  });

  readonly #rows: Uint32Array;

  constructor(
    private readonly table: GroupTable<T>,
    private readonly isOpen: (number: number) => boolean,
  ) {
    this.#rows = listRows(table, isOpen);
    this.entries = entriesOf(this.#rows);
  }

  groupAt(number: number): Group<T> | undefined {
    return number < 0 ? undefined : this.table.groupAt(number);
  }

  numberOf(group: Group<T>): number {
    const number = this.table.find(group, group.rows[0]);
    if (number >= 0) {
      return this.#rows.includes(entryOf(RowKind.Group, number)) ? number : -1;
    }
    // Its first record has left it.
    const isIt = (entry: number): boolean =>
      kindOf(entry) === RowKind.Group && this.table.groupAt(numberOf(entry)).id === group.id;
    const entry = this.#rows.find(isIt);
    return entry === undefined ? -1 : numberOf(entry);
  }

  #findSummaries(isTop: boolean, showsWhenCollapsed: boolean): Summaries {
    const { table, isOpen } = this;
    const rows = this.#rows;
    const [places, numbers] = [new Uint32Array(table.count), new Uint32Array(table.count)];
    let count = 0;
    const add = (place: number, number: number): void => {
      if (showsWhenCollapsed || isOpen(number)) {
        places[count] = place;
        numbers[count++] = number;
      }
    };
    const unfinished: number[] = [];
    const finishFrom = (level: number, lastPlace: number): void => {
      while (unfinished.length > level) {
        add(lastPlace, unfinished.pop() as number);
      }
    };
    for (let place = 0; place < rows.length; place++) {
      if (kindOf(rows[place]) !== RowKind.Group) {
        continue;
      }
      const number = numberOf(rows[place]);
      if (isTop) {
        add(place, number);
      } else {
        finishFrom(table.levelOf(number), place - 1);
        unfinished.push(number);
      }
    }
    finishFrom(0, rows.length - 1);
    return { places: places.subarray(0, count), numbers };
  }
}

function listRows<T>(table: GroupTable<T>, isOpen: (number: number) => boolean): Uint32Array {
  const { order } = table.source;
  const rows = new Uint32Array(order.length + table.count);
  const nextIndexes = table.ends.map(() => 0);
  let length = 0;
  const addGroups = (level: number, start: number, limit: number): void => {
    const ends = table.ends[level];
    const isInnermost = level + 1 === table.ends.length;
    let index = nextIndexes[level];
    // Those before were inside collapsed groups.
    while (ends[index] <= start) {
      index++;
    }
    for (; start < limit; start = ends[index++]) {
      const number = table.numberOf(level, index);
      rows[length++] = entryOf(RowKind.Group, number);
      if (!isOpen(number)) {
        continue;
      }
      if (isInnermost) {
        for (let place = start; place < ends[index]; place++) {
          rows[length++] = order[place];
        }
      } else {
        addGroups(level + 1, start, ends[index]);
      }
    }
    nextIndexes[level] = index;
  };
  addGroups(0, 0, order.length);
  return rows.subarray(0, length);
}

function withSummaries(rows: Uint32Array, { places, numbers }: Summaries, start: number, end: number): Body {
  const first = countUpTo(places, start - 1);
  const irregular = new Uint32Array(Math.max(0, countUpTo(places, end - 1) - first));
  const entries = new Uint32Array(Math.max(0, end - start) + irregular.length);
  for (let place = start, added = 0, length = 0; place < end; place++) {
    entries[length++] = rows[place];
    for (; added < irregular.length && places[first + added] === place; added++) {
      irregular[added] = length;
      entries[length++] = entryOf(RowKind.Summary, numbers[first + added]);
    }
  }
  return { entries: entriesOf(entries), irregular };
}
