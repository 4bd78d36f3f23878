import {
  Body,
  GridSummaryPosition,
  RowExtras,
  RowKind,
  SplicedEntries,
  countUpTo,
  entryOf,
  sliceEntries,
} from 'kindling-ui/grids/kernel';
import { memo } from 'kindling-ui/internal';
import { finish } from 'kindling-ui/internal/steps';
import { GroupIndex } from './group-index';

export interface GroupExpansion {
  readonly expanded: boolean;
  /** The ids of the groups that differ from the rest. */
  readonly toggled: ReadonlySet<string>;
}

/** `place` is among the rows, and `start` and `end` are among the sorted records. */
type Visitor = (number: number, isOpen: boolean, place: number, start: number, end: number) => void;

/**
 * Puts the rows of groups between those of their records. It reads no record, as they may be a server's millions, and
 * makes no object for a group, as there may be nearly as many.
 */
export class GroupLayout<T> {
  readonly entries: SplicedEntries;
  readonly groupCount: number;

  readonly summaryRows = memo((position: GridSummaryPosition, showsWhenCollapsed: boolean): RowExtras => {
    const [allPlaces, summaries] = [new Uint32Array(this.groupCount), new Uint32Array(this.groupCount)];
    let count = 0;
    this.#walk(position === 'top', (number, isOpen, place) => {
      if (isOpen || showsWhenCollapsed) {
        allPlaces[count] = place;
        summaries[count++] = entryOf(RowKind.Summary, number);
      }
    });
    return this.#extrasAfter(allPlaces.subarray(0, count), summaries);
  });

  readonly #toggled: ReadonlySet<number>;

  constructor(
    private readonly index: GroupIndex<T>,
    private readonly expansion: GroupExpansion,
  ) {
    this.groupCount = index.table.ends.reduce((sum, { length }) => sum + length, 0);
    this.#toggled = new Set(finish(index.find(expansion.toggled)));
    this.entries = new SplicedEntries(index.records, this.groupCount);
    this.#walk(true, (number, isOpen, _place, start, end) =>
      this.entries.splice(start, isOpen ? 0 : end - start, entryOf(RowKind.Group, number)),
    );
  }

  /** Visits each group that shows: at its own row, or else at the last row under it. */
  #walk(visitsAtTop: boolean, visit: Visitor): void {
    const { index, expansion } = this;
    const { ends } = index.table;
    const toggled = this.#toggled;
    const nextIndexes = ends.map(() => 0);
    let place = -1;
    const walkLevel = (level: number, start: number, limit: number): void => {
      for (let end; (end = ends[level][nextIndexes[level]]) <= limit; nextIndexes[level]++) {
        // It is inside a collapsed group.
        if (end <= start) {
          continue;
        }
        const number = index.numberOf(level, nextIndexes[level]);
        const isOpen = expansion.expanded !== (toggled.size > 0 && toggled.has(number));
        place++;
        if (visitsAtTop) {
          visit(number, isOpen, place, start, end);
        }
        if (isOpen && level + 1 < ends.length) {
          walkLevel(level + 1, start, end);
        } else if (isOpen) {
          place += end - start;
        }
        if (!visitsAtTop) {
          visit(number, isOpen, place, start, end);
        }
        start = end;
      }
    };
    walkLevel(0, 0, Infinity);
  }

  /** `places` is ascending, and `extras` has the entry that follows each. */
  #extrasAfter(places: Uint32Array, extras: Uint32Array): RowExtras {
    const bodyBetween = memo((start: number, end: number): Body => {
      const first = countUpTo(places, start - 1);
      const irregular = places.slice(first, countUpTo(places, end - 1));
      const entries = new SplicedEntries(sliceEntries(this.entries, start, end), irregular.length);
      for (let at = 0; at < irregular.length; at++) {
        irregular[at] = entries.splice(places[first + at] + 1 - start, 0, extras[first + at]);
      }
      return { entries, irregular };
    });
    return {
      places,
      addAfter: (_entry, place, add) => {
        for (let at = countUpTo(places, place - 1); places[at] === place; at++) {
          add(extras[at]);
        }
      },
      bodyBetween: (start, end) => bodyBetween(start, Math.min(end, this.entries.length)),
    };
  }
}
