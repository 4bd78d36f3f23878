import { GridColumnDataType } from 'kindling-ui/core';
import { fieldReader } from 'kindling-ui/internal';
import { toStarts } from './radix-sort';
import { Ranking, rankRecords } from './ranks';
import { RowIndexes } from './row-indexes';

export interface SortKey {
  readonly field: string;
  readonly dataType: GridColumnDataType;
  readonly descending: boolean;
  readonly ignoreCase: boolean;
}

/** Sorts the rows of one set of records. Each column is ranked once; after that, any sort takes linear time. */
export class SortStage {
  private readonly rankings = new Map<string, Ranking>();

  constructor(
    private readonly records: readonly unknown[],
    private readonly locale: string,
  ) {}

  run(rows: RowIndexes, keys: readonly SortKey[]): RowIndexes {
    // Stable passes from the last key to the first leave the first one in charge.
    return keys.reduceRight<RowIndexes>((order, key) => sortByRank(order, this.rankingOf(key), key.descending), rows);
  }

  private rankingOf({ field, dataType, ignoreCase }: SortKey): Ranking {
    const id = `${dataType} ${ignoreCase} ${field}`;
    let ranking = this.rankings.get(id);
    if (!ranking) {
      // Only for text: a page's first collator takes tens of milliseconds to load.
      const createCollator = (): Intl.Collator =>
        new Intl.Collator(this.locale, ignoreCase ? { sensitivity: 'accent' } : {});
      ranking = rankRecords(this.records, fieldReader(field), dataType, createCollator);
      this.rankings.set(id, ranking);
    }
    return ranking;
  }
}

/** A counting sort, which keeps ties as they stand in both directions. */
function sortByRank(rows: RowIndexes, { ranks, size, ascending }: Ranking, descending: boolean): Uint32Array {
  if (ascending && !rows && !descending) {
    return ascending;
  }
  const sorted = new Uint32Array((rows ?? ranks).length);
  const starts = new Uint32Array(size);
  const [first, step] = descending ? [size - 1, -1] : [0, 1];
  for (let i = 0; i < sorted.length; i++) {
    starts[first + step * ranks[rows ? rows[i] : i]]++;
  }
  toStarts(starts, 0);
  for (let i = 0; i < sorted.length; i++) {
    const row = rows ? rows[i] : i;
    sorted[starts[first + step * ranks[row]]++] = row;
  }
  return sorted;
}
